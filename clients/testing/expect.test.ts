import { readdirSync } from "node:fs";
import { test as base, beforeEach, describe, expect as check, vi } from "vitest";
import { temporaryFolder } from "../../test/support/folders.js";
import { expect as patient, fixtures, matchers, openSession } from "./index.js";

check.extend(matchers);
const test = base.extend(fixtures({ app: "gallery" }));
const expect = patient.configure({ timeout: 0 });
const forever = patient.configure({ timeout: 60_000 });

let failures: string;
beforeEach(() => {
  vi.stubEnv("BEHEST_FAILURES", (failures = temporaryFolder()));
  return () => vi.unstubAllEnvs();
});

const failureOf = (assertion) =>
  assertion.then(
    () => "It passed.",
    (error) => error.message,
  );

/** Each is false at first, and true after its hey line. */
const CLAIMS = [
  [(s) => s.slider("volume"), "toHaveValue", [7], "set Value of View volume of Window 0 to 7"],
  [(s) => s.textControl("name"), "toHaveValue", ["Bo"], "set Value of View name of Window 0 to Bo"],
  [(s) => s.menuField(), "toHaveValue", ["Large"], "do Find Large"],
  [(s) => s.button("ok"), "toHaveLabel", ["Go"], "set Label of View ok of Window 0 to Go"],
  [(s) => s.window(), "toHaveLabel", [/^N.w$/], "set Title of Window 0 to New"],
  [(s) => s.stringView("status"), "toHaveText", ["fast: 1"], "do View fast of Window 0"],
  [(s) => s.stringView("status"), "toContainText", ["slow"], "do View slow of Window 0"],
  [(s) => s.slider("gain"), "toHaveState", ["max", 500], "set Max of View gain of Window 0 to 500"],
  [(s) => s.button("locked"), "toBeEnabled", [], "do View unlock of Window 0"],
  [(s) => s.menuItem("notes.txt"), "toBeDisabled", [], "set Enabled of Find File to false"],
  [(s) => s.checkBox("unlock"), "toBeMarked", [], "do View unlock of Window 0"],
  [(s) => s.menuItem("Rulers"), "toBeMarked", [], "do Find Rulers"],
  [(s) => s.item("Plum"), "toBeSelected", [], "set Selected of Find Plum to true"],
  [(s) => s.tab("About"), "toBeSelected", [], "do Tab About of View tabs of Window 0"],
  [(s) => s.textControl("name"), "toBeFocused", [], "do MakeFocus of View name of Window 0"],
  [(s) => s.view("sketch"), "toBeVisible", [], "do Tab Sketch of View tabs of Window 0"],
  [(s) => s.alert(), "toBeVisible", [], "do View ask of Window 0"],
  [(s) => s.button(), "toHaveCount", [2], "delete View ok of Window 0"],
  [(s) => s.box("Buttons").button(), "toBeGone", [], "delete Find Buttons"],
  [(s) => s.button("ok"), "toMatchTree", ['BButton #ok "Go"'], "set Label of Find ok to Go"],
] as const;

for (const [locate, name, args, line] of CLAIMS) {
  test(`${name} and its opposite wait for "${line}"`, async ({ session }) => {
    const subject = locate(session);
    await expect(subject).not[name](...args);
    check(await failureOf(expect(subject)[name](...args))).toMatch(/Expected: .*\nSeen: /);
    const waiting = forever(subject)[name](...args);
    await session.hey(line);
    await waiting;
    check(await failureOf(expect(subject).not[name](...args))).toContain("Expected: not ");
  });
}

test("an assertion sees a value that lasts for one turn", async ({ session }) => {
  const volume = session.slider("volume");
  await Promise.all([forever(volume).toHaveValue(2), ...[1, 2, 3].map((n) => volume.setValue(n))]);
  await expect(volume).toHaveValue(3);
});

test("an assertion asks nothing more while nothing changes", async ({ session }) => {
  const { WebSocket } = await import("ws");
  const send = vi.spyOn(WebSocket.prototype, "send");
  const asked = (op) => send.mock.calls.filter(([data]) => Buffer.from(data).includes(op)).length;
  await failureOf(patient(session.button("ok")).toHaveLabel("No", { timeout: 200 }));
  const waits = asked("wait");
  send.mockRestore();
  check(waits).toBe(1);
});

test("a failure says what was expected, seen and asked, and where the evidence is", async ({
  session,
}) => {
  await session.button("OK").click();
  await session.hey("get Value of View volume of Window 0");
  const message = await failureOf(patient(session.button("ok")).toHaveLabel("No", { timeout: 5 }));
  check(message.replace(session.id, "S").replace(/\S*\/(\w+\.\w+)$/gm, "$1"))
    .toMatchInlineSnapshot(`
    "expect(button("ok")).toHaveLabel("No", { timeout: 5 }) failed.

    Expected: "No"
    Seen:     "OK"
    Waited:   5 ms

    Last requests to session S:
      click BButton "OK"  → sent okay
      get Value of View volume of Window 0  → 60

    Tree:       tree.txt
    Screenshot: screenshot.png
    "
  `);
  const saved = readdirSync(failures, { recursive: true }).join();
  check(saved).toMatch(/screenshot\.png.*tree\.json.*tree\.txt/);
});

