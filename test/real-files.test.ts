// Files that BeOS and Haiku programs saved.
import { expect, test } from "vitest";
import { findArchive } from "../services/session/sessions/archive-file.js";
import { documentOf, flatTree, openArchive, reopened } from "./support/archives.js";
import { needsRealFiles, realFile } from "./support/recorded.js";

const open = (file, resource?) => openArchive(findArchive(realFile(file), resource).archive);

function expectedRows() {
  const lines = realFile("expected.jsonl").toString().trim().split("\n");
  return lines.map((line) => JSON.parse(line));
}

test("each of UltraDV's 46 archives opens with its title and its labels", async (context) => {
  needsRealFiles(context);
  expect(expectedRows()).toHaveLength(46);
  for (const { file, resource, title, labels } of expectedRows()) {
    const ui = open(file, resource);
    if (title !== null) expect(await ui.hey("get Title of Window 0")).toBe(title);
    for (const [name, label] of Object.entries(labels)) {
      expect(await ui.hey(["get", "Label", "of", "View", `"${name}"`, "of", "Window", "0"])).toBe(
        label,
      );
    }
    expect(ui.warnings.length, resource).toBeLessThan(4);
  }
});

test("each of its dialogs from R5 is the same as its twin from Haiku", (context) => {
  needsRealFiles(context);
  // The twins differ in one message's code.
  const portableDocument = (file, id) =>
    JSON.stringify(documentOf(open(file, id).desktop), (key, value) =>
      id === 22 && key === "message" ? undefined : value,
    );
  for (const { id } of expectedRows().filter(({ file }) => file.includes("r5"))) {
    expect(portableDocument("ultradv-r5-be.rsrc", id)).toBe(
      portableDocument("ultradv-haiku-le.rsrc", id),
    );
  }
});

test.for([
  ["website_MainWindow_r5-le.msg", undefined, "IO-Warrior24 16bit- I/O"],
  ["website_PopUpMenu_r5-le.msg", undefined, "TargetPopUp"],
  ["ultradv_test-udv_haiku-le.msg", undefined, "test.udv"],
  ["ultradv-r5-be.rsrc", "StageSetupWindow", "Stage Setup"],
])("%s opens, and becomes a document for the same tree", ([file, resource, title], context) => {
  needsRealFiles(context);
  const ui = open(file, resource);
  expect(ui.app.windowAt(0).title()).toBe(title);
  expect(flatTree(reopened.document(ui))).toEqual(flatTree(ui));
});

test("settings, which are messages too, are said to be no archive", (context) => {
  needsRealFiles(context);
  expect(() => open("haiku_Locale-settings_haiku-le.msg")).toThrow("not an archive");
});
