// A real Chromium from PATH, driven by Playwright.
import {
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  chromium,
  type Page,
} from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished } from "vitest";
import { CHROMIUM, findProgram, HEADLESS_SHELL } from "./installed.js";
import { describeWith } from "./requires.js";

const DEFAULTS = {
  viewport: { width: 1080, height: 600 },
  permissions: ["clipboard-read", "clipboard-write"],
  // The tests' TLS proxy signs its own certificate.
  ignoreHTTPSErrors: true,
};

/** Opens a page until the test is over. With options it gets a context of its own, which is slower. */
export type NewPage = (options?: BrowserContextOptions) => Promise<Page>;

async function pageIn(context: BrowserContext, isOwn: boolean) {
  const page = await context.newPage();
  page.setDefaultTimeout(15_000);
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(String(error.stack)));
  page.on("console", (message) => {
    if (message.text().includes("Content Security Policy")) faults.push(message.text());
  });
  onTestFinished(async () => {
    await (isOwn ? context : page).close();
    expect(faults).toEqual([]);
  });
  return page;
}

/** Runs the tests that `define` declares in one browser. An exception in a page fails its test. */
export function describeInChromium(title: string, define: (newPage: NewPage) => void) {
  const wanted = findProgram(HEADLESS_SHELL) ? HEADLESS_SHELL : CHROMIUM;
  describeWith(wanted, title, (executablePath) => {
    let browser: Browser;
    let shared: BrowserContext;
    const newContext = (options = {}) => browser.newContext({ ...DEFAULTS, ...options });
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: CHROMIUM.args });
      shared = await newContext();
    });
    afterAll(() => browser.close());
    define(async (options) => pageIn(options ? await newContext(options) : shared, !!options));
  });
}

/** Reads a page until it meets an expectation. */
export const eventually = <T>(read: () => T) =>
  expect.poll(read, { timeout: 15_000, interval: 25 });
