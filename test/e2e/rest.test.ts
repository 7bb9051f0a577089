import { once } from "node:events";
import { connect } from "node:net";
import request from "supertest";
import { describe, expect, test } from "vitest";
import { flattenMessage, unflattenMessage } from "../../proto/codecs/flat/index.js";
import { messageFromJson, messageToJson } from "../../proto/codecs/json.js";
import { decodeMessage, encodeMessage } from "../../proto/codecs/protobuf.js";
import { B_GET_PROPERTY } from "../../proto/constants/index.js";
import { script, specifier } from "../../proto/specifier.js";
import { fixture, useServer } from "../support/server.js";

const context = useServer();
const http = () => request(context.url);
const routeOf = async (source?) => `/v1/sessions/${(await context.open(source)).id}`;
const names = async () => (await context.client.sessions()).map(({ name }) => name);

function expectProblem(response, status, detail) {
  expect(response.type).toBe("application/problem+json");
  expect(response.body).toMatchObject({ status, detail: expect.stringMatching(detail) });
  expect(response.status).toBe(status);
}

describe("sessions", () => {
  const document = fixture("minimal");

  test("a session is made, found by id, name and signature, and ended", async () => {
    const own = { ...document, signature: "application/x-vnd.only-one" };
    const { body, headers } = await http()
      .post("/v1/sessions")
      .send({ name: "A b/c", document: own })
      .expect(201);
    expect(body).toMatchObject({
      name: "A b/c",
      signature: own.signature,
      warnings: [],
      url: headers.location,
    });
    expect(body.controlToken).not.toBe(body.viewToken);
    for (const reference of [body.id, body.name, own.signature]) {
      const found = await http().get(`/v1/sessions/${encodeURIComponent(reference)}`);
      expect(found.body.id).toBe(body.id);
      expect(found.text).not.toContain(body.controlToken);
    }
    expect((await context.client.session(body.id).hey("get Name")).result).toBe("A b/c");
    await http().delete(`/v1/sessions/${body.id}`).expect(204);
    expectProblem(await http().get(`/v1/sessions/${body.id}`), 404, /No session/);
  });

  test("a name that was asked for must be free, and a default one gets a suffix", async () => {
    await context.open(document, "taken");
    expectProblem(
      await http().post("/v1/sessions").send({ name: "taken", document }),
      409,
      /"taken"/,
    );
    const made = await http().post("/v1/sessions").send({ fileName: "taken.yaml", document });
    expect(made.body.name).toBe("taken-2");
  });

  test.each(["application/yaml", "application/x-www-form-urlencoded"])(
    "a bare document as %s",
    async (type) => {
      const yaml = "windows:\n  - { class: BWindow, title: Née, frame: [9, 30, 99, 99] }\n";
      const { body } = await http()
        .post("/v1/sessions?ephemeral")
        .type(type)
        .send(yaml)
        .expect(201);
      expect(body.ephemeral).toBe(true);
      expect((await context.client.session(body.id).hey("get Title of Window 0")).result).toBe(
        "Née",
      );
    },
  );

  test.each([
    ["broken JSON", '{"document": ', /not valid JSON/],
    ["a list", "[]", /must be a JSON object/],
    ["no source", "{}", /exactly one of/],
    ["a misspelt key", '{"docment": {}}', /Unknown key "docment". Did you mean "document"/],
    ["a wrong type", '{"document": {}, "name": 5}', /name: Expected string, but found number/],
    ["an unfit name", '{"document": {}, "name": ".."}', /cannot name a session/],
    [
      "a late fault",
      JSON.stringify({ document: { windows: [...document.windows, { class: "BWindo" }] } }),
      /windows\[1\].*BWindow/,
    ],
    [
      "a fault in YAML",
      JSON.stringify({ document: "windows:\n  - class: BWindow\n    titel: x\n" }),
      /Line 3.*title/,
    ],
  ])("%s is refused, and leaves no session", async (_, body, detail) => {
    const before = await names();
    expectProblem(await http().post("/v1/sessions").type("json").send(body), 400, detail);
    expect(await names()).toEqual(before);
  });

  test("sessions made from one document do not share anything", async () => {
    const sessions = await Promise.all(Array.from({ length: 20 }, () => context.open(document)));
    await Promise.all(sessions.map((one, n) => one.hey(`set Title of Window 0 to T${n}`)));
    const titles = await Promise.all(sessions.map((one) => one.hey("get Title of Window 0")));
    expect(titles.map(({ result }) => result)).toEqual(sessions.map((_, n) => `T${n}`));
    expect(new Set(sessions.map(({ name }) => name)).size).toBe(20);
  });
});

