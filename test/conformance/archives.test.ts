// Our archives against those that Haiku wrote for the same objects, in both directions.
import { describe, expect, test } from "vitest";
import { unflattenMessage } from "../../proto/codecs/flat/index.js";
import { messageToJson } from "../../proto/codecs/json.js";
import { build } from "../../services/session/kit/describe/build.js";
import { documentFromArchive, stateOf } from "../../services/session/kit/host.js";
import { BApplication, instantiateObject } from "../../services/session/kit/index.js";
import { launch } from "../support/kit.js";
import { recordedFile, recordedRows } from "../support/recorded.js";

const cases = recordedRows("archives/index.jsonl");
const jsonIn = (file) => JSON.parse(recordedFile(`archives/${file}`).toString());
const haikusArchive = (name) => unflattenMessage(recordedFile(`archives/${name}.msg`));

/** Haiku's alerts were archived before they were shown. */
function made(name) {
  const ui = launch(() => new BApplication());
  const node = jsonIn(`${name}.doc.json`);
  const unshown = node.class === "BAlert" ? { hidden: true } : {};
  return { ui, object: ui.run(() => build({ ...node, ...unshown }, ["BArchivable"])) };
}

/** One line for each value, in the message's order. */
function linesOf({ what, fields }, volatile, path = "") {
  const lines = fields.flatMap(({ name, type, values }) =>
    values.flatMap((value, index) => {
      const place = `${path}${name}[${index}]`;
      if (type === "MSGG") return linesOf(value, volatile, `${place}/`);
      return `${place} ${type} ${volatile.includes(place) ? "" : JSON.stringify(value)}`;
    }),
  );
  return [`${path}what ${what}`, ...lines];
}

/** What the source has and Haiku's fields cannot hold. */
const OUR_FIELDS = {
  "window-lists-0": ["label", "label", "label"],
  tabview: ["label", "label", "label"],
  "menu-matrix": ["width", "height"],
};

describe("we write Haiku's fields, types, order and values", () => {
  test.for(cases)("$name", ({ name, volatile_paths: volatile }) => {
    const lines = linesOf(messageToJson(made(name).object.archive()) as never, volatile);
    const isOurs = (line) => line.includes("behest:");
    expect(lines.filter((line) => !isOurs(line))).toEqual(
      linesOf(jsonIn(`${name}.json`), volatile),
    );
    const ours = lines.filter(isOurs).map((line) => /behest:(\w+)/.exec(line)![1]);
    expect(ours).toEqual(OUR_FIELDS[name] ?? []);
  });
});

/** The state of an object and of all that it owns, without what depends on Haiku's font. */
function statesIn(object, lost) {
  const kept = (key, value) => (key === "id" || lost(object).includes(key) ? undefined : value);
  const own = JSON.parse(JSON.stringify(stateOf(object), kept));
  const members = object.ownedMembers().flatMap((member) => statesIn(member.object, lost));
  return [{ class: object.constructor.name, ...own }, ...members];
}

/** By class: the keys that Haiku's archives do not hold, or hold as its font made them. */
const LOST = {
  BTab: ["label"],
  BMenu: ["width", "height"],
  BTextControl: ["frame"],
  TextInput: ["frame"],
  BMenuField: ["frame"],
  FieldBar: ["frame"],
  BWindow: ["hidden", "active"],
  BTabView: ["tabHeight"],
  PageContainer: ["frame"],
};

describe("Haiku's archive instantiates to the state of its source", () => {
  test.for(cases)("$name", ({ name }) => {
    const lost = (object) => LOST[object.constructor.name] ?? [];
    const expected = statesIn(made(name).object, lost);
    const ui = launch(() => new BApplication());
    const object = ui.run(() => instantiateObject(haikusArchive(name)));
    expect(statesIn(object, lost)).toEqual(expected);
  });
});

test("each of Haiku's archives opens as a session, with no warning", () => {
  for (const { name } of cases) {
    const { document, warnings } = documentFromArchive(haikusArchive(name), name);
    expect(warnings, name).toEqual([]);
    expect(launch(document).app.windowAt(0)?.isHidden(), name).toBe(false);
  }
});
