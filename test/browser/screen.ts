import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { Client } from "../../clients/sdk/index.js";
import { eventually } from "../support/browser.js";
import { Pixels } from "../support/pixels.js";
import { root } from "../support/programs.js";
import { startTestServer } from "../support/server.js";
import {
  expectCanvasToShow,
  onPage,
  order,
  type Rig,
  sent,
  status,
  visit,
  windowWith,
} from "./rig.js";

const speck = windowWith([
  { class: "BCheckBox", name: "speck", message: "hit!", frame: [301, 301, 303, 303] },
]);

export function screenTests(rig: Rig) {
  test("the canvas and the page show the server's PNG, pixel for pixel, as it changes", async () => {
    const { session, page } = await rig.open();
    await expectCanvasToShow(page, session);
    await session.input([
      { type: "type", target: "View name of Window 0", text: "Žluťoučký" },
      { type: "click", target: "Menu File of MenuBar of Window 0" },
    ]);
    await expectCanvasToShow(page, session);
    const shown = Pixels.of(await page.locator("canvas").screenshot());
    expect(shown.differenceFrom(Pixels.of(await session.screenshot()))).toBeUndefined();
  });

  test.each([1, 1.5, 2])(
    "at pixel ratio %d a click hits a 3-pixel target, scaled and scrolled, and frames are sharp",
    async (deviceScaleFactor) => {
      const options = { deviceScaleFactor, viewport: { width: 500, height: 500 } };
      const { session, page } = await rig.open(speck, options);
      const hitFrom = async (x: number, y: number) => {
        const { lastEvent } = await session.describe();
        await page.mouse.click(...(await onPage(page, x, y)));
        await sent(session, "hit!", lastEvent);
      };
      await page.evaluate(() => scrollTo(0, 77));
      expect((await page.locator("canvas").boundingBox()).width).toBeLessThan(500);
      await hitFrom(342, 342);

      await page.getByRole("button", { name: "Actual size" }).click();
      await page.locator("behest-view .room").evaluate((room) => room.scrollTo(53, 61));
      await hitFrom(342, 342);
      await expectCanvasToShow(page, session, Math.ceil(deviceScaleFactor));
    },
  );

  test("it follows the screen's size, and says when the session has ended or never was", async () => {
    const { session, page, view } = await rig.open();
    await session.script({ verb: "set", target: "Screen", args: { data: [500, 420] } });
    await eventually(() => page.locator("canvas").boundingBox()).toMatchObject({ width: 500 });

    await session.close();
    await view.getByText("The session has ended").waitFor();
    expect(await view.getByRole("button").count()).toBe(0);
    expect(await page.getByRole("button", { name: "Send keys" }).isDisabled()).toBe(true);
    await page.reload();
    await status(page, "missing");
  });

  test("the example page embeds a session in another origin", async () => {
    let html = "";
    const site = createServer((_, response) =>
      response.setHeader("content-type", "text/html").end(html),
    );
    await once(site.listen(0, "127.0.0.1"), "listening");
    const origin = `http://127.0.0.1:${site.address().port}`;
    const server = await startTestServer({ allowOrigin: [origin] });
    const client = new Client({ url: server.url });
    onTestFinished(async () => {
      site.close().closeAllConnections();
      client.close();
      await server.close();
    });
    html = readFileSync(`${root}/examples/embed/index.html`, "utf8");
    html = html.replaceAll("http://127.0.0.1:7420", server.url);
    await client.createSession({ name: "Gallery", document: order, ephemeral: true });
    const other = await client.createSession({ document: speck, ephemeral: true });

    const page = await rig.newPage();
    await visit(page, origin);
    await page.getByRole("button", { name: "OK" }).click();
    await page.getByText("Last message: okay").waitFor();

    await page
      .locator("behest-view")
      .evaluate((view, id) => view.setAttribute("session", id), other.id);
    await page.getByRole("checkbox", { name: "speck" }).waitFor();
    await expectCanvasToShow(page, other);
  });
}
