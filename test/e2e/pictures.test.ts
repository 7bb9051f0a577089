import { once } from "node:events";
import { BApplication, BGradientLinear, BView, BWindow } from "behest/kit";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { WebSocket } from "ws";
import { decodeFrame, SESSION_ENDED } from "../../proto/frames.js";
import { startRenderer } from "../../services/renderer/server.js";
import { Client } from "../../clients/sdk/index.js";
import { Pixels } from "../support/pixels.js";
import { startTestServer, useServer } from "../support/server.js";
import { TestViewer } from "../support/viewer.js";

let draws = 0;

/** Moves a smooth spot to wherever it is clicked, and invalidates no more than it must. */
class Sketch extends BView {
  spot = [20, 20, 50, 50];

  mouseDown({ x, y }) {
    this.invalidate(this.spot);
    this.spot = [x - 15, y - 15, x + 15, y + 15];
    this.invalidate(this.spot);
  }

  draw() {
    draws++;
    if (this.name() === "broken") throw new Error("Out of ink");
    this.fillEllipse(
      this.spot,
      new BGradientLinear(
        [0, 0],
        [200, 90],
        [
          [255, 0, 0],
          [0, 0, 255],
        ],
      ),
    );
    this.strokeBezier([
      [0, 0],
      [300, 20],
      [-99, 90],
      [170, 99],
    ]);
    this.drawString("Wavy Ωmega", [9.3, 40]);
  }
}

class Sketches extends BApplication {
  readyToRun() {
    this.desktop().screen.setSize({ width: 320, height: 240 });
    for (const [title, left, top] of [
      ["Back", 20, 40],
      ["Front", 120, 110],
    ]) {
      const children = [new Sketch({ name: "sketch", frame: [5, 5, 165, 95] })];
      const frame = [left, top, left + 170, top + 100];
      new BWindow({ title, frame, children, type: "B_DOCUMENT_WINDOW" }).show();
    }
  }
}

const apps = { sketches: Sketches };
const sketch = "View sketch of Window Front";
const openOn = (client) => client.createSession({ app: "sketches", ephemeral: true });
const clickAt = (session, x, y) => session.input([{ type: "click", at: [x, y] }]);

async function watch(session, scale?) {
  const viewer = await TestViewer.open(session.url, scale);
  onTestFinished(() => viewer.socket.terminate());
  return viewer;
}

const point = fc.tuple(fc.nat(319), fc.nat(239));
const title = fc.constantFrom("0", "1");
const numbers = (count, most) => fc.array(fc.nat(most), { minLength: count, maxLength: count });
const set = (property, data) =>
  fc.tuple(title, data).map(([title, data]) => (session) => {
    return session.script({
      verb: "set",
      target: `${property} of Window ${title}`,
      args: { data },
    });
  });
const frames = (least) =>
  numbers(4, 150).map(([x, y, w, h]) => [x, y, x + w + least, y + h + least]);
const change = fc.oneof(
  point.map(
    (at) => (session) =>
      session.input([
        { type: "pointerDown", at },
        { type: "pointerMove", at: [at[0] + 23, at[1] + 30] },
        { type: "pointerUp" },
      ]),
  ),
  set("Title", fc.string({ maxLength: 30 })),
  set("Frame", frames(30)),
  set("Look", fc.constantFrom(1, 3, 7, 11, 19, 20)),
  set("Hidden", fc.boolean()),
  set("Frame of View 0", frames(0)),
  set("Hidden of View 0", fc.boolean()),
  set("ViewColor of View 0", numbers(3, 255)),
);

