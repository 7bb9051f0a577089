// A real Chromium from PATH, driven by Playwright.
import { type Browser, type BrowserContextOptions, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { describeWith } from "./requires.js";

const CHROMIUM = {
  programs: ["chromium", "chromium-browser", "google-chrome"],
  install: "sudo apt install chromium",
};

/** It must talk to nothing but the test's own servers. */
const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Opens a page in a context of its own, which closes when the test is over. */
export type NewPage = (options?: BrowserContextOptions) => Promise<Page>;

async function pageIn(browser: Browser, options?: BrowserContextOptions) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 }, ...options });
  context.setDefaultTimeout(15_000);
  const faults: string[] = [];
  context.on("weberror", (fault) => faults.push(String(fault.error().stack)));
  context.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  return context.newPage();
}

/** Runs the tests that `define` declares in one browser. An exception in a page fails its test. */
export function describeInChromium(title: string, define: (newPage: NewPage) => void) {
  describeWith(CHROMIUM, title, (executablePath) => {
    let browser: Browser;
    beforeAll(async () => void (browser = await chromium.launch({ executablePath, args: FLAGS })));
    afterAll(() => browser.close());
    define((options) => pageIn(browser, options));
  });
}

/** Reads a page until it meets an expectation. */
export const eventually = <T>(read: () => T) =>
  expect.poll(read, { timeout: 15_000, interval: 25 });
