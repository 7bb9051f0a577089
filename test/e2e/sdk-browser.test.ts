import path from "node:path";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { describeInChromium } from "../support/browser.js";
import { useServer } from "../support/server.js";

const server = useServer();
let bundle;

beforeAll(async () => {
  bundle = await build({
    absWorkingDir: path.resolve(import.meta.dirname, "../.."),
    entryPoints: ["clients/sdk/index.ts"],
    platform: "browser",
    globalName: "behest",
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
});

test("all of the SDK is at most 60 KB, minified and gzipped, and holds no server code", () => {
  expect(gzipSync(bundle.outputFiles[0].contents).length).toBeLessThanOrEqual(60_000);
  const foreign = Object.keys(bundle.metafile.inputs).filter((file) =>
    file.startsWith("services/"),
  );
  expect(foreign).toEqual([]);
});

describeInChromium("the SDK in a browser", (newPage) => {
  /** A page of the server's own origin, with the SDK as the global `behest`. */
  async function pageWithSdk() {
    const page = await newPage({ bypassCSP: true });
    await page.goto(`${server.url}/healthz`);
    await page.addScriptTag({ content: bundle.outputFiles[0].text });
    return page;
  }

  test("drives the editor", async () => {
    const page = await pageWithSdk();
    const files = await page.evaluate(async (url) => {
      const client = new globalThis.behest.Client({ url });
      const session = await client.createSession({ app: "editor", ephemeral: true });
      await session.window("Untitled").textView().type("Hello");
      await session.window("Untitled").menu("File", "Close").click();
      await session.alert().button("Save").click();
      return session.application().get("files");
    }, server.url);
    expect(files).toEqual([{ name: "Untitled", text: "Hello" }]);
  });

  test("is the application that another client tests", async () => {
    const session = await server.open({});
    const page = await pageWithSdk();
    const application = async ({ url, id }) => {
      const { BAlert, BWindow, Client } = globalThis.behest;
      const app = new Client({ url }).session(id);
      const children = [{ class: "BButton", label: "Ask", message: "ask " }];
      const window = await app.create(BWindow, { title: "Unasked", children });
      const ask = async () => {
        const alert = await app.create(BAlert, { text: "Well?", buttons: ["No", "Yes"] });
        await window.setTitle(`Answered ${await alert.go()}`);
      };
      await window.onMessage(ask, { deadline: 60_000 });
    };
    await page.evaluate(application, { url: server.url, id: session.id });
    await session.button("Ask").click();
    await session.alert().button("Yes").click();
    expect(await session.window().title()).toBe("Answered 1");
  });
});
