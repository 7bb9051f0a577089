import { expect, test } from "vitest";
import { useServer } from "../support/server.js";
import { startProxy } from "./proxy.js";
import { expectCanvasToShow, get, order, type Rig, sent, visit } from "./rig.js";

const token = "the operator's secret";

export function accessTests(rig: Rig) {
  const server = useServer({ token });

  async function signIn(page, given: string) {
    await page.getByLabel("Token").fill(given);
    await page.getByRole("button", { name: "Sign in" }).click();
  }

  test("the page asks for the token, keeps it out of URLs, and forgets it on request", async () => {
    const [session, proxy, page] = await Promise.all([
      server.open(order, "Orders"),
      startProxy(server.url),
      rig.newPage(),
    ]);
    await page.goto(proxy.url);
    await signIn(page, "wrong");
    await page.getByRole("alert").getByText("token").waitFor();
    await signIn(page, token);
    await page.locator(".card img").waitFor();
    await page.getByRole("link", { name: "Orders" }).click();
    await page.getByRole("button", { name: "OK" }).click();
    await sent(session, "okay");
    await expectCanvasToShow(page, session);
    expect(proxy.requested.join()).not.toMatch(/secret|token/);

    await page.getByRole("button", { name: "Sign out" }).click();
    await page.getByRole("heading", { name: "Sign in" }).waitFor();
  });

  test("a shared link gives a page that watches and cannot change anything", async () => {
    const [session, proxy, owner, guest] = await Promise.all([
      server.open(order),
      startProxy(server.url),
      rig.newPage(),
      rig.newPage(),
    ]);
    await owner.goto(`${proxy.url}/sessions/${session.id}`);
    await signIn(owner, token);
    await owner.getByRole("button", { name: "Share" }).click();
    await owner.getByRole("button", { name: "Copy", exact: true, disabled: false }).waitFor();
    const link = await owner.getByRole("textbox", { name: "View-only link" }).inputValue();

    await visit(guest, link);
    await guest.getByText("View only").waitFor();
    expect(guest.url()).toBe(link.replace(/#.*/, ""));
    expect(proxy.requested.join()).not.toContain(link.replace(/.*=/, ""));
    for (const name of ["Send keys", "Share", "End the session"]) {
      expect(await guest.getByRole("button", { name }).isDisabled()).toBe(true);
    }
    await guest.getByRole("checkbox", { name: "Gift wrap" }).click({ force: true });
    await guest.getByRole("treeitem", { name: "BButton" }).click();
    expect(await guest.getByLabel("label", { exact: true }).isEditable()).toBe(false);

    await session.hey("set Title of Window 0 to Watched");
    await guest.reload();
    await guest.getByRole("dialog", { name: "Watched" }).waitFor();
    await expectCanvasToShow(guest, session);
    expect(await get(session, "Value of View gift")).toBe(0);
  });
}
