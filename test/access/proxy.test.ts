import { describe, expect, test } from "vitest";
import { Client } from "../../clients/sdk/index.js";
import { startTestServer, useServer } from "../support/server.js";
import { ask, create, OPERATOR, TITLE, UPGRADE, windowWith } from "./helpers.js";

const front = { "x-forwarded-host": "front.example", "x-forwarded-proto": "https" };
const fromFront = { ...front, origin: "https://front.example" };

describe("behind a trusted proxy, under a base path", () => {
  const context = useServer({ token: OPERATOR, trustProxy: ["127.0.0.1"], basePath: "a/b/" });
  const get = (path, headers?) => ask(context.url + path, { token: OPERATOR, headers });

  test("its URLs are those that clients see", async () => {
    const { id } = await create(context.url, { document: windowWith() }, OPERATOR);
    expect((await get(`/a/b/v1/sessions/${id}`, front)).json).toMatchObject({
      url: `https://front.example/a/b/v1/sessions/${id}`,
      dashboardUrl: `https://front.example/a/b/sessions/${id}`,
    });
    expect((await get(`/a/b/v1/sessions/${id}/objects/Window:0/Title`)).json.result).toBe("Before");
  });

  test("it answers with the path or without, and guards both", async () => {
    for (const path of ["/a/b", "/a/b/", "/a/b?x", "/a/b/assets/dashboard.js", "/v1/apps"]) {
      expect([path, (await get(path)).status]).toEqual([path, 200]);
    }
    expect((await get("/a/bc")).status).toBe(404);
    expect((await ask(`${context.url}/a/b/v1/apps`)).status).toBe(401);
  });

  test.each(["/a/b", "/a/b/"])("the SDK works at %s", async (path) => {
    const client = new Client({ url: context.url + path, token: OPERATOR });
    const session = await client.createSession({ document: windowWith() });
    expect((await session.hey(`get ${TITLE}`)).result).toBe("Before");
    client.close();
  });

  test("the proxy's origin and a client with none connect, and a foreign one is told why not", async () => {
    expect((await get("/a/b/v1/ws", { ...UPGRADE, ...fromFront })).status).toBe(101);
    expect((await get("/a/b/v1/ws", { ...UPGRADE, ...front })).status).toBe(101);
    const foreign = await get("/a/b/v1/ws", { ...UPGRADE, ...front, origin: "https://x.example" });
    expect(foreign.json).toMatchObject({
      status: 403,
      detail: expect.stringMatching(/x\.example/),
    });
  });
});

describe("behind a proxy that is not trusted", () => {
  const context = useServer({ token: OPERATOR, trustProxy: ["192.0.2.1"] });

  test("its headers count for nothing", async () => {
    const url = `${context.url}/v1/sessions`;
    expect((await ask(url, { token: OPERATOR, headers: fromFront })).status).toBe(403);
    const body = { document: windowWith() };
    expect((await ask(url, { token: OPERATOR, headers: front, body })).json.url).toContain(url);
  });
});

describe("on an open server that trusts loopback", () => {
  const context = useServer({ trustProxy: ["loopback"] });

  test("a page that has pointed its name here cannot pose as the proxy", async () => {
    const headers = { host: "rebound.example", "x-forwarded-host": "localhost" };
    expect((await ask(`${context.url}/v1/sessions`, { headers })).status).toBe(403);
  });
});

test.each([
  [{ basePath: "/a b" }, "not a base path"],
  [{ basePath: "/v1" }, "own routes"],
  [{ limit: { session: 5 } }, 'No limit "session"'],
  [{ limit: { sessions: 0 } }, "above 0"],
])("%j is refused at the start", async (options, reason) => {
  await expect(startTestServer(options)).rejects.toThrow(reason);
});
