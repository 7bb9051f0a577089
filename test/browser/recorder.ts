import type { Page } from "playwright-core";
import { expect, test } from "vitest";
import { walk } from "../../clients/dashboard/common/nodes.js";
import type { Session } from "../../clients/sdk/index.js";
import { root } from "../support/programs.js";
import { onPage, order, type Rig, run, sent } from "./rig.js";

const HOSTILE = `-x '$(echo 1)' "\`a\`" \\ é=5`;
const KEPT = ["text", "value", "marked", "selected", "selection", "open", "clipboard", "focus"];

const other = { class: "BWindow", title: "Other", frame: [480, 300, 600, 400] };
const twoWindows = { ...order, windows: [...order.windows, other] };

async function stateOf(session: Session) {
  return [...walk(await session.tree())]
    .filter(({ role }) => role !== "scrollbar")
    .map(({ specifier, state }) => [specifier, KEPT.map((key) => state[key])]);
}

async function messagesOf(session: Session) {
  const { lastEvent } = await session.describe();
  const codes = [];
  for await (const event of session.events({ after: 0 })) {
    if (event.type === "invoked") codes.push(event.message.what);
    if (event.id === lastEvent) return codes;
  }
}

async function record(page: Page, act: () => Promise<void>) {
  await page.getByRole("tab", { name: "Recorder" }).click();
  await page.getByRole("button", { name: "Record" }).click();
  await act();
  await page.getByRole("button", { name: "Stop" }).click();
  await page.getByRole("button", { name: "Record" }).waitFor();
  const script = page.getByRole("log", { name: "Recording" });
  const shell = await script.textContent();
  await page.getByRole("radio", { name: "SDK test" }).check();
  await script.getByText("node:test").waitFor();
  return { shell, sdk: await script.textContent() };
}

async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...(await onPage(page, ...from)));
  await page.mouse.down();
  await page.mouse.move(...(await onPage(page, ...to)), { steps: 3 });
  await page.mouse.up();
}

export function recorderTests(rig: Rig) {
  function replayShell(script: string, { reference }: Session) {
    const commands = ["hey", "behest"].map(
      (name) => `${name}() { "$NODE" "$BIN/${name}.js" "$@"; }`,
    );
    const env = { BEHEST_URL: rig.server.url, NODE: process.execPath, BIN: `${root}/bin` };
    return run("sh", ["-c", [...commands, script].join("\n"), "recording", reference], env);
  }

  function replaySdk(script: string, { reference }: Session) {
    const env = { BEHEST_URL: rig.server.url, BEHEST_SESSION: reference };
    return run(process.execPath, ["--input-type=module", "-e", script], env);
  }

  test("both scripts replay to the same state in a window of another size and place", async () => {
    const { session, page, view } = await rig.open();
    const { shell, sdk } = await record(page, async () => {
      await view.getByRole("textbox").click();
      await page.keyboard.type(HOSTILE);
      await page.keyboard.press("Backspace");
      await view.getByRole("checkbox").click();
      await view.getByRole("slider").click();
      await view.getByRole("combobox").click();
      await view.getByRole("menuitemradio", { name: "Large" }).click();
      await view.getByRole("option", { name: "Row 2" }).click();
      for (const name of ["File", "Recent", "It's"])
        await view.getByRole("menuitem", { name }).click();
      await sent(session, "home");
    });
    expect(shell).toContain('hey -s "$session" do View gift of Window Order\n');
    expect(sdk).toContain('await session.click("View gift of Window Order");');
    expect(sdk).toContain('{ property: "Value of View size of Window Order", equals: "Large" }');
    expect(shell + sdk).not.toMatch(/--at|\bat:/);

    const replays = Object.entries({ shell: replayShell, sdk: replaySdk }).map(
      async ([name, replay]) => {
        const copy = await rig.session(order);
        await copy.hey("set Frame of Window 0 to BRect(150,60,620,470)");
        await replay({ shell, sdk }[name], copy);
        expect(await stateOf(copy)).toEqual(await stateOf(session));
        expect(await messagesOf(copy)).toEqual(await messagesOf(session));
      },
    );
    await Promise.all(replays);
  });

  test("it names a caret, a scroll, a window's move and its close box, and drops what did nothing", async () => {
    const { session, page, view } = await rig.open(twoWindows);
    const { sdk } = await record(page, async () => {
      await view.getByRole("textbox").click();
      await page.keyboard.type("one two");
      await view.getByRole("textbox").dblclick({ position: { x: 8, y: 8 } });
      await page.keyboard.type("1");
      await view.getByRole("menuitem", { name: "File" }).click();
      await page.mouse.click(...(await onPage(page, 600, 20)));
      await view.getByRole("option", { name: "Row 1", exact: true }).hover();
      await page.mouse.wheel(0, 100);
      await session.wait({ property: "Value of View _VSB_ of Window Order", not: 0 });
      await drag(page, [85, 25], [105, 35]);
      await page.mouse.click(...(await onPage(page, 486, 285)));
      await session.wait({ gone: "Window Other" });
    });
    expect(sdk).not.toContain("MenuItem");

    const copy = await rig.session(twoWindows);
    await replaySdk(sdk, copy);
    expect(await stateOf(copy)).toEqual(await stateOf(session));
    expect(await copy.screenshot()).toEqual(await session.screenshot());
  });
}