test("what is missing, ambiguous or meaningless fails with and without .not", async ({
  session,
}) => {
  for (const [subject, reason] of [
    [session.checkBox("Rememeber"), /It has: .*Remember me/],
    [session.checkBox(), /is ambiguous/],
    [session.slider("volume"), /Slider "volume" has no "marked"/],
  ]) {
    check(await failureOf(expect(subject).toBeMarked())).toMatch(reason);
    check(await failureOf(expect(subject).not.toBeMarked())).toMatch(reason);
  }
  check(await failureOf(expect(5).toBeGone())).toContain("takes a locator or a session, not 5");
});

test("hidden typing stays out of assertions", async ({ session }) => {
  await session.textControl("password").setText("swordfish");
  const failure = await failureOf(expect(session.textControl("password")).toHaveText("Password:"));
  check(failure).toContain('has no "text" that can be read');
  check(failure.split("Last requests")[0]).not.toContain("swordfish");
});

test("everything is gone once the session has ended, even during the wait", async ({ session }) => {
  const waiting = forever(session.window()).toBeGone();
  await session.close();
  await waiting;
  await expect(session).toBeGone();
  await expect(session.button()).not.toBeVisible();
  check(await failureOf(expect(session.button()).toBeVisible())).toContain("session has ended");
});

describe("toHaveSent", () => {
  test("hears what was sent before it, and what comes after", async ({ session }) => {
    await session.button("OK").click();
    await session.radioButton("Fast").click();
    await expect(session).toHaveSent("okay");
    await expect(session).toHaveSent("fast", { fields: { "be:value": 1 } });
    const waiting = forever(session).toHaveSent("slow");
    await session.radioButton("Slow").click();
    await waiting;
  });

  test("is not met by a message that an earlier assertion could have seen", async ({ session }) => {
    await session.button("OK").click();
    await expect(session).toHaveSent("okay");
    await session.radioButton("Fast").click();
    await expect(session).not.toHaveSent("okay");
    check(await failureOf(expect(session).toHaveSent("okay"))).toContain("Seen:     fast");
    check(await failureOf(expect(session).not.toHaveSent("fast"))).toContain("Expected: not fast");
  });

  test("compares fields, whichever client acted", async ({ session, client }) => {
    await client.session(session.id).checkBox("remember").click();
    await expect(session).toHaveSent("rmbr", { fields: { "be:value": 0 } });
    const failure = await failureOf(
      expect(session).toHaveSent("rmbr", { fields: { "be:value": 1 } }),
    );
    check(failure).toContain("Seen:     rmbr { 'be:value': 0 }");
  });

  base("hears the message that ended the session", async (t) => {
    const session = await openSession(t, { app: "editor" });
    await session.window().menu("File", "Quit").click();
    await expect(session).toBeGone();
    await expect(session).toHaveSent("B_QUIT_REQUESTED");
  });
});

test("a tree leaves out what does not show, and a failure gives the lines that differ", async ({
  session,
}) => {
  await session.checkBox("remember").hide();
  await session.radioButton("Fast").click();
  const failure = await failureOf(
    expect(session.box("Text")).toMatchTree(`
      BBox "Text"
        BTextControl #name "Name:" = "Grace"
    `),
  );
  check(failure).toContain('-   BTextControl #name "Name:" = "Grace"\n+   BTextControl #name');
  await expect(session.box("Buttons")).toMatchTree(`
    BBox "Buttons"
      BButton #ok "OK"
      BButton #ask "Ask…"
      BButton #locked "Locked" [disabled]
      BCheckBox #unlock "Unlock the button"
      BCheckBox #offline "Work offline" [disabled]
      BRadioButton #slow "Slow"
      BRadioButton #normal "Normal"
      BRadioButton #fast "Fast" [marked]
  `);
  await expect(session.menuField()).toMatchTree(`
    BMenuField #size "Size:" = "Medium"
      BMenuItem "Small"
      BMenuItem "Medium" [marked]
      BMenuItem "Large"
  `);
});

test("vitest's own expect takes the matchers", async ({ session }) => {
  await check(session.button("ok")).toBeEnabled();
  await check(session.button("locked")).not.toBeEnabled();
  const failure = await failureOf(check(session.button("ok")).not.toBeEnabled({ timeout: 0 }));
  check(failure).toContain("Expected: not enabled\nSeen:     enabled");
});

base("plain values have a few assertions", () => {
  expect([1, 2]).toEqual([1, 2]);
  expect("Hello").not.toContain("bye");
  check(() => expect("a").toBe("b")).toThrow('expect("a").toBe("b") failed.');
  check(() => expect([1]).not.toHaveLength(1)).toThrow(".not.toHaveLength(1)");
});
