import fc from "fast-check";
import { expect, test } from "vitest";
import { writeResources } from "../../test/support/be-files.js";
import { damaged, readOrRefuse, seeded } from "../../test/support/random-messages.js";
import { needsRealFiles, realFile } from "../../test/support/recorded.js";
import { fourCC } from "../four-cc.js";
import { flattenMessage, unflattenMessage } from "./flat/index.js";
import { isResourceFile, readResources } from "./rsrc.js";

const resources = [
  { type: fourCC("ARCV"), id: 1, name: "Größe", data: Buffer.alloc(400, 1) },
  { type: fourCC("ICON"), id: -1, name: "", data: Buffer.from("icon") },
];

test.each([false, true])("resources are listed (big-endian: %s)", (bigEndian) => {
  const file = writeResources(resources, { bigEndian });
  expect(isResourceFile(file)).toBe(true);
  expect(readResources(file)).toEqual(resources);
  expect(readResources(writeResources([], { bigEndian }))).toEqual([]);
});

test("other data is no resource file", () => {
  expect(isResourceFile(Buffer.from("RSVP"))).toBe(false);
  expect(() => readResources(Buffer.from("RSVP"))).toThrow(/not a resource file/);
  expect(() => readResources(Buffer.from("RS\0\0 and more"))).toThrow(/no magic number/);
});

test.each([
  [[[8, 2 ** 31]], /an index of 2147483648 resources/],
  [[[12, 2 ** 31]], /the index is said to be at byte/],
  [[[208, 5000]], /resource 1 needs 5000 bytes/],
  [
    [
      [216, 224],
      [220, 400],
    ],
    /the resources overlap/,
  ],
  [[[640, 2]], /entry 2 is missing or used twice/],
])("a count or offset that lies is named (%#)", (changes, cause) => {
  const file = writeResources(resources);
  for (const [offset, value] of changes) file.writeUInt32LE(value, offset);
  expect(() => readResources(file)).toThrow(cause);
});

test("a damaged file is read or refused, and never crashes", () => {
  const files = damaged(fc.constant(writeResources([resources[1], resources[1]])));
  fc.assert(
    fc.property(files, (bytes) => void readOrRefuse(() => readResources(bytes))),
    { ...seeded, numRuns: 1000 },
  );
});

test("UltraDV's archives have their ids and titles, and Haiku's are written back exactly", (context) => {
  needsRealFiles(context);
  const rows = realFile("expected.jsonl")
    .toString()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(rows).toHaveLength(46);
  for (const { file, resource, id, title } of rows) {
    const { data } = readResources(realFile(file)).find((r) => r.name === resource && r.id === id)!;
    const archive = unflattenMessage(data);
    expect(archive.findString("_title") ?? null, resource).toBe(title);
    if (file.includes("haiku"))
      expect(Buffer.compare(flattenMessage(archive), data), resource).toBe(0);
  }
});
