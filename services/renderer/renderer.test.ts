import { execFileSync } from "node:child_process";
import { createServer } from "node:http";
import fc from "fast-check";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { B_OP_ALPHA, B_OP_COPY } from "../../proto/constants/graphics.js";
import { BadDrawingError } from "../../proto/drawing.js";
import { typefaces } from "../../proto/typefaces.js";
import { Pixels } from "../../test/support/pixels.js";
import { renderNow } from "./direct.js";
import { EmbeddedRenderer } from "./embedded.js";
import { RemoteRenderer } from "./remote.js";
import { startRenderer } from "./server.js";
import { CONTENT_TYPE, encodeRequest } from "./wire.js";

const box = (x, y, width, height) => ({ x, y, width, height });
const ink = (high, more = {}) => ({ ink: { mode: B_OP_COPY, high, low: 0xffffffff, ...more } });
const text = (text, more = {}) => ({
  text: { text, x: 4, y: 20, typeface: "SANS", size: 12, ...more },
});
const path = (verbs, points, more = {}) => ({
  path: { verbs, points, filled: true, penSize: 0, cap: 0, join: 0, miterLimit: 10, ...more },
});
const checks = { width: 2, height: 1, pixels: Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 128) };
const whole = box(0, 0, 300, 60);
const request = (commands, more = {}) => ({
  commands: [ink(0xffffffff), { box: whole }, ink(0x000000ff), ...commands],
  bitmaps: [checks],
  areas: [whole],
  scale: 1,
  ...more,
});

const fade = {
  startX: 0,
  startY: 0,
  endX: 90,
  endY: 40,
  offsets: [0, 1],
  colors: [0xff0000ff, 64],
};
const sample = [
  text("Grüße, Ελλάδα, Привет, e\u0301"),
  ...Object.keys(typefaces).map((typeface, n) => text("Be", { typeface, x: 4 + n * 20, y: 50 })),
  ink(0, { gradient: fade }),
  path("MCLZ", [3, 55, 100, -70, 200, 130, 297.3, 4, 280, 50]),
  ink(0x0000ff80, { mode: B_OP_ALPHA, pattern: Uint8Array.of(1, 2, 4, 8, 16, 32, 64, 128) }),
  { clip: box(20, 5, 250, 45) },
  path("MLL", [10, 10, 290, 30, 40, 58], { filled: false, penSize: 5, join: 1 }),
  { image: { bitmap: 0, source: box(0, 0, 2, 1), destination: box(200, 30, 31, 17) } },
];

const direct = { render: async (given) => renderNow(given), close: async () => undefined };
const forms = {
  directly: async () => ({ renderer: direct }),
  "on a thread": async () => ({ renderer: new EmbeddedRenderer() }),
  async "over HTTP"() {
    const server = await startRenderer({ port: 0, token: "secret" });
    return { server, renderer: new RemoteRenderer({ url: server.url, token: "secret" }) };
  },
};

describe.each(Object.entries(forms))("painting %s", (_, start) => {
  let renderer, server;
  beforeAll(async () => ({ renderer, server } = await start()));
  afterAll(async () => {
    await renderer.close();
    await server?.close();
  });
  const paint = async (...args) => Pixels.of((await renderer.render(request(...args)))[0]);

  test.each([1, 2, 3])("boxes are crisp and clipped at scale %i", async (scale) => {
    const commands = [{ clip: box(0, 0, 3, 9) }, { box: box(1, 1, 5, 1) }];
    const pixels = await paint(commands, { areas: [box(0, 0, 4, 3)], scale });
    const grown = (row) => Array(scale).fill([...row].map((mark) => mark.repeat(scale)).join(""));
    expect(pixels.sketch()).toEqual(["....", ".##.", "...."].flatMap(grown));
  });

  test("the same commands give the same bytes in every form", async () => {
    const [expected] = await direct.render(request(sample, { scale: 2 }));
    const [actual] = await renderer.render(request(sample, { scale: 2 }));
    expect(Buffer.compare(actual, expected)).toBe(0);
  });

  test("any part equals the same pixels of the whole", async () => {
    const wholes = await Promise.all([1, 2, 3].map((scale) => paint(sample, { scale })));
    const numbers = [fc.nat(299), fc.nat(59), fc.nat(200), fc.nat(40), fc.nat(2)];
    const property = fc.asyncProperty(...numbers, async (x, y, width, height, index) => {
      const area = box(x, y, Math.min(width + 1, 300 - x), Math.min(height + 1, 60 - y));
      const part = await paint(sample, { areas: [area], scale: index + 1 });
      const expected = wholes[index].crop(...Object.values(area).map((n) => n * (index + 1)));
      expect(part.differenceFrom(expected)).toBeUndefined();
    });
    await fc.assert(property, { seed: 5, numRuns: 25 });
  });

  test("requests made at once each get their own answer", async () => {
    const colors = [10, 20, 30, 40, 50];
    const answers = await Promise.all(colors.map((n) => paint([ink(n << 8), { box: whole }])));
    expect(answers.map((pixels) => pixels.at(0, 0)[2])).toEqual(colors);
  });

  test.each([
    [[], { scale: 4 }, "The scale must be a whole number from 1 to 3."],
    [[], { areas: [box(0, 0, 0, 5)] }, "areas[0]: it is empty."],
    [[], { areas: [box(0.5, 0, 1, 5)] }, "areas[0]: its numbers must be whole."],
    [[], { areas: [box(0, 0, 1e5, 1e5)] }, "asks for 10000000000 pixels"],
    [[], { bitmaps: [{ ...checks, height: 9 }] }, "bitmaps[0]: it needs four bytes"],
    [[{}], {}, "commands[3]: it has no action"],
    [[{ box: box(NaN, 0, 1, 1) }], {}, "commands[3]: NaN is out of range."],
    [[ink(0, { mode: 99 })], {}, "no drawing mode 99"],
    [[ink(0, { gradient: { ...fade, offsets: [1, 0] } })], {}, "must ascend"],
    [[path("ML", [1, 2])], {}, "the verbs need 4 numbers, not 2"],
    [[text("a", { typeface: "constructor" })], {}, "must be one of SANS,"],
    [[text("a", { size: 1e6 })], {}, "font size is out of range"],
    [[{ image: { bitmap: 3, source: whole, destination: whole } }], {}, "no bitmap 3"],
    [[{ image: { bitmap: 0, source: whole } }], {}, "a box is missing"],
  ])("a bad request is refused by name (%#)", async (commands, more, message) => {
    const error = await renderer.render(request(commands, more)).catch((error) => error);
    expect(error).toBeInstanceOf(BadDrawingError);
    expect(error.message).toContain(message);
  });
});

