// Opening Be's files, and exporting sessions, over HTTP and through the SDK.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { flattenMessage, unflattenMessage } from "../../proto/codecs/flat/index.js";
import { fourCC } from "../../proto/four-cc.js";
import { archiveOf } from "../support/archives.js";
import { flattenR5, writeResources } from "../support/be-files.js";
import { useServer } from "../support/server.js";

const context = useServer();

const resource = (id, name, data) => ({ type: fourCC("ARCV"), id, name, data });
const dialog = (_title) => flattenR5(archiveOf("BWindow", { _title, ID: 7 }));
const clutter = [
  resource(1, "Icon", Uint8Array.of(1, 2, 3)),
  resource(2, "Logo", flattenMessage(archiveOf("BBitmap"))),
];
const one = writeResources([...clutter, resource(1, "About", dialog("About us"))]);
const several = writeResources([
  ...clutter,
  resource(7, "Find", dialog("Find text")),
  resource(8, "Broken", dialog("Broken").subarray(0, 30)),
]);

async function post(body, query = "", type = "application/octet-stream") {
  const url = `${context.url}/v1/sessions?ephemeral${query}`;
  const response = await fetch(url, { method: "POST", body, headers: { "content-type": type } });
  return { status: response.status, ...((await response.json()) as object) };
}

const titleIn = async ({ id }) =>
  (await context.client.session(id).hey("get Title of Window 0")).result;

test("a file's only archive opens without being named, under its resource's name", async () => {
  const created = await post(one);
  expect(created).toMatchObject({ name: "About", warnings: ["Unknown fields, left out: ID."] });
  expect(await titleIn(created)).toBe("About us");
});

test.for(["Find", "7", 7])("the resource %j is picked from several", async (wanted) => {
  const body = JSON.stringify({ archive: several.toString("base64"), resource: wanted });
  expect(await titleIn(await post(body, "", "application/json"))).toBe("Find text");
  expect(await titleIn(await post(several, `&resource=${wanted}`))).toBe("Find text");
});

test.for([
  [several, "", /holds 2 archives.*: Find \(7\), Broken \(8\)\.$/],
  [several, "&resource=Fnid", /^No resource "Fnid"\. Did you mean "Find"\?/],
  [several, "&resource=Icon", /"Icon" is not an archive/],
  [several, "&resource=Broken", /byte \d+/],
  [writeResources(clutter), "", /no archived window or view.*Icon \(1\), Logo \(2\)/],
  [dialog("Alone"), "&resource=Find", /one message/],
  ["windows: []", "&resource=Find", /no \.rsrc file/],
  ['{"archive": "AAAAAAAA"}', "", /neither a flattened BMessage nor/],
])("a file that cannot be opened says why (%#)", async ([body, query, reason]) => {
  expect(await post(body, query)).toMatchObject({
    status: 400,
    detail: expect.stringMatching(reason),
  });
});

test("each export over HTTP opens to a session that exports the same document", async () => {
  const session = await context.open("controls");
  await session.hey("set Label of View ok of Window 0 to yes");
  await session.click("View user of Window 0");
  const requests = [
    ["archive", "*/*", "application/x-be-message"],
    ["document", "*/*", "application/json"],
    ["document", "application/json;q=0.5, text/yaml", "application/yaml"],
    ["document?format=yaml", "application/json", "application/yaml"],
  ];
  for (const [path, accept, type] of requests) {
    const response = await fetch(`${session.url}/${path}`, { headers: { accept } });
    expect(response.headers.get("content-type")).toContain(type);
    const copy = await post(await response.arrayBuffer(), "", type);
    expect(copy.warnings).toEqual([]);
    expect(await context.client.session(copy.id).document()).toEqual(await session.document());
  }
  expect((await fetch(`${session.url}/document?format=xml`)).status).toBe(400);
});

test("the SDK exports YAML and one object's archive, and opens an archive", async () => {
  const session = await context.open("controls");
  expect(await session.document({ format: "yaml" })).toContain("    frame: [80, 80, 579, 579]\n");
  const archive = await session.archive({ target: "View group of Window 0" });
  expect(unflattenMessage(archive).findString("class")).toBe("BBox");
  const copy = await context.client.createSession({ archive, ephemeral: true });
  expect((await copy.hey("get Label of View slow of Window group")).result).toBe("Slow");
  await expect(session.archive({ target: "View gone of Window 0" })).rejects.toThrow('"gone"');
});

test("the schema that is served is the one in the package", async () => {
  const served = await (await fetch(`${context.url}/schema/document.json`)).json();
  const file = readFileSync(new URL("../../schema/document.json", import.meta.url), "utf8");
  expect(served.$defs.BButton).toEqual(JSON.parse(file).$defs.BButton);
});
