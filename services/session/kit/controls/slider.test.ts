import { expect, test } from "vitest";
import { mouseOn, pixelsOf, sentField } from "../../../../test/support/controls.js";
import { copyOf, mount } from "../../../../test/support/kit.js";
import * as kit from "../index.js";

const TARGET = "View s of Window 0";
const PANEL = [216, 216, 216];
const VERTICAL = { orientation: "B_VERTICAL", frame: [0, 0, 18, 218] };

/** Its thumb travels from 9 to 209, which is two pixels for each value. */
function slide(keys = {}, Slider = kit.BSlider) {
  const messages = { message: "done", modificationMessage: "step" };
  const slider = new Slider({ name: "s", frame: [0, 0, 218, 80], ...messages, ...keys });
  const ui = mount(slider);
  return { ui, slider, mouse: mouseOn(ui, slider), pixels: () => pixelsOf(ui, slider) };
}

const hasInk = (pixels, ...area) => Math.min(...pixels.crop(...area).data) < 100;

test("SLIDER-1 SLIDER-15 SLIDER-30 its value is held within its limits, silently", () => {
  const { ui, slider } = slide({ min: 10, max: 20 });
  expect([slider.value(), slider.thumbPoint().x]).toEqual([10, 9]);
  ui.run(() => slider.setValue(99));
  expect([slider.value(), slider.thumbPoint().x]).toEqual([20, 209]);
  ui.run(() => slider.setLimits(5, 1));
  expect(slider.getLimits()).toEqual([10, 20]);
  ui.run(() => slider.setLimits(0, 7));
  expect([slider.value(), ui.sent()]).toEqual([7, []]);
  expect(() => slide({ min: 200 })).toThrow('"min" is 200, which is above "max", 100');
});

test("SLIDER-2 SLIDER-3 a vertical one rises upwards, and needs no message", () => {
  const { ui, slider } = slide({ ...VERTICAL, message: null, modificationMessage: null });
  ui.input({ type: "drag", target: TARGET, by: [0, -50] });
  expect([slider.value(), ui.sent()]).toEqual([25, []]);
  ui.run(() => slider.setOrientation(kit.B_HORIZONTAL));
  expect(slider.barFrame().height()).toBe(6);
});

test("SLIDER-4 SLIDER-24 the label and the status text stand above the bar", async () => {
  class Telling extends kit.BSlider {
    updateText = () => `${this.value()} dB`;
  }
  const plain = slide({ label: "Volume" });
  expect([plain.slider.updateText(), plain.slider.barFrame().top]).toEqual([null, 27]);
  const ends = (pixels) => [hasInk(pixels, 0, 0, 40, 20), hasInk(pixels, 180, 0, 38, 20)];
  expect(ends(await plain.pixels())).toEqual([true, false]);
  expect(ends(await slide({}, Telling).pixels())).toEqual([false, true]);
});

test("SLIDER-5 SLIDER-23 the fill colour reaches the thumb, and the bar colour goes on", async () => {
  const { ui, slider, pixels } = slide({ value: 50, barColor: [0, 200, 0] });
  const strongest = (color) => color.indexOf(Math.max(...color));
  const halves = (all) => [strongest(all.at(50, 9)), strongest(all.at(170, 9))];
  expect([slider.fillColor(), slider.barColor()]).toEqual([null, kit.rgb(0, 200, 0)]);
  expect(halves(await pixels())).toEqual([1, 1]);
  ui.run(() => slider.useFillColor(true, [0, 0, 200]));
  expect(slider.fillColor()).toEqual(kit.rgb(0, 0, 200));
  expect(halves(await pixels())).toEqual([2, 1]);
});

