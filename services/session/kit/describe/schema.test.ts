import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { documentOf } from "../../../../test/support/archives.js";
import { launch } from "../../../../test/support/kit.js";
import { fixture } from "../../../../test/support/server.js";
import { bundledApps } from "../../apps/index.js";
import { documentSchema } from "../host.js";

const check = new Ajv({ allowUnionTypes: true, inlineRefs: false }).compile(documentSchema());
const faultsOf = (document) => (check(document) ? [] : check.errors!);
const inWindow = (view) => ({ windows: [{ class: "BWindow", children: [view] }] });

test("the fixtures and the exports of the bundled applications fit the schema", () => {
  const fixtures = ["minimal", "windows", "menus", "controls", "lists"].map(fixture);
  const exports = Object.values(bundledApps).map((App) => launch(() => new App()).desktop);
  for (const document of [...fixtures, ...exports.map(documentOf)])
    expect(faultsOf(document)).toEqual([]);
});

test("implied classes and short forms fit it", () => {
  const children = [
    { class: "BMenuField", menu: { items: [{ label: 2024 }, { class: "BMenu" }] } },
    { class: "BTabView", tabs: ["One", { label: "Two" }, { class: "BListView", items: ["Row"] }] },
  ];
  const layout = { orientation: "B_VERTICAL" };
  expect(faultsOf({ $schema: "document.json", windows: [{ layout, children }] })).toEqual([]);
});

test.for([
  [{ widows: [] }, ""],
  [{ version: 2 }, "/version"],
  [inWindow({ class: "BButon" }), "/windows/0/children/0/class"],
  [inWindow({ class: "BMenuItem" }), "/windows/0/children/0/class"],
  [inWindow({ label: "No class" }), "/windows/0/children/0"],
  [inWindow({ class: "BButton", lable: "OK" }), "/windows/0/children/0"],
  [inWindow({ class: "BView", frame: [1, 2, 3] }), "/windows/0/children/0/frame"],
  [inWindow({ class: "BBox", border: "B_WAVY_BORDER" }), "/windows/0/children/0/border"],
])("%j is refused, as the server refuses it", ([document, place]) => {
  expect(faultsOf(document).map(({ instancePath }) => instancePath)).toContain(place);
  expect(() => launch(document)).toThrow();
});
