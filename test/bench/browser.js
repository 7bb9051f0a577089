// The peer that Behest is held against: Playwright with Chromium, on the same form.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { adviceOn, CHROMIUM, findProgram, HEADLESS_SHELL } from "../support/installed.js";
import { formHtml } from "./form.js";

export async function withBrowser(work) {
  const wanted = process.argv.includes("--shell") ? HEADLESS_SHELL : CHROMIUM;
  const executablePath = findProgram(wanted);
  if (!executablePath) throw new Error(adviceOn(wanted));
  const browser = await chromium.launch({ executablePath, args: CHROMIUM.args });
  const openForm = async () => {
    const context = await browser.newContext({ viewport: { width: 640, height: 480 } });
    const page = await context.newPage();
    await page.setContent(formHtml);
    return page;
  };
  try {
    return await work({ openForm, memory: () => memoryOf(browser), version: browser.version() });
  } finally {
    await browser.close();
  }
}

/** The browser's processes together, with shared pages counted once. Only Linux can tell. */
async function memoryOf(browser) {
  if (!existsSync("/proc/self/smaps_rollup")) return NaN;
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const running = new Set(readdirSync("/proc"));
  const sizes = processInfo
    .filter(({ id }) => running.has(String(id)))
    .map(({ id }) =>
      Number(/^Pss:\s+(\d+)/m.exec(readFileSync(`/proc/${id}/smaps_rollup`, "utf8"))?.[1] ?? 0),
    );
  return sizes.reduce((sum, kibibytes) => sum + kibibytes * 1024, 0);
}
