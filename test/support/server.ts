// A real server on a free loopback port, and the small clients that tests talk to it with.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { afterAll, beforeAll } from "vitest";
import { WebSocket } from "ws";
import { Client } from "../../clients/sdk/index.js";
import { type Server, type ServerOptions, startServer } from "../../services/session/index.js";

export function fixture(name: string) {
  const file = new URL(`../conformance/data/fixtures/${name}.json`, import.meta.url);
  return JSON.parse(readFileSync(file, "utf8"));
}

export function startTestServer(options: ServerOptions = {}): Promise<Server> {
  return startServer({ port: 0, logLevel: "silent", ...options });
}

/** Runs a server, with an SDK client, for the tests of one file or `describe` block. */
export function useServer(options: ServerOptions = {}) {
  const context = {
    server: undefined as unknown as Server,
    client: undefined as unknown as Client,
    url: "",
    /** Makes an ephemeral session from a conformance fixture, or from a document. */
    open: (source: string | object = "windows", name?: string) => {
      const document = typeof source === "string" ? fixture(source) : source;
      return context.client.createSession({ document, name, ephemeral: true });
    },
  };
  beforeAll(async () => {
    context.server = await startTestServer(options);
    context.url = context.server.url;
    context.client = new Client({ url: context.url, token: options.token });
  });
  afterAll(async () => {
    context.client.close();
    await context.server.close();
  });
  return context;
}

/** Opens a bare WebSocket whose frames can be awaited one by one. Text frames are parsed. */
export async function openSocket(url: string, subprotocol = "behest.v1.json", options = {}) {
  const socket = new WebSocket(url.replace(/^http/, "ws"), subprotocol, options);
  const frames: unknown[] = [];
  socket.on("message", (data, isBinary) => frames.push(isBinary ? data : JSON.parse(`${data}`)));
  await once(socket, "open");
  const next = async () => {
    while (frames.length === 0) await once(socket, "message");
    return frames.shift();
  };
  const send = (frame: object) => socket.send(JSON.stringify(frame));
  const ask = (frame: object) => {
    send(frame);
    return next();
  };
  return { socket, next, send, ask };
}
