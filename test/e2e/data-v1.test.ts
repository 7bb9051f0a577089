// The folder was written once, in format version 1. It is never made again: users have such folders.
import { cpSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Client } from "../../clients/sdk/index.js";
import { temporaryFolder } from "../support/folders.js";
import { startTestServer } from "../support/server.js";

const folder = path.resolve(import.meta.dirname, "../fixtures/data-v1");
const expected = JSON.parse(readFileSync(path.join(folder, "expected.json"), "utf8"));

test("a data folder of version 1 opens, with its ids, tokens, event numbers and state", async () => {
  const data = temporaryFolder();
  cpSync(folder, data, { recursive: true });
  const server = await startTestServer({ data, token: "operator" });
  onTestFinished(() => server.close());

  for (const [name, { id, lastEvent, controlToken, values }] of Object.entries(expected)) {
    const client = new Client({ url: server.url, token: controlToken });
    onTestFinished(() => client.close());
    const session = client.session(name);
    expect(await session.describe()).toMatchObject({ id, lastEvent });
    for (const [property, value] of Object.entries(values)) {
      expect((await session.hey(`get ${property}`)).result, `${name}: ${property}`).toEqual(value);
    }
    await session.hey("set Title of Window 0 to Later");
  }
});
