import request from "supertest";
import { describe, expect, test } from "vitest";
import { AccessError, Client } from "../../clients/sdk/index.js";
import { openSocket, startTestServer, useServer } from "../support/server.js";

describe("on loopback without a token", () => {
  const context = useServer({ allowOrigin: ["https://front.example/"] });
  const upgrade = (headers) => openSocket(`${context.url}/v1/ws`, undefined, { headers });

  test.each([
    { host: "rebound.example" },
    { host: "127.0.0.1.rebound.example" },
    { origin: "https://foreign.example" },
    { origin: "http://127.0.0.1:1" },
    { origin: "null" },
    { "sec-fetch-site": "cross-site", "sec-fetch-mode": "no-cors" },
  ])("%j is refused on every route and upgrade", async (headers) => {
    for (const route of ["/v1/sessions", "/healthz", "/openapi.json", "/missing"]) {
      const { body } = await request(context.url).get(route).set(headers).expect(403);
      expect(body.code).toBe("B_PERMISSION_DENIED");
    }
    await expect(upgrade(headers)).rejects.toThrow("403");
  });

  test("its own pages, an allowed origin and programs get in", async () => {
    const front = "https://front.example";
    for (const headers of [{}, { origin: context.url }, { origin: front }, { host: "localhost" }]) {
      await request(context.url).get("/v1/sessions").set(headers).expect(200);
      (await upgrade(headers)).socket.close();
    }
    await request(context.url)
      .get("/v1/sessions")
      .set("origin", front)
      .expect("access-control-allow-origin", front);
  });
});

describe("with a token", () => {
  const context = useServer({ token: "sésame" });

  test("requests and sockets must carry it", async () => {
    await request(context.url).get("/v1/sessions").expect(401);
    await request(context.url).get("/v1/sessions").auth("other", { type: "bearer" }).expect(401);
    await request(context.url).get("/healthz").expect(200);
    await expect(new Client({ url: context.url, token: "other" }).sessions()).rejects.toThrow(
      AccessError,
    );
    expect(await context.client.sessions()).toEqual([]);
  });
});

test("another host than loopback needs a token", async () => {
  await expect(startTestServer({ host: "0.0.0.0" })).rejects.toThrow("BEHEST_TOKEN");
});
