import { expect, test } from "vitest";
import { pixelsOf } from "../../../../test/support/controls.js";
import { copyOf, launch, mount } from "../../../../test/support/kit.js";

const TEXT = "View text of Window 0";
const node = (keys) => ({ class: "BStringView", name: "text", text: "Hi", ...keys });

test.each([
  ["left", 0],
  ["center", 1],
  ["B_ALIGN_RIGHT", 2],
])("Alignment %s puts the text in third %i", async (alignment, third) => {
  const ui = mount(node({ frame: [0, 0, 149, 19] }));
  await ui.hey(`set Alignment of ${TEXT} to ${alignment}`);
  const pixels = await pixelsOf(ui, ui.find(TEXT));
  const inked = [0, 1, 2].filter(
    (index) => Math.min(...pixels.crop(index * 50, 0, 50, 20).data) < 99,
  );
  expect(inked).toEqual([third]);
});

test("an unknown alignment is kept, as on Haiku, and survives a copy", async () => {
  const ui = mount(node());
  await ui.hey(`set Alignment of ${TEXT} to 7`);
  expect(await copyOf(ui).hey(`get Alignment of ${TEXT}`)).toBe(7);
});

test("in a layout it makes room for each line, unless it may truncate", async () => {
  const ui = launch({ windows: [{ children: [node()] }] });
  const [view, long] = [
    ui.find(TEXT),
    "A line that is a good deal longer than the others. ".repeat(2),
  ];
  ui.run(() => view.setText(`one\n${long}\nthree`));
  expect(view.frame().size()).toEqual({ width: Math.ceil(view.stringWidth(long)), height: 51 });
  await ui.hey(`set Truncation of ${TEXT} to B_TRUNCATE_END`);
  expect(view.sizeLimits().min.width).toBeLessThan(20);
});
