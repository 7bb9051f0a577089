import { expect, onTestFinished, test, vi } from "vitest";
import { temporaryFolder } from "../support/folders.js";
import { openSocket, startTestServer } from "../support/server.js";
import { ask, create, OPERATOR, TITLE, UPGRADE, windowWith } from "./helpers.js";
import { startBehest } from "./process.js";

test("metrics count calls and refusals, under labels that no client can choose", async () => {
  const server = await startTestServer({ token: OPERATOR, limit: { sessions: 1 } });
  onTestFinished(() => server.close());
  const { url, viewToken } = await create(
    server.url,
    { name: "chosen", document: windowWith() },
    OPERATOR,
  );
  await expect(create(server.url, { app: "editor" }, OPERATOR)).rejects.toThrow("limit");
  const headers = { authorization: `Bearer ${viewToken}` };
  const peer = await openSocket(`${url}/ws`, undefined, { headers });
  await peer.ask({ id: 1, op: "chosen" });
  await peer.ask({ id: 2, op: "tree" });
  await ask(`${url}/chosen`);
  await ask(url);

  const { text } = await ask(`${server.url}/metrics`, { token: OPERATOR });
  expect(text.split("\n")).toEqual(
    expect.arrayContaining([
      "behest_sessions 1",
      "behest_websockets 1",
      'behest_calls_total{op="tree",status="200"} 1',
      'behest_calls_total{op="unknown",status="400"} 1',
      'behest_refusals_total{reason="sessions"} 1',
      'behest_refusals_total{reason="access"} 1',
      expect.stringMatching(/^nodejs_heap_size_used_bytes \d+$/),
    ]),
  );
  expect(text).not.toContain("chosen");
});

test("the log has request and session ids, and no token from any header, subprotocol or URL", async () => {
  const env = { BEHEST_TOKEN: OPERATOR, BEHEST_LOG_LEVEL: "trace", BEHEST_DATA: temporaryFolder() };
  const server = await startBehest("serve", env);
  onTestFinished(() => server.stop());
  const session = await create(server.url, { document: windowWith() }, OPERATOR);
  const secrets = [];
  for (const token of [OPERATOR, session.controlToken, session.viewToken, "a-wrong-token"]) {
    const [hex, basic] = [Buffer.from(token).toString("hex"), btoa(`:${token}`)];
    secrets.push(token, hex, basic);
    const offer = { ...UPGRADE, "sec-websocket-protocol": `behest.v1.json, behest.bearer.${hex}` };
    await ask(`${session.url}?token=${token}`, { token });
    await ask(`${session.url}/ws?token=${token}`, { headers: offer });
    await ask(`${server.url}/healthz?token=${token}`, { headers: offer });
    await ask(`${server.url}/v1/sessions/${token}`, { token });
    await ask(`${server.url}/assets/${token}?token=${token}`);
    await ask(`${server.url}/wd/status`, { headers: { authorization: `Basic ${basic}` } });
  }
  const { headers } = await ask(`${server.url}/v1/sessions/${session.name}/hey`, {
    token: OPERATOR,
    body: `get ${TITLE}`,
  });

  await vi.waitFor(() => expect(server.log()).toMatch(/"op":"hey".*\n/), 10_000);
  const lines = server.log().trim().split("\n");
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ requestId: headers["x-request-id"], session: session.id, op: "hey" }),
  );
  expect(lines.filter((line) => secrets.some((secret) => line.includes(secret)))).toEqual([]);
});