describe.each(["embedded", "apart"])("with the renderer %s", (form) => {
  let renderer, server, client;
  beforeAll(async () => {
    if (form === "apart") renderer = await startRenderer({ port: 0 });
    server = await startTestServer({ apps, renderer: renderer?.url });
    client = new Client({ url: server.url });
  });
  afterAll(async () => {
    client.close();
    await server.close();
    await renderer?.close();
  });

  test("the same state gives the same bytes, in any session and at any time", async () => {
    const [first, second] = [await openOn(client), await openOn(client)];
    await clickAt(second, 200, 150);
    await second.clock.advance(12_345);
    for (const session of [first, second]) await clickAt(session, 150, 180);
    const overHttp = await fetch(`${second.url}/screenshot.png?scale=2`);
    expect(overHttp.headers.get("content-type")).toBe("image/png");
    const bytes = new Uint8Array(await overHttp.arrayBuffer());
    expect(Buffer.compare(bytes, await first.screenshot({ scale: 2 }))).toBe(0);
  });

  test("after random changes the streamed picture equals a fresh screenshot", async () => {
    const rounds = fc.array(fc.array(change, { minLength: 1, maxLength: 4 }), {
      minLength: 5,
      maxLength: 5,
    });
    const property = fc.asyncProperty(rounds, fc.constantFrom(1, 2), async (rounds, scale) => {
      const session = await openOn(client);
      const viewer = await watch(session, scale);
      for (const changes of rounds) {
        for (const apply of changes) await apply(session);
        await viewer.reach(await session.screenshot({ scale }));
      }
      await session.close();
    });
    await fc.assert(property, { seed: 7, numRuns: 5, endOnFailure: true });
  });

  test("a viewer that stops reading holds nobody up, and resumes on the newest picture", async () => {
    const session = await openOn(client);
    const [stalled, lively] = [await watch(session), await watch(session)];
    await stalled.flush();
    stalled.socket.pause();
    for (let step = 0; step < 12; step++) {
      await clickAt(session, 140 + step * 10, 150);
      await lively.reach(await session.screenshot());
    }
    stalled.socket.resume();
    await stalled.reach(await session.screenshot());
    expect(lively.frames).toHaveLength(13);
    // The first, the two that were in flight, and one for all the rest.
    expect(stalled.frames).toHaveLength(4);
  });
});

