import { expect, test } from "vitest";
import { eventually } from "../support/browser.js";
import { get, listOf, onPage, type Rig, sent, waitFor, windowWith } from "./rig.js";

const NAME = "Value of View name";

export function inputTests(rig: Rig) {
  async function openField() {
    const opened = await rig.open();
    await opened.view.getByRole("textbox", { name: "Name:" }).click();
    const invoked = [];
    opened.session.on("invoked", ({ message }) => invoked.push(message));
    return { ...opened, invoked, devtools: await opened.page.context().newCDPSession(opened.page) };
  }

  test("AltGr+Q types @ and fires no shortcut, and a dead key with e types é", async () => {
    const { session, page, devtools, invoked } = await openField();
    const tap = async (key: object) => {
      await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", ...key });
      await devtools.send("Input.dispatchKeyEvent", { type: "keyUp", ...key });
    };
    // Windows reports AltGr as Ctrl with Alt, and other systems by its own name.
    await tap({ key: "@", code: "KeyQ", text: "@", modifiers: 3 });
    await page
      .locator(".sink")
      .dispatchEvent("keydown", { key: "q", code: "KeyA", altKey: true, modifierAltGraph: true });
    // Windows gives the finished letter as a key, and other systems compose it.
    await tap({ key: "Dead", code: "Equal" });
    await tap({ key: "é", code: "KeyE", text: "é" });
    await tap({ key: "Dead", code: "Equal" });
    await devtools.send("Input.imeSetComposition", {
      text: "´",
      selectionStart: 1,
      selectionEnd: 1,
    });
    await devtools.send("Input.insertText", { text: "á" });
    await waitFor(session, NAME, "@qéá");
    expect(invoked).toEqual([]);
  });

  test("composed text arrives once, with none of the letters that made it", async () => {
    const { session, page, devtools } = await openField();
    for (const [key, text] of Object.entries({ n: "n", i: "に", h: "にほんご", " ": "日本語" })) {
      await devtools.send("Input.dispatchKeyEvent", {
        type: "rawKeyDown",
        key,
        windowsVirtualKeyCode: 229,
      });
      await devtools.send("Input.imeSetComposition", { text, selectionStart: 0, selectionEnd: 0 });
    }
    expect(await page.locator(".sink.composing").inputValue()).toBe("日本語");
    await devtools.send("Input.insertText", { text: "日本語" });
    await page.keyboard.type("!");
    await waitFor(session, NAME, "日本語!");
  });

  test("nothing stays held after a blur, a release outside, or a closed tab", async () => {
    const { session, page, view, invoked } = await openField();
    const hold = async () => {
      await view.getByRole("button", { name: "OK" }).hover();
      await page.keyboard.down("Control");
      await page.mouse.down();
      await waitFor(session, "Value of View ok", 1);
    };
    const expectNothingHeld = async (text: string) => {
      await waitFor(session, "Value of View ok", 0);
      // With Command held, this would be a shortcut.
      await session.type("q");
      expect(await get(session, NAME)).toBe(text);
    };

    await hold();
    await page.evaluate(() => dispatchEvent(new Event("blur")));
    await expectNothingHeld("q");
    await page.mouse.up();

    await hold();
    await page.mouse.move(2, 2);
    await page.mouse.up();
    await expectNothingHeld("qq");

    await hold();
    await page.close();
    await expectNothingHeld("qqq");
    expect(invoked).toEqual([]);
    expect((await session.click("View ok of Window 0")).invoked).toHaveLength(1);
  });

  test("the keyboard alone enters the screen, sends Command+W and leaves", async () => {
    const { session, page } = await rig.open();
    const focus = (name: string) =>
      page.locator(`:focus[aria-label="${name}"], :focus#${name.replaceAll(" ", "")}`);
    const tabTo = async (name: string, key: string) => {
      for (let presses = 0; !(await focus(name).count()); presses++) {
        expect(presses).toBeLessThan(15);
        await page.keyboard.press(key);
      }
    };
    await tabTo("Live screen", "Tab");
    await page.keyboard.press("Tab");
    await page.keyboard.type("in");
    await waitFor(session, NAME, "in");
    await page.keyboard.press("Alt+w");
    const { event } = await sent(session, "clos");

    await page.keyboard.press("Escape");
    await page.keyboard.press("Tab");
    expect(await focus("tab-Inspector").count()).toBe(1);
    await page.keyboard.press("Shift+Tab");
    await page.keyboard.press("Escape");
    await tabTo("Send keys", "Shift+Tab");
    for (const key of ["Enter", "Tab", "Enter"]) await page.keyboard.press(key);
    await sent(session, "clos", event);
  });

  test("the usual shortcuts paste and copy any text", async () => {
    const { session, page } = await openField();
    await page.evaluate(() => navigator.clipboard.writeText("ž日本"));
    await page.keyboard.press("ControlOrMeta+v");
    await waitFor(session, NAME, "ž日本");

    await page.evaluate(() => navigator.clipboard.writeText("something else"));
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.press("ControlOrMeta+c");
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe("ž日本");
  });

  test("a hundred wheel events of one pixel scroll as far as one of a hundred", async () => {
    const { session, page, view } = await rig.open(
      windowWith([listOf("rows", 100), { class: "BCheckBox", name: "end", message: "done" }]),
    );
    const [clientX, clientY] = await onPage(page, 100, 100);
    await page.mouse.move(clientX, clientY);
    await page.mouse.wheel(0, 100);
    const property = "Value of View _VSB_ of Window 0";
    const { value: notch } = await session.wait({ property, not: 0 });

    await page.locator(".surface").evaluate(
      (surface, init) => {
        for (let n = 0; n < 100; n++) surface.dispatchEvent(new WheelEvent("wheel", init));
      },
      { clientX, clientY, deltaY: 1 },
    );
    await view.getByRole("checkbox").click();
    await sent(session, "done");
    expect(Math.abs((await get(session, "Value of View _VSB_")) - 2 * notch)).toBeLessThanOrEqual(
      1,
    );
  });
}
