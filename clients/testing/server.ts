// Where tests' sessions run: on one server in this process, or on the one that is asked for.
import type { Socket } from "node:net";
import { type Server, startServer } from "../../services/session/index.js";
import type { ClientOptions } from "../sdk/index.js";
import { isOn } from "./switches.js";

export interface ServerChoice {
  /** A running server's URL, or true for `BEHEST_URL`. By default `BEHEST_TEST_REMOTE` decides. */
  remote?: boolean | string;
}

export interface Venue {
  readonly address: ClientOptions;
  /** Absent where the server is remote. */
  readonly server?: Server;
}

let shared: Promise<Server> | undefined;

/** Nobody closes it, so only a request under way may keep the process alive. */
async function startShared(): Promise<Server> {
  const server = await startServer({ port: 0, expireAfter: 0 });
  server.app.server.unref().on("connection", (socket: Socket) => socket.unref());
  return server;
}

export async function venueFor({
  remote = isOn("BEHEST_TEST_REMOTE"),
}: ServerChoice): Promise<Venue> {
  if (remote === false) {
    const server = await (shared ??= startShared());
    // BEHEST_TOKEN belongs to another server.
    return { server, address: { url: server.url, token: "" } };
  }
  const url = remote === true ? process.env.BEHEST_URL : remote;
  if (!url) throw new Error("The tests are to use a running server, but BEHEST_URL is not set.");
  return { address: { url } };
}
