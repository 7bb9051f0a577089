import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { mount } from "../../../../test/support/kit.js";
import * as kit from "../index.js";
import { flattenRunArray, unflattenRunArray } from "./run-array.js";

const BODY = "of View body of Window 0";

function body(text = "The quick brown fox") {
  const ui = mount({ class: "BTextView", name: "body", frame: [0, 0, 200, 100], text });
  return Object.assign(ui, { view: ui.window.childAt(0) });
}

/** A message that hey cannot write. */
function raw(what, property, form, index, range) {
  const step = (form, property) => new kit.BMessage(form).addString("property", property);
  return new kit.BMessage(what)
    .addSpecifier(step(form, property).addInt32("index", index).addInt32("range", range))
    .addSpecifier(step(kit.B_INDEX_SPECIFIER, "View").addInt32("index", 0))
    .addSpecifier(step(kit.B_INDEX_SPECIFIER, "Window").addInt32("index", 0));
}

test("the whole text can be read and set, and a range deleted", async () => {
  const ui = body();
  await ui.hey(`delete Text [0 to 4] ${BODY}`);
  expect(await ui.hey(`get Text ${BODY}`)).toBe("quick brown fox");
  await ui.hey(`set Text ${BODY} to 1984`);
  expect(await ui.hey(`get Text ${BODY}`)).toBe("1984");
});

test("ranges that cut a character give each character once", async () => {
  const ui = body("héllo 日本");
  const parts = [];
  for (let at = 0; at < 14; at += 2)
    parts.push(await ui.hey(`get Text [${at} to ${at + 2}] ${BODY}`));
  expect(parts).toEqual(["h", "él", "lo", " ", "日", "", "本"]);
});

test("a range inserts no more than the data has, and no part of a character", async () => {
  const ui = body("!");
  await ui.hey(`set Text [0 to 6] ${BODY} to ab`);
  await ui.hey(`set Text [0 to 4] ${BODY} to 日本`);
  expect(ui.view.text()).toBe("日ab!");
});

test("a reverse range counts from the end", async () => {
  const ui = body();
  const last = (what, index, range) =>
    raw(what, "Text", kit.B_REVERSE_RANGE_SPECIFIER, index, range);
  expect((await ui.send(last(kit.B_GET_PROPERTY, 3, 3))).findString("result")).toBe("fox");
  await ui.send(last(kit.B_SET_PROPERTY, 3, 2).addString("data", "ab"));
  expect(ui.view.text()).toBe("The quick brown abfox");
});

test.each(["selection", "Selection"])("%s comes from the data or the specifier", async (name) => {
  const ui = body();
  await ui.hey(`set ${name} ${BODY} to 4 with 9`);
  expect(await ui.hey(`get ${name} ${BODY}`)).toEqual([4, 9]);
  await ui.hey(`set ${name} ${BODY} to 4`);
  expect(ui.view.getSelection()).toEqual([4, 4]);
  await ui.send(raw(kit.B_SET_PROPERTY, name, kit.B_DIRECT_SPECIFIER, 10, 5));
  expect(ui.view.getSelection()).toEqual([10, 15]);
  await expect(ui.hey(`set ${name} ${BODY} to all`)).rejects.toThrow(/Expected a number/);
});

test("text_run_array reads and sets the one style", async () => {
  const ui = body();
  const runs = (what) => raw(what, "text_run_array", kit.B_RANGE_SPECIFIER, 0, 3);
  const bytes = flattenRunArray([{ offset: 0, font: kit.be_bold_font, color: kit.rgb(1, 2, 3) }]);
  await ui.send(runs(kit.B_SET_PROPERTY).add("data", kit.B_RAW_TYPE, bytes));
  expect(ui.view.font().equals(kit.be_bold_font)).toBe(true);
  const reply = await ui.send(runs(kit.B_GET_PROPERTY));
  expect(reply.findData("result", kit.B_RAW_TYPE)).toEqual(bytes);
  await expect(ui.hey(`set text_run_array [0 to 3] ${BODY} to x`)).rejects.toThrow(/RAWT/);
  expect(() => unflattenRunArray(bytes.subarray(0, 100))).toThrow(/claims 1 runs/);
});

test("the run array that Haiku archives is read, and written alike but for its stray bytes", () => {
  const file = new URL("../../../../test/conformance/data/archives/textview.json", import.meta.url);
  const { fields } = JSON.parse(readFileSync(file, "utf8"));
  const haiku = Buffer.from(fields.find(({ name }) => name === "_runs").values[0], "base64");
  const runs = unflattenRunArray(haiku);
  expect(runs[0].font.equals(kit.be_plain_font)).toBe(true);
  const ours = Buffer.from(flattenRunArray(runs));
  for (const [start, end] of [
    [0, 26],
    [80, 88],
    [144, 160],
  ])
    expect(ours.subarray(start, end)).toEqual(haiku.subarray(start, end));
});

test("the extension suite edits, measures and undoes", async () => {
  const ui = body("one\ntwo");
  await ui.hey(`do Insert ${BODY} with text=zero and offset=0`);
  await ui.hey(`set TextRect ${BODY} to BRect(5,5,195,50)`);
  expect(await ui.hey(`get Insets ${BODY}`)).toEqual([5, 5, 5, 5]);
  expect(await ui.hey(`do CountLines ${BODY}`)).toBe(2);
  expect(await ui.hey(`do OffsetAt ${BODY} with line=1`)).toBe(8);
  await ui.hey(`do Undo ${BODY}`);
  expect(ui.view.text()).toBe("one\ntwo");
});
