// A session that is saved and opened again, as a user of the SDK does it.
import { fixtures } from "behest/testing";
import { test as base, expect } from "vitest";
import { fixture } from "../support/server.js";

const test = base.extend(fixtures({ document: fixture("controls") }));

/** Ids are a session's own, and so is its name. */
const comparable = (tree) =>
  JSON.parse(JSON.stringify({ ...tree, name: null }), (key, value) =>
    key === "id" ? undefined : value,
  );

const ways = {
  "a document": async (session) => ({ document: await session.document() }),
  "a YAML document": async (session) => ({ document: await session.document({ format: "yaml" }) }),
  "an archive": async (session) => ({ archive: await session.archive() }),
  "a fork": () => undefined,
};

test("each fork shows its original as it is then, and shares nothing with the others", async ({
  session,
}) => {
  const [first, second] = [await session.fork(), await session.fork()];
  await first.textControl("user").fill("first");
  await session.textControl("user").fill("original");
  const third = await session.fork();
  const texts = [first, second, third].map((each) => each.textControl("user").text());
  expect(await Promise.all(texts)).toEqual([
    "first",
    expect.not.stringMatching(/first|original/),
    "original",
  ]);
});

for (const [way, save] of Object.entries(ways)) {
  test(`a half-filled form comes back from ${way} with equal tree and pixels`, async ({
    client,
    session,
  }) => {
    const empty = await session.screenshot();
    await session.radioButton("fast").check();
    await session.checkBox().first().click();
    await session.slider("volume").drag({ by: [30, 0] });
    await session.textControl("user").fill("Grace Hop");
    await session.press("Shift+Left");

    const saved = await save(session);
    const copy = await (saved ? client.createSession(saved) : session.fork());
    expect(copy.warnings).toEqual([]);
    expect(comparable(await copy.tree())).toEqual(comparable(await session.tree()));
    for (const scale of [1, 2]) {
      const [pixels, original] = await Promise.all(
        [copy, session].map((each) => each.screenshot({ scale })),
      );
      expect(Buffer.compare(pixels, original)).toBe(0);
    }
    expect(Buffer.compare(await copy.screenshot(), empty)).not.toBe(0);

    await copy.type("pper");
    expect(await copy.textControl("user").text()).toBe("Grace Hopper");
    expect(await session.textControl("user").text()).toBe("Grace Hop");
  });
}

test("a fork warns that code which awaits an alert does not go on", async ({ client }) => {
  const editor = await client.createSession({ app: "editor", ephemeral: true });
  await editor.type("Hello");
  expect((await editor.fork()).warnings).toEqual([]);
  await editor.press("Command+W");
  expect((await editor.fork()).warnings).toEqual([expect.stringContaining("go()")]);
});
