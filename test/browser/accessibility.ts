import { expect, test } from "vitest";
import { eventually } from "../support/browser.js";
import { listOf, type Rig, sent, waitFor, windowWith } from "./rig.js";

export function accessibilityTests(rig: Rig) {
  test("widgets are found by role and name, and take clicks and text", async () => {
    const { session, page } = await rig.open();
    await page.getByRole("button", { name: "OK" }).click();
    await sent(session, "okay");
    await page.getByRole("checkbox", { name: "Gift wrap" }).check();
    await waitFor(session, "Value of View gift", 1);
    await session.hey("set Value of View gift of Window 0 to 0");
    await page.getByRole("checkbox", { name: "Gift wrap", checked: false }).waitFor();

    for (const name of ["File", "Recent", "It's $HOME"]) {
      await page.getByRole("menuitem", { name }).click();
    }
    await sent(session, "home");
    await page.getByRole("combobox", { name: "Size:" }).click();
    await page.getByRole("menuitemradio", { name: "Large", checked: false }).click();
    await eventually(() => page.getByRole("combobox", { name: "Size:" }).textContent()).toBe(
      "Large",
    );

    const field = page.getByRole("textbox", { name: "Name:" });
    for (const text of ["<b>Ada</b>", "Grace", ""]) {
      await field.fill(text);
      await waitFor(session, "Value of View name", text);
      await eventually(() => field.inputValue()).toBe(text);
    }
  });

  test("a screen reader's activation presses a button once, and the focus is announced", async () => {
    const { session, page, view } = await rig.open();
    const invoked = [];
    session.on("invoked", ({ message }) => invoked.push(message));
    await view.getByRole("button", { name: "OK" }).evaluate((button) => button.click());
    await view.getByRole("option", { name: "Row 2" }).evaluate((row) => row.click());
    const row = view.getByRole("option", { name: "Row 2", selected: true });
    const id = await row.getAttribute("id");
    expect(await page.locator(".sink").getAttribute("aria-activedescendant")).toBe(id);
    expect(invoked).toHaveLength(1);
  });

  test("states and values follow scripts, and an idle page asks for nothing", async () => {
    const [session, page] = await Promise.all([rig.session(), rig.newPage({})]);
    let reads = 0;
    page.on("websocket", (socket) =>
      socket.on("framesent", ({ payload }) => (reads += Number(payload.includes("maxChildren")))),
    );
    await page.clock.install();
    await page.goto(session.dashboardUrl);
    await page.getByRole("slider").waitFor();
    await session.hey("set Enabled of View ok of Window 0 to false");
    await session.hey("set Value of View amount of Window 0 to 42");
    await page.getByRole("button", { name: "OK", disabled: true }).waitFor();
    await page.locator("[role=slider][aria-valuenow='42'][aria-valuemax='100']").waitFor();

    await page.clock.runFor(1000);
    const before = reads;
    await page.clock.runFor(4000);
    expect(before).toBeGreaterThan(1);
    expect(reads).toBe(before);
  });

  test("a list of 5,000 rows has elements only for those in sight", async () => {
    const { session, view } = await rig.open(
      windowWith([listOf("rows", 5000), { class: "BButton" }]),
    );
    await session.hey("do ScrollToItem of View rows of Window 0 with 4000");
    const row = view.getByRole("option", { name: "Row 4000" });
    await row.click();
    await waitFor(session, "Selected of Item 4000 of View rows", true);
    expect(await row.getAttribute("aria-posinset")).toBe("4001");
    expect(await row.getAttribute("aria-setsize")).toBe("5000");
    expect(await view.getByRole("option").count()).toBeLessThan(25);
  });
}
