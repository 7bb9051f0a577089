// Behest beside a browser, a bare WebSocket, a bare Fastify route and a bare Node.
import { execFile } from "node:child_process";
import { once } from "node:events";
import http from "node:http";
import path from "node:path";
import { promisify } from "node:util";
import { WebSocket } from "ws";
import { withBrowser } from "./browser.js";
import {
  bytes,
  compare,
  isQuick,
  ms,
  spread,
  summarize,
  table,
  time,
  times,
  verdict,
} from "./measure.js";
import { withServer } from "./servers.js";
import {
  clickThenRead,
  formOf,
  inputToFrame,
  openMany,
  read,
  watch,
  withBehest,
  write,
} from "./work.js";

const isPng = (png) => png[1] === 0x50 && png.length > 1000;

/** The browser is measured by itself, as even its idle processes would take time from Behest. */
function measureBrowser() {
  return withBrowser(async ({ openForm, memory, version }) => {
    const fresh = await time(20, {
      run: openForm,
      check: async (page) => (await page.title()) === "Form",
      after: (page) => page.context().close(),
    });
    const page = await openForm();
    const box = page.locator("[name=check7]");
    let clicks = 0;
    const click = await time(100, {
      run: async () => (await box.click(), box.isChecked()),
      check: (on) => on === (++clicks % 2 === 1),
    });
    const png = await time(50, {
      before: (n) => page.locator("[name=field0]").fill(`text ${n}`),
      run: () => page.screenshot(),
      check: isPng,
    });
    const [before, count] = [await memory(), isQuick ? 2 : 10];
    for (let n = 0; n < count; n++) await openForm();
    return { fresh, click, png, version, memory: ((await memory()) - before) / count };
  });
}

function get(url) {
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  const run = () =>
    new Promise((resolve, reject) => {
      const receive = (response) => {
        let body = "";
        response.on("data", (chunk) => (body += chunk)).on("end", () => resolve(JSON.parse(body)));
      };
      http.get(url, { agent }, receive).on("error", reject);
    });
  return { run, check: ({ result }) => result === 0 };
}

async function echo(url) {
  const socket = new WebSocket(url);
  await once(socket, "open");
  const payload = Buffer.alloc(100);
  let answer;
  socket.on("message", (data) => answer(data));
  const run = () => new Promise((resolve) => ((answer = resolve), socket.send(payload)));
  return { run, check: (data) => data.length === payload.length };
}

/** It inherits no variables: one such as NODE_EXTRA_CA_CERTS slows both sides, and flatters the ratio. */
function node(args, env, output) {
  const run = () => promisify(execFile)(process.execPath, args, { env });
  return { run, check: ({ stdout }) => stdout === output };
}

export async function againstPeers() {
  const browser = await measureBrowser();
  console.log(`The browser is Chromium ${browser.version}.`);
  const row = table("Beside its peers", "Work", "Behest: median (p99)", "Peer", "Ratio", "Target");
  const faster = (work, ours, theirs, target) => {
    const ratio = theirs.median / ours.median;
    row(
      work,
      spread(ours),
      `Chromium: ${spread(theirs)}`,
      `${times(ratio)} faster`,
      verdict(times(target), ratio >= target),
    );
  };
  const within = (work, peer, [ours, theirs], target) => {
    const ratio = ours.median / theirs.median;
    row(
      work,
      spread(ours),
      `${peer}: ${spread(theirs)}`,
      `${times(ratio)} its time`,
      verdict(times(target), ratio <= target),
    );
  };

  await withBehest(async ({ openForm, memory }) => {
    await Promise.all((await openMany(500, openForm)).map((session) => session.close()));
    const [before, count] = [await memory(), isQuick ? 200 : 3000];
    for (const session of await openMany(count, openForm)) await read(session).run();
    const each = ((await memory()).rss - before.rss) / count;
    const ratio = browser.memory / each;
    row(
      "Memory for an idle session",
      bytes(each),
      `Chromium: ${bytes(browser.memory)}`,
      `${times(ratio)} less`,
      verdict("300×", ratio >= 300),
    );
  });

  await withBehest(async ({ url, openForm }) => {
    const session = await openForm();
    const opened = {
      check: async (made) => (await read(made).run()) === 0,
      after: (made) => made.close(),
    };
    faster(
      "A fresh session",
      await time(3000, { run: () => openForm(), ...opened }),
      browser.fresh,
      500,
    );
    faster(
      "A fork",
      await time(3000, { run: () => session.fork(), ...opened }),
      browser.fresh,
      500,
    );
    faster(
      "A fork after a change",
      await time(3000, { before: write(session).run, run: () => session.fork(), ...opened }),
      browser.fresh,
      500,
    );
    faster(
      "Click, then read the result",
      await time(10_000, clickThenRead(session)),
      browser.click,
      150,
    );

    const field = formOf(session).textControl("field0");
    const shot = {
      before: (n) => field.setText(`text ${n}`),
      run: () => formOf(session).screenshot(),
      check: isPng,
    };
    faster("A window's PNG after a change", await time(300, shot), browser.png, 4);

    await withServer("echo", async (peer) => {
      within(
        "One property read",
        "ws echo",
        await compare(30_000, read(session), await echo(peer.url)),
        2.5,
      );
    });
    await withServer("fastify", async (peer) => {
      const ours = get(`${session.url}/objects/Window:0/View:check0/Value`);
      within(
        "One read over REST",
        "Fastify",
        await compare(15_000, ours, get(`${peer.url}/value`)),
        1.5,
      );
    });
    within(
      "A stored write",
      "Ephemeral",
      await compare(6000, write(await openForm({ ephemeral: false })), write(session)),
      2,
    );

    const hey = [
      path.resolve(import.meta.dirname, "../../bin/hey.js"),
      "-o",
      session.id,
      "get",
      "Title",
      "of",
      "Window",
      "0",
    ];
    within(
      "Running `hey` once",
      "`node -e 0`",
      await compare(60, node(hey, { BEHEST_URL: url }, "Form\n"), node(["-e", "0"], {}, "")),
      2,
    );

    const [viewer, sizes] = [await watch(session), []];
    const frames = await time(400, inputToFrame(session, [viewer], sizes));
    viewer.close();
    row(
      "Input to frame at a viewer",
      spread(frames),
      "",
      "",
      verdict(`p99 under ${ms(16)}`, frames.p99 < 16),
    );
    const { max } = summarize(sizes);
    row(
      "A button press at a viewer",
      `at most ${bytes(max)}`,
      "",
      "",
      verdict("under 5 KB", max < 5000),
    );
  });
}
