import { expect, test } from "vitest";
import * as B from "../../../../proto/constants/graphics.js";
import { BPoint, BRect } from "../../../../proto/geometry.js";
import { Pixels } from "../../../../test/support/pixels.js";
import { renderNow } from "../../../renderer/direct.js";
import { BBitmap } from "./bitmap.js";
import { B_MIXED_COLORS, B_SOLID_LOW, BGradientLinear } from "./brush.js";
import { Drawable } from "./drawable.js";
import { be_plain_font } from "./font.js";
import { Recorder, toBox } from "./recorder.js";
import { BShape } from "./shape.js";

/** Draws on white, in a view that is not at the picture's origin. */
function draw(hook, { width = 6, height = 5, scale = 1, view = new Drawable({}) } = {}) {
  const recorder = new Recorder();
  const bounds = new BRect(0, 0, width - 1, height - 1);
  recorder.place(new BPoint(101, 50), bounds);
  view.recordDrawing(recorder, () => {
    view.fillRect(bounds, B_SOLID_LOW);
    hook(view);
  });
  const { commands, bitmaps } = recorder;
  const areas = [toBox(bounds.offsetBy(101, 50))];
  return Pixels.of(renderNow({ commands, bitmaps, areas, scale })[0]);
}

const crisp = {
  "a filled rectangle includes its edges": [
    (view) => view.fillRect([1, 1, 3, 2]),
    "...... .###.. .###.. ...... ......",
  ],
  "a stroked rectangle covers the edge of the filled one": [
    (view) => view.strokeRect([1, 1, 4, 3]),
    "...... .####. .#..#. .####. ......",
  ],
  "a line includes both ends, and continues from the pen": [
    (view) => {
      view.strokeLine([4, 1], [1, 1]);
      view.strokeLineTo([1, 3]);
    },
    "...... .####. .#.... .#.... ......",
  ],
  "a wide pen is centred on the line": [
    (view) => {
      view.setPenSize(3);
      view.strokeLine([1, 2], [4, 2]);
    },
    "...... .####. .####. .####. ......",
  ],
  "inverting a frame inverts its corners once": [
    (view) => {
      view.setDrawingMode(B.B_OP_INVERT);
      view.strokeRect([0, 0, 2, 2]);
      view.invertRect([2, 2, 3, 2]);
    },
    "###... #.#... ##.#.. ...... ......",
  ],
  "a pattern starts at the view's origin": [
    (view) => view.fillRect([1, 0, 4, 1], B_MIXED_COLORS),
    "..#.#. .#.#.. ...... ...... ......",
  ],
  "origins and clips add up, and popping undoes them": [
    (view) => {
      view.setOrigin([1, 0]);
      view.clipToRect([0, 0, 2, 9]);
      view.pushState();
      view.setOrigin([1, 2]);
      view.clipToRect([0, 0, 9, 1]);
      view.fillRect([-9, -9, 9, 9]);
      view.popState();
      view.fillRect([-9, 0, 9, 0]);
    },
    ".###.. ...... ..##.. ..##.. ......",
  ],
  "a scaled shape is filled between pixel corners": [
    (view) => {
      view.setScale(2);
      view.fillShape(new BShape().moveTo([1, 0]).lineTo([2, 0]).lineTo([2, 1]).lineTo([1, 1]));
    },
    "..##.. ..##.. ...... ...... ......",
  ],
  "a bitmap stretches, and shows through in B_OP_OVER": [
    (view) => {
      const bitmap = new BBitmap({ bounds: [0, 0, 1, 0] });
      bitmap.setPixel(1, 0, [0, 0, 0]);
      view.setDrawingMode(B.B_OP_OVER);
      view.drawBitmap(bitmap, [0, 0, 3, 1]);
      view.drawBitmap(bitmap, [4, 4]);
    },
    "..##.. ..##.. ...... ...... .....#",
  ],
  "invalid and wild figures draw nothing": [
    (view) => {
      view.fillRect([3, 3, 1, 1]);
      view.fillRect([NaN, 0, 3, 3]);
      view.fillEllipse([3, 3, 1, 1]);
      view.strokeLine([0, 0], [Infinity, 3]);
      view.fillPolygon([]);
      view.drawString("x", [NaN, 4]);
      view.fillRect([0, 0, 3, 3], new BGradientLinear([0, 0], [1, 1]));
    },
    "...... ...... ...... ...... ......",
  ],
};

