// What test authors ask of a driver, through a real server: no sleeps, no stale handles, no blocking.
import {
  BApplication,
  BButton,
  BStringView,
  BView,
  BWindow,
  B_PULSE_NEEDED,
  B_WILL_DRAW,
} from "behest/kit";
import { expect, test } from "vitest";
import { fourCCText } from "../../clients/sdk/index.js";
import { useServer } from "../support/server.js";

/** A click passes through three posted messages before it shows. */
class RelayWindow extends BWindow {
  #clicks = 0;

  override messageReceived(message) {
    const code = fourCCText(message.what);
    const next = { go__: "one_", one_: "two_", two_: "last" }[code];
    if (next) this.postMessage(next);
    else if (code === "last") this.findView("total").setText(String(++this.#clicks));
    else super.messageReceived(message);
  }
}

class Ticker extends BView {
  #pulses = 0;

  override pulse() {
    this.window().setTitle(String(++this.#pulses));
  }
}

class Relay extends BApplication {
  override readyToRun() {
    const children = [
      new BButton({ name: "go", label: "Go", message: "go__" }),
      new BStringView({ name: "total", text: "0" }),
      new Ticker({ flags: B_WILL_DRAW | B_PULSE_NEEDED }),
    ];
    new RelayWindow({ title: "Relay", pulseRate: 0, children }).show();
  }
}

const context = useServer({ apps: { relay: Relay } });
const open = (app) => context.client.createSession({ app, ephemeral: true });
const get = async (session, words) => (await session.hey(`get ${words}`)).result;
const codes = ({ invoked }) => invoked.map(({ what }) => fourCCText(what));
const inWindow = (...children) => context.open({ windows: [{ title: "Test", children }] });

test("a read straight after a click sees the end of its chain of messages, 1,000 times of 1,000", async () => {
  const session = await open("relay");
  for (let clicks = 1; clicks <= 1000; clicks++) {
    await session.click("View go of Window 0");
    expect(await get(session, "Text of View total of Window 0")).toBe(String(clicks));
  }
});

test("a menu item that opens an alert returns, and the alert blocks clicks until it is answered", async () => {
  const session = await open("gallery");
  await session.click("MenuItem Warning of Menu Alerts of MenuBar of Window 0");
  const title = await get(session, "Title of Alert");
  await expect(session.click("View ok of Window 0")).rejects.toMatchObject({
    code: "B_BUSY",
    message: expect.stringContaining(`behind the modal Alert "${title}"`),
  });
  await session.click("Button -1 of Alert");
  expect(codes(await session.click("View ok of Window 0"))).toHaveLength(1);
});

test("a path finds a view that was made again, and the old one's id says that it is gone", async () => {
  const session = await inWindow({ class: "BButton", name: "ok", message: "old_" });
  const id = await get(session, "Id of View ok of Window 0");
  await session.hey("delete View ok of Window 0");
  await session.hey("create View of Window 0 with class=BButton and name=ok and message=new_");
  expect(codes(await session.click("View ok of Window 0"))).toEqual(["new_"]);
  await expect(session.click(`Object ${id}`)).rejects.toThrow(/gone|no longer|removed|deleted/);
});

test("a click on row 900 of 1,000 scrolls it into view and selects it", async () => {
  const items = Array.from({ length: 1000 }, (_, row) => `Row ${row}`);
  const target = { class: "BListView", name: "rows", frame: [0, 0, 150, 100], items };
  const session = await inWindow({ class: "BScrollView", vertical: true, target });
  await session.click("Item 900 of View rows of Window 0");
  expect(await get(session, "Selection of View rows of Window 0")).toBe(900);
  const [, top] = await get(session, "ScrollOffset of View rows of Window 0");
  const rowHeight = await get(session, "Height of Item 900 of View rows of Window 0");
  expect([top <= 900 * rowHeight, top + 100 >= 901 * rowHeight - 1]).toEqual([true, true]);
});

test("fifty sessions type at once, and each reads back only its own text", async () => {
  const texts = Array.from({ length: 50 }, (_, n) => `Text ${n} ž`);
  const typeAndRead = async (text) => {
    const session = await inWindow({ class: "BTextControl", name: "field" });
    await session.click("View field of Window 0");
    // A request for each key, so that the sessions take turns.
    for (const character of text) await session.type(character);
    return get(session, "Value of View field of Window 0");
  };
  expect(await Promise.all(texts.map(typeAndRead))).toEqual(texts);
});

test("a drag in ten steps moves a slider along its line, and invokes it once at the end", async () => {
  const keys = { name: "level", max: 200, message: "done", modificationMessage: "step" };
  const session = await inWindow({ class: "BSlider", frame: [0, 0, 300, 40], ...keys });
  const target = "View level of Window 0";
  const sent = await session.input([
    { type: "drag", target, by: [200, 0], steps: 10, modifiers: ["Shift"] },
  ]);
  expect(codes(sent)).toEqual([...Array(10).fill("step"), "done"]);
  const values = sent.invoked.map((message) => message.findInt32("be:value"));
  const last = values.pop();
  values.forEach((value, step) =>
    expect(Math.abs(value - (last * (step + 1)) / 10)).toBeLessThanOrEqual(1),
  );
});

test("advancing a paused clock by ten seconds pulses a view ten times, and no caret blinks", async () => {
  const session = await open("relay");
  await session.clock.pause();
  await session.hey("create View of Window 0 with class=BTextControl and name=field");
  await session.click("View field of Window 0");
  await session.hey("set PulseRate of Window 0 to 1000000");
  const picture = () => session.screenshot({ target: "View field of Window 0" });
  const before = await picture();
  await session.clock.advance(10_000);
  expect(await get(session, "Title of Window 0")).toBe("10");
  await session.clock.advance(500);
  expect(await picture()).toEqual(before);
});

test("misspelt, hidden, disabled and ambiguous targets each say so, and list candidates", async () => {
  const button = (name, keys = {}) => ({ class: "BButton", name, ...keys });
  const session = await inWindow(
    button("save"),
    button("shy", { hidden: true }),
    button("off", { enabled: false }),
    button("twin"),
    button("twin"),
  );
  const refusals = {
    svae: /No View "svae".*It has: save, shy, off, twin/,
    shy: /"shy" is hidden.*Button "save"/,
    off: /"off" is disabled.*Button "save"/,
    twin: /ambiguous.*View 3 of Window Test; View 4 of Window Test/,
  };
  for (const [name, reason] of Object.entries(refusals))
    await expect(session.click(`View ${name} of Window 0`)).rejects.toThrow(reason);
});

test("a window's id outlasts its title", async () => {
  const session = await inWindow();
  const id = await get(session, "Id of Window Test");
  await session.hey("set Title of Window Test to Renamed");
  expect(await get(session, `Title of Object ${id}`)).toBe("Renamed");
});
