import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { decodeServerFrame, encodeClientFrame } from "../../proto/envelope/protobuf.js";
import { PROTOCOL_VERSION } from "../../proto/protocol.js";
import { fixture, openSocket, useServer } from "../support/server.js";
import { Probe } from "./probe-app.js";

const context = useServer({ apps: { probe: Probe } });
const hey = (id, line) => ({ id, op: "hey", params: { line } });
const hello = (params = {}, ack = 0) => ({
  id: 0,
  op: "hello",
  params: { version: "1.7", ...params },
  ack,
});

async function connect(subprotocol?) {
  const session = await context.client.createSession({ app: "probe", ephemeral: true });
  return { session, ...(await openSocket(`${session.url}/ws`, subprotocol)) };
}

test("pipelined requests run in order, even where one takes several messages", async () => {
  const { send, next } = await connect();
  for (let n = 1; n <= 100; n++) {
    send(hey(2 * n, `let Window 0 do set Title to T${n}`));
    send(hey(2 * n + 1, "get Title of Window 0"));
  }
  for (let n = 1; n <= 100; n++) {
    expect((await next()).id).toBe(2 * n);
    expect((await next()).result.result).toBe(`T${n}`);
  }
});

test("the server's socket makes a session, and can use it without awaiting the reply", async () => {
  const { send, next } = await openSocket(`${context.url}/v1/ws`);
  send({ id: 1, op: "create", params: { name: "piped", document: fixture("minimal") } });
  send({ ...hey(2, "get Title of Window 0"), session: "piped" });
  const answers = [await next(), await next()].sort((a, b) => a.id - b.id);
  expect(answers).toMatchObject([{ result: { name: "piped" } }, { result: { result: "Only" } }]);
});

test("a subscription sends events until it is cancelled", async () => {
  const { ask, next } = await connect();
  await ask({ id: 1, op: "subscribe", params: { types: ["invoked"] } });
  expect(await ask(hey(2, "fire"))).toMatchObject({ id: 1, event: { type: "invoked" } });
  expect((await next()).id).toBe(2);
  await ask({ id: 3, op: "cancel", params: { request: 1 } });
  expect((await ask(hey(4, "fire"))).id).toBe(4);
});

test("a session's socket answers the request that ends it, then closes", async () => {
  const { socket, ask } = await connect();
  const closed = once(socket, "close");
  expect((await ask(hey(1, "quit"))).result.result).toBe(true);
  expect((await closed)[0]).toBe(1000);
  await expect(openSocket(`${context.url}/v1/sessions/nobody/ws`)).rejects.toThrow("404");
});

describe("a bad frame gets an error, and the socket goes on", () => {
  test.each([
    ["{", 0, /cannot be read/],
    ["[]", 0, /JSON object/],
    ['{"op": "tree"}', 0, /"id"/],
    ['{"id": 7}', 7, /"op"/],
    ['{"id": 7, "op": "hey", "line": "x"}', 7, /"line" may belong in "params"/],
    ['{"id": 7, "op": "tre"}', 7, /Did you mean "tree"/],
    ['{"id": 7, "op": "constructor"}', 7, /Unknown operation/],
    ['{"id": 7, "op": "send", "params": {"message": {"what": "too long"}}}', 7, /too long/],
    ['{"id": 7, "op": "wait", "params": {"timeout": -1}}', 7, /timeout/],
  ])("%s", async (text, id, detail) => {
    const { socket, next, ask } = await connect();
    socket.send(text);
    expect(await next()).toMatchObject({
      id,
      error: { status: 400, detail: expect.stringMatching(detail) },
    });
    expect((await ask(hey(8, "get Tally"))).result.result).toBe(0);
  });

  test.each([["text"], [new Uint8Array([255, 255, 255])]])("%j in protobuf", async (data) => {
    const { socket, next } = await connect("behest.v1.proto");
    socket.send(data);
    socket.send(encodeClientFrame(hey(1, "get Tally")));
    expect(decodeServerFrame(await next()).error.code).toBe("B_BAD_DATA");
    expect(decodeServerFrame(await next()).result.result).toBe(0);
  });
});

describe("the handshake", () => {
  test("takes another minor version, and names both where the major ones differ", async () => {
    const { ask } = await connect();
    const { error } = await ask(hello({ version: "2.0" }));
    expect(error.detail).toContain("2.0");
    expect(error.detail).toContain(PROTOCOL_VERSION);
    expect((await ask(hello())).result).toMatchObject({
      version: PROTOCOL_VERSION,
      resumed: false,
    });
    await expect(connect("behest.v2.json")).rejects.toThrow("400");
  });

  test("takes a channel from a socket that is still open, and runs nothing twice", async () => {
    const old = await connect();
    const { channel } = (await old.ask(hello())).result;
    await old.ask(hey(1, "do Tally"));
    await old.ask(hey(2, "do Tally"));
    const closed = once(old.socket, "close");

    const { ask, next, send } = await openSocket(`${old.session.url}/ws`);
    expect((await ask(hello({ channel }, 1))).result).toMatchObject({ resumed: true, received: 2 });
    expect(await next()).toMatchObject({ id: 2, seq: 2, result: { result: 2 } });
    await closed;
    send(hey(2, "do Tally"));
    expect(await ask(hey(3, "get Tally"))).toMatchObject({ id: 3, seq: 3, result: { result: 2 } });
  });

  test("starts afresh with a channel that it does not know", async () => {
    const { ask } = await connect();
    expect((await ask(hello({ channel: "made up" }, 5))).result).toMatchObject({
      resumed: false,
      received: 0,
    });
  });
});