test.each(Object.entries(crisp))("%s, at every scale", (_, [hook, picture]) => {
  for (const scale of [1, 2, 3]) {
    const grown = (row) => Array(scale).fill(row.replace(/./g, (mark) => mark.repeat(scale)));
    expect(draw(hook, { scale }).sketch()).toEqual(picture.split(" ").flatMap(grown));
  }
});

test.each([
  ["fillEllipse", [[2, 2, 17, 17]]],
  ["strokeEllipse", [[2, 2, 17, 17]]],
  ["fillRoundRect", [[2, 2, 17, 17], 4]],
  ["strokeRoundRect", [[2, 2, 17, 17], 4]],
  ["fillTriangle", [new BPoint(2, 2), new BPoint(17, 2), new BPoint(9, 17)]],
])("%s reaches its edges and no further", (call, args) => {
  const rows = draw((view) => view[call](...args), { width: 20, height: 20 }).sketch();
  const marked = (row) => /[#+]/.test(row);
  expect([rows.findIndex(marked), rows.findLastIndex(marked)]).toEqual([2, 17]);
  expect(rows[7][9]).toBe(call.startsWith("fill") ? "#" : ".");
  expect(rows[17][2]).toBe(".");
});

test("an arc turns counter-clockwise from the right", () => {
  const rows = draw((view) => view.fillArc([0, 0, 20, 20], 0, 90), {
    width: 21,
    height: 21,
  }).sketch();
  expect([rows[6][14], rows[6][6], rows[14][6], rows[14][14]].join("")).toBe("#...");
});

test.each([
  ["B_OP_COPY", [200, 20, 0]],
  ["B_OP_ERASE", [255, 255, 255]],
  ["B_OP_INVERT", [155, 155, 155]],
  ["B_OP_ADD", [255, 120, 100]],
  ["B_OP_SUBTRACT", [0, 80, 100]],
  ["B_OP_BLEND", [150, 60, 50]],
  ["B_OP_MIN", [200, 20, 0]],
  ["B_OP_MAX", [100, 100, 100]],
  ["B_OP_SELECT", [100, 100, 100]],
  ["B_OP_ALPHA", [125, 80, 75]],
])("%s puts a red on a grey as %j", (mode, expected) => {
  const pixels = draw((view) => {
    view.setHighColor([100, 100, 100]);
    view.fillRect([0, 0, 0, 0]);
    view.setHighColor([200, 20, 0, 64]);
    view.setDrawingMode(B[mode]);
    view.fillRect([0, 0, 0, 0]);
  });
  expect(pixels.at(0, 0)).toEqual(expected);
});

test("a gradient has its end colours at its end pixels, and beyond", () => {
  const fade = new BGradientLinear([1, 0], [3, 0])
    .addColor([200, 0, 0], 255)
    .addColor([0, 0, 0], 0);
  const pixels = draw((view) => view.fillRect([0, 0, 5, 0], fade));
  expect([0, 1, 2, 3, 4].map((x) => pixels.at(x, 0)[0])).toEqual([0, 0, 101, 200, 200]);
});

test("a string stands above its baseline and advances the pen", () => {
  const hook = (view) => {
    view.drawString("H", [1, 12]);
    expect(view.penLocation()).toEqual(new BPoint(1 + be_plain_font.stringWidth("H"), 12));
  };
  const rows = draw(hook, { width: 12, height: 16 }).sketch();
  expect(rows.findLastIndex((row) => /[#+]/.test(row))).toBe(11);
});

test("state set outside a hook lasts, and state set inside does not", () => {
  const view = new Drawable({});
  view.setHighColor([9, 9, 9]);
  view.fillRect([0, 0, 5, 5]);
  const hook = () => {
    view.fillRect([0, 0, 0, 0]);
    view.pushState();
    view.setHighColor([1, 1, 1]);
    view.setOrigin([2, 2]);
  };
  draw(hook, { view });
  const again = draw(hook, { view });
  expect([again.at(0, 0), again.at(2, 2)].flat()).toEqual([9, 9, 9, 255, 255, 255]);
});

test("an unknown mode and an oversized bitmap are refused", () => {
  expect(() => new Drawable({}).setDrawingMode(42)).toThrow("No drawing mode 42");
  expect(() => new BBitmap({ bounds: [0, 0, 1e6, 1] })).toThrow("1 to 4096 pixels a side");
});
