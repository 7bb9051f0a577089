// What several parts of the benchmark do to a session.
import { once } from "node:events";
import { Client } from "behest";
import { WebSocket } from "ws";
import { decodeFrame, encodeAck } from "../../dist/proto/frames.js";
import { formDocument } from "./form.js";
import { withServer } from "./servers.js";

/** Runs `work` with a fresh Behest server and a client of it. */
export function withBehest(work) {
  return withServer("behest", async (server) => {
    const client = new Client({ url: server.url, timeout: 120_000 });
    const usual = formDocument();
    const openForm = (params = {}) =>
      client.createSession({ document: usual, ephemeral: true, ...params });
    try {
      return await work({ ...server, client, openForm });
    } finally {
      client.close();
    }
  });
}

export const formOf = (session) => session.window("Form");

export function read(session) {
  const box = formOf(session).checkBox("check0");
  return { run: () => box.value(), check: (value) => value === 0 };
}

export function write(session) {
  const button = formOf(session).button("button0");
  return {
    run: (n) => button.setLabel(`Label ${n}`),
    check: async (_, n) => (await button.label()) === `Label ${n}`,
  };
}

export function clickThenRead(session) {
  const box = formOf(session).checkBox("check7");
  let clicks = 0;
  return {
    run: async () => (await box.click(), box.value()),
    check: (value) => value === ++clicks % 2,
  };
}

/** Opens this many sessions, some at a time. */
export async function openMany(count, open) {
  const sessions = [];
  while (sessions.length < count) {
    const batch = Array.from({ length: Math.min(50, count - sessions.length) }, () => open());
    sessions.push(...(await Promise.all(batch)));
  }
  return sessions;
}

/** A viewer that acknowledges each frame. `next()` resolves to the size of the next one in bytes. */
export async function watch(session) {
  const socket = new WebSocket(`${session.url.replace(/^http/, "ws")}/frames`);
  socket.on("message", (data) => socket.send(encodeAck(decodeFrame(data).sequence)));
  const next = async () => (await once(socket, "message"))[0].length;
  await next();
  return { next, close: () => socket.close() };
}

/** From a press or a release of the mouse on a button until every viewer has the frame. */
export function inputToFrame(session, viewers, sizes = []) {
  const target = "View button3 of Window Form";
  return {
    // Frames are paced at 60 a second, and a person's press and release are further apart than that.
    before: () => new Promise((resolve) => setTimeout(resolve, 20)),
    async run(n) {
      const frames = Promise.all(viewers.map((viewer) => viewer.next()));
      const sent = session.input([{ type: n % 2 ? "pointerUp" : "pointerDown", target }]);
      return [(await frames)[0], sent];
    },
    check: async ([size, sent]) => (await sent, sizes.push(size), size > 0),
  };
}