test.each([
  [undefined, false, false],
  ["B_HASH_MARKS_TOP", true, false],
  ["B_HASH_MARKS_BOTTOM", false, true],
  ["B_HASH_MARKS_BOTH", true, true],
])("SLIDER-6 SLIDER-7 SLIDER-8 hash marks %s are spread evenly", async (hashMarks, ...sides) => {
  const keys = { hashMarks, hashMarkCount: 5 };
  const [across, down] = [
    await slide(keys).pixels(),
    await slide({ ...keys, ...VERTICAL }).pixels(),
  ];
  const marks = (at) => [...Array(219).keys()].filter((along) => at(along)[0] < PANEL[0]);
  const expected = sides.map((has) => (has ? [9, 59, 109, 159, 209] : []));
  expect([0, 18].map((y) => marks((x) => across.at(x, y)))).toEqual(expected);
  expect([0, 18].map((x) => marks((y) => down.at(x, y)))).toEqual(expected);
});

test("SLIDER-9 SLIDER-10 the least label is at the left or the bottom, with or without the other", async () => {
  const across = await slide({ minLimitLabel: "Slow" }).pixels();
  expect([hasInk(across, 0, 20, 40, 19), hasInk(across, 170, 20, 48, 19)]).toEqual([true, false]);
  const down = await slide({ ...VERTICAL, minLimitLabel: "Slow" }).pixels();
  expect([hasInk(down, 0, 199, 20, 19), hasInk(down, 0, 0, 20, 19)]).toEqual([true, false]);
});

test("SLIDER-11 the thumb is a block or a triangle", () => {
  const { ui, slider } = slide();
  expect(slider.thumbFrame().size()).toEqual({ width: 17, height: 13 });
  ui.run(() => slider.setStyle(kit.B_TRIANGLE_THUMB));
  expect(slider.thumbFrame().size()).toEqual({ width: 12, height: 8 });
});

test("SLIDER-12 SLIDER-13 SLIDER-14 a subclass draws each part, in order and in its frame", async () => {
  const calls = [];
  class Custom extends kit.BSlider {
    drawBar = () => calls.push("bar");
    drawHashMarks = () => calls.push("marks");
    drawFocusMark = () => calls.push("focus");
    drawText = () => calls.push("text");
    barFrame = () => new kit.BRect(20, 6, 122, 12);

    drawThumb() {
      calls.push("thumb");
      this.offscreenView().fillRect(this.thumbFrame());
    }
  }
  const { slider, pixels } = slide({ value: 100 }, Custom);
  const drawn = await pixels();
  expect(calls).toEqual(["bar", "marks", "thumb", "focus", "text"]);
  expect([drawn.at(121, 9), drawn.at(50, 9)]).toEqual([[0, 0, 0], PANEL]);
  expect(slider.hashMarksFrame().toJSON()).toEqual([21, 0, 121, 18]);
});

test("SLIDER-16 its position is its value as a share of the range", async () => {
  const { ui, slider } = slide();
  const valueAt = (position) => ui.run(() => (slider.setPosition(position), slider.value()));
  expect([0.29, 0.559, -1, 7].map(valueAt)).toEqual([29, 55, 0, 100]);
  await ui.hey(`set Position of ${TARGET} to 0.25`);
  expect(slider.position()).toBe(0.25);
  expect(slide({ min: 4, max: 4 }).slider.position()).toBe(0);
});

test("SLIDER-17 a point gives the nearest value", () => {
  const { slider } = slide({ max: 10 });
  const values = [-50, 18, 20, 109, 900].map((x) => slider.valueForPoint(new kit.BPoint(x, 0)));
  expect(values).toEqual([0, 0, 1, 5, 10]);
});

test("SLIDER-18 keys move it by the increment, and their release invokes it", () => {
  const { ui } = slide({ value: 50, keyIncrementValue: 5 });
  ui.press("Tab", "ArrowUp");
  expect(ui.sent()).toEqual(["step", "done"]);
  ui.press("ArrowRight", "ArrowDown", "ArrowLeft", "Home", "ArrowLeft", "End");
  expect(sentField(ui, "be:value")).toEqual([60, 60, 55, 55, 50, 50, 0, 0, 100, 100]);
});

