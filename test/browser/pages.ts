import { expect, test } from "vitest";
import { eventually } from "../support/browser.js";
import { get, order, type Rig, status, visit, waitFor, windowWith } from "./rig.js";

export function pageTests(rig: Rig) {
  const { server } = rig;

  test("the list follows the server, shows thumbnails, and ends a session", async () => {
    const page = await rig.newPage({});
    await page.clock.install();
    const response = await page.goto(server.url);
    expect(response.headers()["content-security-policy"]).toContain("default-src 'none'");
    await page.getByText("No sessions yet").waitFor();

    const session = await rig.session(order, "Orders");
    await page.clock.runFor(2000);
    const card = page.getByRole("listitem").filter({ hasText: "Orders" });
    await eventually(() => card.locator("img").evaluate((img) => img.naturalWidth)).toBe(640);
    await card.getByRole("button", { name: "End Orders" }).click();
    await page.getByRole("button", { name: "End session" }).click();
    await page.getByText("No sessions yet").waitFor();
    await expect(session.describe()).rejects.toMatchObject({ status: 404 });
  });

  test("a session is made from a dropped file or an app, and a bad file is explained", async () => {
    const page = await rig.newPage();
    const drop = async (name: string, text: string) => {
      await page.getByRole("heading", { name: "New session" }).evaluate(
        (target, [name, text]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], name));
          target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
        },
        [name, text],
      );
    };
    await page.goto(server.url);
    await page.getByRole("button", { name: "editor" }).click();
    await page.getByRole("dialog", { name: "Untitled" }).waitFor();
    await page.getByRole("button", { name: "End the session" }).click();
    await page.getByRole("button", { name: "End session" }).click();
    await status(page, "ended");

    await page.getByRole("link", { name: "Behest" }).click();
    await page.getByText("No sessions yet").waitFor();

    await drop("bad.yaml", "windows: [{ class: BWindow, titel: Notes }]");
    expect(await page.getByRole("alert").textContent()).toMatch(/bad\.yaml.*titel.*title/s);
    await drop("notes.yaml", "windows: [{ class: BWindow, title: Notes }]");
    await page.getByRole("dialog", { name: "Notes" }).waitFor();
    await server.client.session("notes").close();
  });

  test("the inspector picks on the screen, edits properties and copies the specifier", async () => {
    const { session, page, view } = await rig.open(order);
    const box = await view.getByRole("checkbox").boundingBox();
    await page.getByRole("button", { name: "Pick an object" }).click();
    await page.mouse.click(box.x + 5, box.y + 5);
    await page.getByRole("treeitem", { name: "BCheckBox gift", selected: true }).waitFor();
    expect(await get(session, "Value of View gift")).toBe(0);

    const edit = async (name: string, text: string) => {
      const field = page
        .getByRole("region", { name: "Properties" })
        .getByLabel(name, { exact: true });
      await field.fill(text);
      await field.press("Enter");
    };
    await edit("label", "42");
    await waitFor(session, "Label of View gift", "42");
    await edit("frame", "[1, 2]");
    expect(await page.getByRole("alert").textContent()).toContain("rect");
    await page.getByRole("button", { name: "Copy the specifier" }).click();
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toBe(
      "View gift of Window Order",
    );

    await page.getByRole("tree", { name: "Objects" }).press("ArrowDown");
    await page.getByRole("heading", { name: "BSlider" }).waitFor();
  });

  test("the console completes, runs and recalls commands, and the log shows their events", async () => {
    const { page } = await rig.open();
    await page.getByRole("tab", { name: "Console" }).click();
    const prompt = page.getByRole("combobox", { name: "hey command" });
    const completeTo = async (typed: string, offer: string) => {
      await prompt.pressSequentially(typed);
      await page.getByRole("option", { name: offer }).first().waitFor();
      await prompt.press("Tab");
    };
    await completeTo("g", "get");
    await completeTo("Labe", "Label of");
    await completeTo("ok", "View ok of Window Order");
    await prompt.press("Enter");
    const replies = page.getByRole("log", { name: "Replies" });
    await replies.getByText('"result" (B_STRING_TYPE) : "OK"').waitFor();

    for (const line of ["hey any do View ok of Window 0", "do View okk of Window 0"]) {
      await prompt.fill(line);
      await prompt.press("Enter");
    }
    await replies.getByText("invoked 'okay'").waitFor();
    await replies.getByText('No View "okk"').waitFor();
    for (let n = 0; n < 3; n++) await prompt.press("ArrowUp");
    await eventually(() => prompt.inputValue()).toBe("get Label of View ok of Window Order");

    await page.getByRole("tab", { name: "Events" }).click();
    await page.getByRole("log", { name: "Events" }).getByText("'okay'").waitFor();
  });

  test("users' text stays text, and a phone's width needs no sideways scrolling", async () => {
    const markup = `<img src=x onerror="throw 1">${"long".repeat(15)}`;
    const document = windowWith([{ class: "BButton", name: markup, label: markup }], {
      title: markup,
    });
    const session = await rig.session(document, markup);
    const page = await rig.newPage({ viewport: { width: 360, height: 740 } });
    const width = () => page.evaluate(() => window.document.documentElement.scrollWidth);
    await visit(page, `${server.url}/sessions/${encodeURIComponent(markup)}/`);

    await page.getByRole("treeitem", { name: "BButton" }).click();
    await page.getByRole("heading", { name: markup }).waitFor();
    expect(await page.locator("img").count()).toBe(0);
    expect(await width()).toBe(360);

    await page.goto(server.url);
    expect(await page.getByRole("link", { name: markup }).getAttribute("href")).toContain(
      session.id,
    );
    expect(await width()).toBe(360);
  });
}