describe("hey", () => {
  test.each([
    ["text/plain", "get Title of Window 0"],
    ["application/x-www-form-urlencoded", "get Title of Window 0\n"],
    ["application/x-www-form-urlencoded", '{"argv": ["get", "Title", "of", "Window", "0"]}'],
    ["application/json", '{"line": "let Window 0 do get Title"}'],
  ])("takes %s: %s", async (type, body) => {
    const response = await http()
      .post(`${await routeOf()}/hey`)
      .type(type)
      .send(body)
      .expect(200);
    expect(response.body).toMatchObject({
      result: "Main",
      reply: { what: 0x52504c59 },
      invoked: [],
    });
  });

  test("a miss has Be's code and reply, and names what is there", async () => {
    const response = await http()
      .post(`${await routeOf()}/hey`)
      .type("text")
      .send("get Title of Window Mian");
    expectProblem(response, 404, /"Mian".*Main, Inspector/);
    expect(response.body).toMatchObject({
      code: "B_NAME_NOT_FOUND",
      reply: { what: 0x4d4e4f54 },
      invoked: [],
    });
  });

  test.each([
    ["", /verb/i],
    ["get 'Title", /never closed/],
    ['{"argv": [1]}', /argv\[0\]: Expected string/],
    ["get Titel of Window 0", /Did you mean Title/],
  ])("refuses %j", async (line, detail) => {
    expectProblem(
      await http()
        .post(`${await routeOf()}/hey`)
        .type("text")
        .send(line),
      400,
      detail,
    );
  });
});

describe("messages", () => {
  const getTitle = script(B_GET_PROPERTY, [specifier("Title"), specifier("Window", 0)]);
  const encodings = {
    "application/json": [
      (m) => JSON.stringify(messageToJson(m)),
      (b) => messageFromJson(JSON.parse(`${b}`)),
    ],
    "application/x-protobuf": [encodeMessage, decodeMessage],
    "application/x-be-message": [flattenMessage, unflattenMessage],
  };
  const types = Object.keys(encodings);
  const post = async (type, accept, body) =>
    fetch(`${context.url}${await routeOf()}/messages`, {
      method: "POST",
      headers: { "content-type": type, accept },
      body,
    });

  test.each(types.flatMap((from) => [...types, "*/*"].map((to) => [from, to])))(
    "%s in, %s out",
    async (from, to) => {
      const response = await post(from, to, encodings[from][0](getTitle));
      const type = to === "*/*" ? from : to;
      expect(response.headers.get("content-type")).toContain(type);
      expect(
        encodings[type][1](Buffer.from(await response.arrayBuffer())).findString("result"),
      ).toBe("Main");
    },
  );

  test("a message that is not understood is still delivered", async () => {
    const lost = script(B_GET_PROPERTY, [specifier("Nothing")]);
    expect((await post(types[1], "*/*", encodeMessage(lost))).status).toBe(200);
  });

  test.each([
    ...types.map((type) => [type, "*/*", 400]),
    ["image/png", "*/*", 415],
    [types[0], "image/png", 406],
  ])("rubbish as %s, accepting %s, gets %i", async (type, accept, status) => {
    const response = await post(type, accept, new Uint8Array([255, 255, 255, 1]));
    expect(await response.json()).toMatchObject({ status });
  });
});