test("SLIDER-19 SLIDER-20 SLIDER-21 the thumb jumps to a press and follows until the release", () => {
  const { ui, slider, mouse } = slide();
  mouse.down(109, 9);
  expect([slider.value(), ui.sent()]).toEqual([50, ["step"]]);
  mouse.move(109, 60);
  mouse.move(400, 60);
  mouse.up(400, 60);
  mouse.move(20, 9);
  expect([slider.value(), ui.sent()]).toEqual([100, ["step", "done"]]);
});

test("SLIDER-21 a click on the thumb changes nothing, even where values outnumber pixels", () => {
  const { ui, slider } = slide({ max: 100_000, value: 12_345 });
  ui.click(TARGET);
  expect([slider.value(), ui.sent()]).toEqual([12_345, []]);
});

test("a drag in ten steps with Shift held moves along the line, and invokes once", () => {
  const { ui } = slide();
  ui.input({ type: "drag", target: TARGET, by: [100, 0], steps: 10, modifiers: ["Shift"] });
  const values = ui.invoked.map((sent) => sent.findInt32("be:value"));
  expect(values).toEqual([5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 50]);
  expect(ui.sent()).toEqual([...Array(10).fill("step"), "done"]);
});

test("a cancelled drag puts the thumb back", () => {
  const { ui, slider, mouse } = slide({ value: 10 });
  mouse.down(109, 9);
  ui.input({ type: "release" });
  expect([slider.value(), ui.sent()]).toEqual([10, ["step", "step"]]);
});

test("SLIDER-22 SLIDER-28 the snooze amount and the thickness are kept within bounds", () => {
  const { ui, slider } = slide();
  const read = () => [slider.snoozeAmount(), slider.barThickness(), slider.barFrame().height()];
  expect(read()).toEqual([20_000, 6, 6]);
  ui.run(() => (slider.setSnoozeAmount(1), slider.setBarThickness(0)));
  expect(read()).toEqual([10_000, 1, 1]);
  ui.run(() => (slider.setSnoozeAmount(2e6), slider.setBarThickness(9.6)));
  expect(read()).toEqual([1e6, 10, 10]);
});

test("SLIDER-25 SLIDER-27 it blends in, and its thumb is marked only with the focus", async () => {
  const { ui, slider, pixels } = slide();
  const edge = async () => (await pixels()).at(9, slider.thumbFrame().top);
  expect((await pixels()).at(100, 0)).toEqual(PANEL);
  expect(await edge()).not.toEqual([0, 0, 229]);
  ui.press("Tab");
  expect(await edge()).toEqual([0, 0, 229]);
});

test("SLIDER-26 it keeps its width, and takes the height of its rows", () => {
  const sizes = [{}, { label: "A" }, { label: "A", maxLimitLabel: "B" }].map((keys) =>
    Object.values(slide(keys).slider.frame().size()),
  );
  expect(sizes).toEqual([18, 39, 60].map((height) => [218, height]));
});

test("SLIDER-30 a disabled one ignores the mouse and keys", () => {
  const { ui, slider, mouse } = slide({ enabled: false });
  mouse.down(109, 9);
  mouse.up(109, 9);
  ui.run(() => slider.makeFocus());
  ui.press("End", "Space");
  expect([slider.value(), ui.sent()]).toEqual([0, []]);
});

test("do sends its value as it is, and a copy has the limits that scripts gave it", async () => {
  const { ui } = slide();
  for (const [key, value] of Object.entries({ Min: 200, Max: 300, Value: 250 }))
    await ui.hey(`set ${key} of ${TARGET} to ${value}`);
  await ui.hey(`do ${TARGET}`);
  expect(sentField(ui, "be:value")).toEqual([250]);
  expect(copyOf(ui).tree()).toEqual(ui.tree());
});