describe("pictures", () => {
  const context = useServer({ apps });
  const open = () => openOn(context.client);

  test.each([
    ["", [320, 240]],
    ["?scale=3", [960, 720]],
    ["?target=Window+Front", [181, 135]],
    ["?target=Window+Front&decorated=false", [171, 101]],
    [`?target=${sketch}&scale=2`, [322, 182]],
  ])("screenshot.png%s measures %j", async (query, size) => {
    const response = await fetch(`${(await open()).url}/screenshot.png${query}`);
    const { width, height } = Pixels.of(await response.arrayBuffer());
    expect([width, height]).toEqual(size);
  });

  test.each([
    ["screenshot.png?scale=4", 400, "scale"],
    ["screenshot.png?scale=1.5", 400, "scale"],
    ["screenshot.png?scale=big", 400, 'not "big"'],
    ["screenshot.png?target=Window+Frnot", 404, "Front"],
    ["screenshot.png?target=Title+of+Window+0", 400, "Title"],
    ["frames", 426, "WebSocket"],
  ])("%s is refused with %i", async (path, status, detail) => {
    const response = await fetch(`${(await open()).url}/${path}`);
    expect(await response.json()).toMatchObject({
      status,
      detail: expect.stringContaining(detail),
    });
  });

  test("a picture too large to paint is refused", async () => {
    const session = await open();
    await session.hey("set Frame of Window 0 to BRect(0,0,30000,30000)");
    await expect(session.screenshot({ target: "Window 0" })).rejects.toThrow("pixels");
  });

  test("a view that throws is a fault, and the picture still comes", async () => {
    const session = await open();
    await session.hey(`set Name of ${sketch} to broken`);
    const fault = new Promise((resolve) => session.on("fault", resolve));
    expect(Pixels.of(await session.screenshot()).width).toBe(320);
    expect(await fault).toMatchObject({ detail: "Out of ink" });
  });

  test("a session that nobody watches draws nothing", async () => {
    const before = draws;
    await clickAt(await open(), 200, 150);
    expect(draws).toBe(before);
  });

  test("a full frame comes first, then nothing until a change, then only that", async () => {
    const session = await open();
    const viewer = await watch(session, 1.25);
    expect(viewer.frames[0]).toMatchObject({ full: true, scale: 2, width: 640, height: 480 });
    await session.tree();
    await session.screenshot();
    await viewer.flush();
    expect(viewer.frames).toHaveLength(1);

    await clickAt(session, 260, 180);
    await viewer.reach(await session.screenshot({ scale: 2 }));
    expect(viewer.frames.slice(1)).toMatchObject([
      {
        full: false,
        patches: [
          { width: 62, height: 62 },
          { x: 490, y: 330, width: 62, height: 62 },
        ],
      },
    ]);
  });

  test("viewers at one scale share the drawing", async () => {
    const session = await open();
    const drawsForAClick = async (viewers, x) => {
      await Promise.all(viewers.map((viewer) => viewer.flush()));
      const before = draws;
      const arrivals = viewers.map(({ socket }) => once(socket, "message"));
      await clickAt(session, x, 180);
      await Promise.all(arrivals);
      return draws - before;
    };
    const viewers = [await watch(session)];
    const forOne = await drawsForAClick(viewers, 260);
    for (let count = 0; count < 5; count++) viewers.push(await watch(session));
    expect(await drawsForAClick(viewers, 150)).toBe(forOne);
  });

  test("a viewer that has stopped acknowledging gets no more until it does", async () => {
    const session = await open();
    const [slow, lively] = [await watch(session), await watch(session)];
    await slow.flush();
    slow.acknowledges = false;
    for (const x of [150, 190, 230, 270]) {
      await clickAt(session, x, 150);
      await lively.reach(await session.screenshot());
    }
    expect(slow.frames).toHaveLength(3);
    slow.acknowledge();
    await slow.reach(await session.screenshot());
  });

  test("a client that knows nothing of acks still gets every change", async () => {
    const session = await open();
    const viewer = new TestViewer(session.url);
    viewer.acknowledges = false;
    for (const x of [150, 190, 230, 270]) {
      await clickAt(session, x, 150);
      await viewer.reach(await session.screenshot());
    }
    expect(viewer.frames.length).toBeGreaterThan(3);
    viewer.socket.close();
  });

  test("a smaller screen brings a full frame", async () => {
    const session = await open();
    const viewer = await watch(session);
    context.server.service.registry
      .get(session.id)
      .desktop.screen.setSize({ width: 99, height: 77 });
    await viewer.reach(await session.screenshot());
    expect(viewer.frames.at(-1)).toMatchObject({ full: true, width: 99 });
  });

  test("the frame operation answers when the screen differs", async () => {
    const session = await open();
    const { sequence } = await session.call("frame", {});
    const next = session.call("frame", { after: sequence });
    await clickAt(session, 260, 180);
    expect(decodeFrame((await next).bytes)).toMatchObject({ full: false, sequence: sequence + 1 });
    expect(decodeFrame((await session.call("frame", { after: 0 })).bytes).full).toBe(true);
  });

  test("the close code says that the session has ended, or that the viewer erred", async () => {
    const session = await open();
    const [viewer, rude] = [await watch(session), await watch(session)];
    rude.socket.send(Uint8Array.of(0x0f, 0xff));
    expect(await rude.closed).toBe(1007);
    await session.close();
    expect(await viewer.closed).toBe(SESSION_ENDED);
    const [error] = await once(
      new WebSocket(`${session.url.replace("http", "ws")}/frames`),
      "error",
    );
    expect(error.message).toContain("404");
  });
});

test("while the renderer is away scripts go on, and viewers recover when it returns", async () => {
  let renderer = await startRenderer({ port: 0 });
  const server = await startTestServer({ apps, renderer: renderer.url });
  const client = new Client({ url: server.url });
  onTestFinished(async () => {
    client.close();
    await Promise.all([server.close(), renderer.close()]);
  });
  const session = await openOn(client);
  const viewer = await watch(session);

  await renderer.close();
  await session.hey("set Title of Window Front to Meanwhile");
  const refused = await fetch(`${session.url}/screenshot.png`);
  expect(await refused.json()).toMatchObject({
    status: 503,
    detail: expect.stringContaining(renderer.url),
  });

  renderer = await startRenderer({ port: Number(new URL(renderer.url).port) });
  await viewer.reach(await session.screenshot());
  await server.close();
  expect(await viewer.closed).toBe(1001);
});