describe("objects", () => {
  test("plain values take the property's type", async () => {
    const window = `${await routeOf()}/objects/Window:Main`;
    await http().put(`${window}/Frame`).send([10, 40, 210, 140]).expect(200);
    expect((await http().get(`${window}/Frame`)).body.result).toEqual([10, 40, 210, 140]);
    expectProblem(await http().put(`${window}/Frame`).type("json").send('"wide"'), 400, /wide/);
  });

  test.each([
    ["json", '"a/b:c"'],
    ["json", '{"value": "a/b:c"}'],
    ["form", "a/b:c"],
    ["text", "a/b:c"],
  ])("a value may come as %s %s, and a name may hold any character", async (type, body) => {
    const objects = `${await routeOf()}/objects`;
    await http().put(`${objects}/Window:-1/Title`).type(type).send(body).expect(200);
    expect((await http().get(`${objects}/Window:a%2Fb:c/Title`)).body.result).toBe("a/b:c");
  });

  test("objects are counted, created and deleted", async () => {
    const views = `${await routeOf()}/objects/Window:0/View:root/View`;
    const count = async () => (await http().get(`${views}?count`)).body.result;
    await http()
      .post(`${views}?create`)
      .send({ class: "BView", name: "new", frame: [0, 0, 9, 9] })
      .expect(200);
    expect(await count()).toBe(5);
    await http().delete(`${views}:%227%22`).expect(200);
    expect(await count()).toBe(4);
    expectProblem(await http().get(`${views}:9/Frame`), 404, /No View 9/);
  });

  test("a collection is counted and added to with no switch, but a member's body is not guessed at", async () => {
    const views = `${await routeOf()}/objects/Window:0/View:root/View`;
    await http().post(views).send({ class: "BButton", name: "new" }).expect(200);
    expect((await http().get(views)).body.result).toBe(5);
    expectProblem(await http().post(views).send({ class: "BButon" }), 400, /Did you mean BButton/);
    expectProblem(await http().post(`${views}:new`).send({ label: "Next" }), 400, /Add \?create/);
    await http().post(`${views}:new`).send({}).expect(200);
    expectProblem(await http().post(`${views}:new/Frame`), 400, /cannot be used that way/);
    expect((await http().get(views)).body.result).toBe(5);
  });
});

describe("input", () => {
  test.each([
    [{ type: "clik" }, /actions\[1\]: Unknown type "clik". Did you mean "click"/],
    [{ type: "type" }, /actions\[1\]: The key "text" is missing/],
    [{ type: "press", key: "Comand+O" }, /actions\[1\].*Comand/],
    [{ type: "click", at: [1] }, /actions\[1\].at/],
    [{ type: "click", target: "View 'ok" }, /actions\[1\]/],
  ])("a list with %j is refused before its first action", async (bad, detail) => {
    const session = await context.open();
    const before = await session.tree();
    const actions = [{ type: "click", target: "Window Main" }, bad];
    expectProblem(
      await http().post(`/v1/sessions/${session.id}/input`).send({ actions }),
      400,
      detail,
    );
    expect(await session.tree()).toEqual(before);
  });
});

describe("the server", () => {
  test("is alive and ready", async () => {
    await http().get("/healthz").expect(200);
    await http().get("/readyz").expect(200);
  });

  test("words every refusal as a problem", async () => {
    expectProblem(await http().get("/v1/nothing"), 404, /No route/);
    expectProblem(
      await http().get("/v1/sessions/x/hey").expect("allow", "POST"),
      405,
      /takes POST/,
    );
    expectProblem(await http().get("/v1/sessions/%E0%A4%A"), 400, /url/i);
    expectProblem(await http().get("/v1/ws"), 426, /WebSocket/);
    expectProblem(
      await http().post("/v1/sessions").set("content-length", "999999999"),
      413,
      /limit/,
    );
  });

  test("answers bytes that are not HTTP with a problem", async () => {
    const socket = connect(Number(new URL(context.url).port), "127.0.0.1").end("hello\r\n\r\n");
    expect(`${await once(socket, "data")}`).toMatch(/^HTTP\/1.1 400.*problem\+json/s);
  });

  test("takes an offer of HTTP/2 as a plain request", async () => {
    const offer = { connection: "Upgrade", upgrade: "h2c" };
    const response = await http()
      .post(`${await routeOf()}/hey`)
      .set(offer)
      .type("text")
      .send("count Window");
    expect(response.body.result).toBe(6);
  });
});

describe("a newcomer's slips get advice", () => {
  test("a whole hey command as the body", async () => {
    const response = await http()
      .post(`${await routeOf()}/hey`)
      .type("text")
      .send("hey Notes get Name");
    expectProblem(response, 400, /Leave out "hey" and the session's name/);
  });

  test("an index as a step of its own", async () => {
    const response = await http().get(`${await routeOf()}/objects/Window/0/Title`);
    expectProblem(response, 400, /An index follows a colon/);
  });

  test("a collection without an index hears of each use once", async () => {
    const response = await http().get(`${await routeOf()}/objects/Window/Title`);
    expectProblem(response, 400, /It takes: a path through it \(by index, from the end, by name\)/);
    expect(response.body.detail.match(/a path through it/g)).toHaveLength(1);
  });
});
