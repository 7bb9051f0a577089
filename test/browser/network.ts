import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { eventually } from "../support/browser.js";
import { temporaryFolder } from "../support/folders.js";
import { describeWith } from "../support/requires.js";
import { startProxy } from "./proxy.js";
import { expectCanvasToShow, get, order, type Rig, run, sent, visit } from "./rig.js";

const OPENSSL = { programs: ["openssl"], install: "sudo apt install openssl" };

function makeCertificate(openssl: string) {
  const cwd = temporaryFolder();
  const words = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1
    -subj /CN=test -addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out cert.pem`;
  execFileSync(openssl, words.split(/\s+/), { cwd, stdio: "pipe" });
  const file = `${cwd}/cert.pem`;
  return { file, key: readFileSync(`${cwd}/key.pem`), cert: readFileSync(file) };
}

export function networkTests(rig: Rig) {
  async function openBehindProxy() {
    const [session, page, proxy] = await Promise.all([
      rig.session(),
      rig.newPage(),
      startProxy(rig.server.url),
    ]);
    await visit(page, `${proxy.url}/sessions/${session.id}`);
    return { session, page, proxy };
  }

  test("it says that it is offline, drops input meanwhile, and catches up by itself", async () => {
    const { session, page, proxy } = await openBehindProxy();
    const box = await page.getByRole("checkbox").boundingBox();
    proxy.isDown = true;
    proxy.cut();
    await page.getByRole("status").getByText("Offline").waitFor();
    await page.mouse.click(box.x + 5, box.y + 5);
    await session.click("View ok of Window 0");
    await session.hey("set Title of Window 0 to Meanwhile");

    proxy.isDown = false;
    await page.getByRole("dialog", { name: "Meanwhile" }).waitFor();
    await expectCanvasToShow(page, session);
    expect(await get(session, "Value of View gift")).toBe(0);
    await page.getByRole("tab", { name: "Events" }).click();
    await page.getByRole("log", { name: "Events" }).getByText("'okay'").waitFor();
  });

  test("a frozen page whose proxy drops idle sockets repaints when it returns", async () => {
    const { session, page, proxy } = await openBehindProxy();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send("Debugger.enable");
    await devtools.send("Debugger.pause");
    for (const socket of proxy.tunnels) socket.setTimeout(50, () => socket.destroy());
    await eventually(() => proxy.tunnels.size).toBe(0);
    await session.hey("set Title of Window 0 to Thawed");

    await devtools.send("Debugger.disable");
    await page.getByRole("dialog", { name: "Thawed" }).waitFor();
    await expectCanvasToShow(page, session);
    await page.getByRole("button", { name: "OK" }).click();
    await sent(session, "okay");
  });

  describeWith(OPENSSL, "behind a TLS proxy at /a/b", (openssl) => {
    test.each(["", "/"])(
      'the dashboard, the SDK and the commands work with "%s" at the end',
      async (end) => {
        const certificate = makeCertificate(openssl);
        const proxy = await startProxy(rig.server.url, certificate);
        const session = await rig.session(order, "Orders");
        const page = await rig.newPage();
        await page.goto(proxy.url + end);
        await page.locator(".card img").waitFor();
        const link = await page.getByRole("link", { name: "Orders" }).getAttribute("href");
        await visit(page, link + end);
        await page.getByRole("button", { name: "OK" }).click();
        await sent(session, "okay");

        const env = { BEHEST_URL: proxy.url + end, NODE_EXTRA_CA_CERTS: certificate.file };
        const node = (...args: string[]) => run(process.execPath, args, env);
        const sdk = `import { Client } from "behest";
        console.log((await new Client().session("Orders").hey("get Title of Window 0")).result);`;
        const printed = await Promise.all([
          node("--input-type=module", "-e", sdk),
          node("bin/hey.js", "-o", "Orders", "get", "Title", "of", "Window", "0"),
          node("bin/behest.js", "click", "Orders", "View ok of Window 0"),
        ]);
        expect(printed).toEqual(["Order\n", "Order\n", "invoked 'okay'\n"]);
        expect(proxy.requested.filter((url) => !url.startsWith("/a/b"))).toEqual([]);
      },
    );
  });
}
