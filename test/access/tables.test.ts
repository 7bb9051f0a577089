// Walks the tables of routes and operations, so that a new entry cannot be left open.
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { afterAll, beforeAll, expect, test } from "vitest";
import { operations } from "../../services/session/sessions/operations/index.js";
import { openSocket, startTestServer } from "../support/server.js";
import { ask, create, OPERATOR, TITLE, UPGRADE, windowWith } from "./helpers.js";

const OPEN = [
  "/",
  "/assets/*",
  "/healthz",
  "/openapi.json",
  "/readyz",
  "/schema/document.json",
  "/sessions/:session",
];

const line = `set ${TITLE} to After`;
const script = { verb: "set", target: TITLE, args: { data: "After" } };

/** For each operation: the least that may call it with these parameters. */
const calls = {
  create: ["operator", { document: windowWith() }],
  list: ["operator"],
  apps: ["operator"],
  fork: ["operator"],
  share: ["control"],
  hey: ["control", { line }],
  script: ["control", script],
  send: ["control", { message: { what: "ping" } }],
  batch: ["control", { calls: [{ op: "script", params: script }] }],
  input: ["control", { actions: [{ type: "release" }] }],
  clock: ["control", { paused: false }],
  hook: ["control", { object: 1, hooks: [] }],
  answer: ["control", { call: 1 }],
  describe: ["view"],
  tree: ["view"],
  count: ["view", { target: "Window 0" }],
  wait: ["view", { exists: "Window 0" }],
  subscribe: ["view"],
  screenshot: ["view"],
  frame: ["view"],
  archive: ["view"],
  document: ["view"],
  close: ["control"],
};

const routes = [];
let server, mine, other;

beforeAll(async () => {
  const collect = ({ fastify }) =>
    fastify.addHook("onRoute", ({ method, url, wsHandler }) => {
      for (const each of [method].flat()) routes.push({ method: each, url, wsHandler });
    });
  subscribe("fastify.initialization", collect);
  server = await startTestServer({ token: OPERATOR });
  unsubscribe("fastify.initialization", collect);
  mine = await create(server.url, { name: "mine", document: windowWith() }, OPERATOR);
  other = await create(server.url, { name: "other", document: windowWith() }, OPERATOR);
});
afterAll(() => server.close());

function visit({ method, url, wsHandler }, token, session = "mine", headers = {}) {
  const path = url.replace(":session", session).replace("*", "Window:0/Title");
  const body = url.endsWith("/messages") ? { what: "ping" } : {};
  return ask(server.url + path, {
    method,
    token,
    headers: { ...(wsHandler && method === "GET" && UPGRADE), ...headers },
    body: method === "POST" || method === "PUT" ? body : undefined,
  });
}

/** The routes that answer with another status than these. */
async function strays(some, statuses, ...how) {
  const found = new Set();
  for (const route of some) {
    if (!statuses.includes((await visit(route, ...how)).status)) found.add(route.url);
  }
  return [...found].sort();
}

test("only the routes that hold no data answer without a valid token", async () => {
  expect(routes.length).toBeGreaterThan(80);
  expect(await strays(routes, [401], undefined)).toEqual(OPEN);
  expect(await strays(routes, [401], `${mine.id}.${"A".repeat(32)}`)).toEqual(OPEN);
});

test("no route answers a foreign page, even with the operator's token", async () => {
  const foreign = { origin: "https://foreign.example" };
  expect(await strays(routes, [403], OPERATOR, "mine", foreign)).toEqual([]);
});

test("one session's token gets nothing about another, or about the server", async () => {
  const guarded = routes.filter(({ url }) => !OPEN.includes(url) && !url.startsWith("/wd/"));
  // That socket is for any session, so each of its requests is judged.
  expect(await strays(guarded, [403], other.controlToken)).toEqual(["/v1/ws"]);
});

test("every operation needs exactly the access that it should", async () => {
  expect(Object.keys(calls).sort()).toEqual(Object.keys(operations).sort());
  const attempt = async (token, op, params) => {
    const headers = { authorization: `Bearer ${token}` };
    const { socket, ask } = await openSocket(`${server.url}/v1/ws`, undefined, { headers });
    const { error } = await ask({ id: 1, op, session: "mine", params });
    socket.close();
    return error?.status !== 403;
  };
  const ladder = { view: mine.viewToken, control: mine.controlToken, operator: OPERATOR };
  for (const [op, [least, params]] of Object.entries(calls)) {
    expect([op, await attempt(other.controlToken, op, params)]).toEqual([op, false]);
    for (const [access, token] of Object.entries(ladder)) {
      expect([op, access, await attempt(token, op, params)]).toEqual([
        op,
        access,
        access === least,
      ]);
      if (access === least) break;
    }
  }
});
