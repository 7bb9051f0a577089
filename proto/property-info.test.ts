import fc from "fast-check";
import { expect, test } from "vitest";
import { damaged, readOrRefuse, seeded } from "../test/support/random-messages.js";
import { B_GET_PROPERTY, B_SET_PROPERTY, B_STRING_TYPE } from "./constants/index.js";
import { flattenPropertyInfo, unflattenPropertyInfo } from "./property-info.js";

const fromHex = (text) => Uint8Array.from(Buffer.from(text.replaceAll(" ", ""), "hex"));

const title = {
  name: "Title",
  usage: "",
  extra: 0,
  commands: [B_GET_PROPERTY, B_SET_PROPERTY],
  forms: [1],
  types: [B_STRING_TYPE],
  compounds: [],
};
const pair = (name) => ({ name, type: B_STRING_TYPE });
const rich = {
  properties: [
    title,
    { ...title, usage: "Größe", compounds: [[pair("a"), pair("b")], [pair("")]] },
  ],
  values: [{ kind: 0, value: 0x57444d54, name: "MoveTo", usage: "Moves it.", extra: 7 }],
};

test("a table is written as Haiku writes it", () => {
  expect(flattenPropertyInfo({ properties: [title], values: [] })).toEqual(
    fromHex(
      "00 01000000 01000000 5469746c6500 00 00000000 54454750 54455350 00000000 01000000 00000000" +
        "52545343 00000000 00000000",
    ),
  );
});

test("a big-endian table is read", () => {
  const bytes = fromHex(
    "01 00000001 00000001 5469746c6500 00 00000000 50474554 50534554 00000000 00000001 00000000" +
      "43535452 00000000 00000000",
  );
  expect(unflattenPropertyInfo(bytes)).toEqual({ properties: [title], values: [] });
});

test("compounds and values survive", () => {
  expect(unflattenPropertyInfo(flattenPropertyInfo(rich))).toEqual(rich);
});

test("a list is cut to what Be's reader can hold", () => {
  const properties = [{ ...title, compounds: [[..."abcdefg"].map(pair)] }];
  const read = unflattenPropertyInfo(flattenPropertyInfo({ properties, values: [] }));
  expect(read.properties[0].compounds).toEqual([[..."abcde"].map(pair)]);
});

test("a damaged table is read or refused, and never crashes", () => {
  const tables = damaged(fc.constant(flattenPropertyInfo(rich)));
  fc.assert(
    fc.property(tables, (bytes) => void readOrRefuse(() => unflattenPropertyInfo(bytes))),
    seeded,
  );
  expect(() => unflattenPropertyInfo(fromHex("00 ffffffff 01000000"))).toThrow(/at byte 9/);
});