describe("text", () => {
  const paint = async (...commands) => Pixels.of((await direct.render(request(commands)))[0]);

  test.each(["AVATAR To fi ffl ", "日本語 ", "a\tb\0\n", "שלום ", "e\u0301\u200d"])(
    "what follows %j starts where the table says",
    async (before) => {
      const x = 4 + (typefaces.SANS.measure(before) * 12) / 1000;
      const together = await paint(text(`${before}W`));
      const apart = await paint(text(before), text("W", { x }));
      expect(together.differenceFrom(apart)).toBeUndefined();
      expect(together.differenceFrom(await paint(text(before)))).toBeDefined();
    },
  );

  test("the largest letters are painted only where they show", async () => {
    const pixels = await paint(text("H", { size: 10_000, x: -1200, y: 3000 }));
    expect(pixels.at(150, 30)).toEqual([0, 0, 0]);
  });

  test("a machine with no fonts gives the same bytes", async () => {
    const program = `
      import { readFileSync } from "node:fs";
      import { renderNow } from "#dist/services/renderer/direct.js";
      import { decodeRequest } from "#dist/services/renderer/wire.js";
      process.stdout.write(renderNow(decodeRequest(readFileSync(0)))[0]);`;
    const bare = execFileSync(process.execPath, ["--input-type=module", "-e", program], {
      input: encodeRequest(request(sample)),
      env: { DISABLE_SYSTEM_FONTS_LOAD: "1", FONTCONFIG_FILE: "/dev/null" },
    });
    expect(Buffer.compare(bare, (await direct.render(request(sample)))[0])).toBe(0);
  });
});

test("an embedded renderer whose thread dies starts another", async () => {
  const renderer = new EmbeddedRenderer();
  const lost = renderer.render(request(sample)).catch((error) => error.message);
  await renderer.stopThread();
  expect(await lost).toBe("The renderer's thread has stopped.");
  expect(await renderer.render(request(sample))).toHaveLength(1);
  await renderer.close();
  await expect(renderer.render(request([]))).rejects.toThrow("closed");
});

describe("the renderer's service", () => {
  let server;
  beforeAll(async () => (server = await startRenderer({ port: 0, token: "secret" })));
  afterAll(() => server.close());

  test("answers /healthz without a token", async () => {
    expect(await (await fetch(`${server.url}/healthz`)).json()).toEqual({ status: "ok" });
  });

  test.each([
    [401, { authorization: "Bearer wrong" }, "token"],
    [403, { origin: "https://example.com" }, "web pages"],
    [415, { "content-type": "text/plain" }, CONTENT_TYPE],
    [400, {}, "not a RenderRequest"],
  ])("answers %i with a reason", async (status, headers, detail) => {
    const response = await fetch(`${server.url}/v1/render`, {
      method: "POST",
      headers: { authorization: "Bearer secret", "content-type": CONTENT_TYPE, ...headers },
      body: Uint8Array.of(0x0a, 0xff),
    });
    expect(await response.json()).toMatchObject({
      status,
      detail: expect.stringContaining(detail),
    });
  });

  test("will not listen beyond loopback without a token", async () => {
    await expect(startRenderer({ host: "0.0.0.0", port: 0 })).rejects.toThrow("needs a token");
  });

  test("its client gives up on one that hangs", async () => {
    const silent = createServer(() => {});
    await new Promise((resolve) => silent.listen(0, "127.0.0.1", resolve));
    onTestFinished(() => void silent.close());
    const url = `http://127.0.0.1:${silent.address().port}`;
    const renderer = new RemoteRenderer({ url, timeout: 20 });
    await expect(renderer.render(request([]))).rejects.toThrow(`${url} does not answer`);
  });
});
