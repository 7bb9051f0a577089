// The docs' code that is no whole program, by section, each set in a test that uses it.

const IMPORTS = `
import * as kit from "behest/kit";
import { fixtures, openSession, template } from "behest/testing";
import { test as base } from "vitest";
`;

const inTest = (body: string) => `base("does what the page says", async (t) => { ${body} });`;

const onSession = (source: string, body: string) =>
  inTest(`const session = await openSession(t, ${source}); ${body}`);

/** An application with these members, and what to check on its session. */
const inApp = (members: string, body: string) =>
  onSession(`{ app: class extends kit.BApplication { ${members} } }`, body);

const showing = (views: string) =>
  `readyToRun() { new kit.BWindow({ children: [${views}] }).show(); }`;

const SIGN_IN = JSON.stringify({
  windows: [
    {
      title: "Sign in",
      children: [
        { class: "BTextControl", name: "user", label: "Name:" },
        { class: "BCheckBox", label: "Remember me", value: 1 },
        { class: "BButton", name: "ok", label: "OK", enabled: false },
      ],
    },
  ],
});

const settings: Record<string, (...blocks: string[]) => string> = {
  "docs/add-a-class.md#add-a-class": (lamp) =>
    lamp +
    inApp(
      showing(`new BLamp({ name: "lamp" })`),
      `await session.view("lamp").click();
       expect((await session.hey("get Lit of View lamp of Window 0")).result).toBe(true);`,
    ),

  "docs/alerts.md#from-an-application": (asking) =>
    `const { BAlert } = kit;` +
    inApp(
      `async readyToRun() { ${asking} }
       save() { new kit.BWindow({ title: "Saved" }).show(); }`,
      `await session.alert().button("Save").click();
       await expect(session.window("Saved")).toBeVisible();`,
    ),

  "docs/archives.md#in-an-application": (copying, fields) =>
    `const { BMenu, field, instantiateObject } = kit;
     class Dial extends kit.BView {
       static description = kit.describe({
         name: "Dial",
         doc: "",
         properties: {
           angle: kit.property(kit.t.count, { doc: "", default: 0, get: () => 90, set() {} }),
           lit: kit.property(kit.t.bool, { doc: "", default: true, get: () => false, set() {} }),
         },
         ${fields}
       });
     }` +
    inTest(
      `const menu = new BMenu({ name: "File", items: [{ label: "Open" }] });
       ${copying}
       expect([copy, any].map((each) => each.itemAt(0).label())).toEqual(["Open", "Open"]);
       const dial = new Dial().archive();
       expect([dial.findInt32("_angle"), dial.findBool("_off")]).toEqual([90, true]);`,
    ),

  "docs/drawing.md#drawing": (gauge) =>
    gauge +
    inApp(
      showing(`new Gauge({ frame: [0, 0, 63, 63] }), new BView({ frame: [64, 0, 127, 63] })`),
      `const [drawn, blank] = await Promise.all(
         [0, 1].map((index) => session.window().childAt(index).screenshot()));
       expect(drawn.length > blank.length).toBe(true);`,
    ),

  "docs/testing.md#set-up-once": (forking) =>
    `${forking}
     test("does what the page says", ({ session }) => expect(session.textView()).toHaveText("Dear Ada"));`,

  "docs/testing.md#the-clock": (advancing) =>
    `let pulses = 0;
     class Stopwatch extends kit.BApplication {
       readyToRun() { this.setPulseRate(1_000_000); }
       pulse() { pulses++; }
     }` + inTest(`${advancing}\nexpect(pulses).toBe(10);`),

  "docs/testing.md#messages": (expecting) => onSession(`{ app: "editor" }`, expecting),

  "docs/testing.md#trees": (expecting) =>
    onSession(`{ document: ${SIGN_IN} }`, `await session.textControl().type("Ada"); ${expecting}`),

  "docs/testing.md#with-vitests-own-expect": (extending) =>
    extending +
    onSession(`{ app: "editor" }`, `await expect(session.window()).toHaveLabel("Untitled");`),

  "docs/write-an-app.md#timers": (starting) =>
    `const { BMessageRunner } = kit;
     let ticks = 0;
     class App extends kit.BApplication {
       readyToRun() { ${starting} }
       messageReceived({ what }) { if (what === kit.fourCC("tick")) ticks++; }
     }` +
    onSession(
      `{ app: App, paused: true }`,
      `await session.clock.advance(3000); expect(ticks).toBe(3);`,
    ),

  "docs/write-an-app.md#scripting-it": (scores) =>
    scores +
    onSession(
      `{ app: Scores }`,
      `await session.hey("do Score with player=Ada");
       expect((await session.hey("get Points Ada")).result).toBe(1);
       expect((await session.hey("count Points")).result).toBe(1);`,
    ),
};

export const sectionsWithFragments = Object.keys(settings);

/** A vitest module that runs a section's blocks. */
export function moduleFrom(section: string, blocks: string[]): string {
  const body = settings[section](...blocks);
  const hasExpect = body.includes("import { expect }");
  return `${IMPORTS}${hasExpect ? "" : 'import { expect } from "behest/testing";'}\n${body}`;
}
