import { EventEmitter, once } from "node:events";
import { PNG } from "pngjs";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  ApplicationError,
  B_QUIT_REQUESTED,
  BAlert,
  BPopUpMenu,
  BWindow,
  Client,
  fourCC,
} from "../../clients/sdk/index.js";
import { clientBehindProxy } from "../support/flaky-proxy.js";
import { temporaryFolder } from "../support/folders.js";
import { startTestServer, useServer } from "../support/server.js";

const server = useServer();
const never = () => new Promise(() => undefined);

function connect() {
  const client = new Client({ url: server.url });
  onTestFinished(() => client.close());
  return client;
}

/** A window that one client builds and runs, and another client's view of the same session. */
async function build(client = connect()) {
  const app = await client.createSession({ document: {}, ephemeral: true });
  const window = await app.create(BWindow, {
    title: "Remote",
    frame: [50, 50, 350, 350],
    children: [
      { class: "BButton", label: "Add", message: "incr", frame: [5, 5, 80, 35] },
      { class: "BStringView", name: "total", text: "0", frame: [5, 40, 200, 60] },
      { class: "BListView", items: ["a", "b"], frame: [5, 70, 100, 120] },
      { class: "BView", name: "canvas", frame: [5, 130, 24, 149] },
    ],
  });
  const total = app.stringView("total");
  const increment = async () => total.setText(String(Number(await total.text()) + 1));
  const user = server.client.session(app.id);
  return { app, window, total, increment, user, shown: () => user.stringView("total").text() };
}

const close = (session) => session.window("Remote").postMessage(B_QUIT_REQUESTED);

describe("messages", () => {
  test("another client's click includes the handler and its requests, 1,000 times", async () => {
    const { window, increment, user, shown } = await build();
    await window.onMessage("incr", increment, { deadline: 60_000 });
    for (let clicks = 1; clicks <= 1000; clicks++) {
      await user.button("Add").click();
      expect(await shown()).toBe(String(clicks));
    }
  }, 60_000);

  test("the handlers of one request run one after another", async () => {
    const { app, increment, user, shown } = await build();
    await app.onMessage(increment);
    await user.button("Add").click({ clicks: 5 });
    expect(await shown()).toBe("5");
  });

  test("a handler may set off further handlers, awaited or not", async () => {
    const { window, increment, user, shown } = await build();
    const next = { incr: "two ", "two ": "thre" };
    await window.hook({
      async messageReceived({ what }) {
        await increment();
        if (what === fourCC("incr")) await window.postMessage(next.incr);
        if (what === fourCC("two ")) void window.postMessage(next["two "]);
      },
    });
    await user.button("Add").click();
    expect(await shown()).toBe("3");
  });

  test("a handler gets the message and its sender, until it is taken away", async () => {
    const { app, user } = await build();
    const heard = [];
    const stop = await app.button("Add").onMessage(async (message, source) => {
      heard.push([message.what, await source.get("label")]);
    });
    await app.listView().onMessage(() => heard.push("the list"));
    await app.onMessage("othr", () => heard.push("another"));
    await user.button("Add").click();
    stop();
    await app.button("Add").click();
    expect(heard).toEqual([[fourCC("incr"), "Add"]]);
  });
});

describe("hooks", () => {
  test("window, selection and mouse hooks come with their arguments", async () => {
    const { app, window, user } = await build();
    const heard = [];
    await window.hook({ frameResized: (width, height) => heard.push([width, height]) });
    await app
      .listView()
      .hook({ selectionChanged: async () => heard.push(await app.listView().selection()) });
    await app.view("canvas").hook({ mouseDown: (where) => heard.push(where) });
    await user.window().resizeTo(200, 250);
    await user.listView().select("b");
    await user.view("canvas").click({ at: [3, 4] });
    expect(heard).toEqual([[200, 250], [1], [3, 4]]);
  });

  test("a hook that the class does not describe is refused", async () => {
    const { window } = await build();
    await expect(window.hook({ quitRequest: () => true })).rejects.toThrow(
      'Did you mean "quitRequested"?',
    );
  });

  test.each([
    [false, true],
    [true, false],
    [undefined, false],
  ])("where quitRequested gives %s, the window's staying is %s", async (verdict, stays) => {
    const { window, user } = await build();
    await window.hook({ quitRequested: () => verdict });
    await close(user);
    expect(await user.window().exists()).toBe(stays);
  });

  test("a handler that awaits an alert holds no reply, and the answer waits for its end", async () => {
    const { app, window, increment, user, shown } = await build();
    const quitRequested = async () => {
      const alert = await app.create(BAlert, { text: "Close?", buttons: ["Stay", "Close"] });
      const answer = await alert.go();
      await increment();
      return answer === 1;
    };
    await window.hook({ quitRequested }, { deadline: 60_000 });
    await close(user);
    await user.alert().button("Stay").click();
    expect(await shown()).toBe("1");
    await close(user);
    await user.alert().button("Close").click();
    expect(await user.window().exists()).toBe(false);
  });

  test("a handler can await a pop-up menu, or a wait", async () => {
    const { app, total, user, shown } = await build();
    const menu = await app.create(BPopUpMenu, { items: [{ label: "Cut" }, { label: "Copy" }] });
    const mouseUp = async () => {
      const item = await menu.go([200, 200], false, true);
      await total.setText(await item.label());
      await total.waitFor("text", { equals: "Next" });
      await total.setText("Done");
    };
    await app.view("canvas").hook({ mouseUp }, { deadline: 60_000 });
    await user.view("canvas").rightClick();
    await user.popUpMenu().menu("Copy").click();
    expect(await shown()).toBe("Copy");
    await user.stringView().setText("Next");
    await user.stringView().waitFor("text", { equals: "Done" });
  });

  test("a client hears the message that ends its session", async () => {
    const { app, user } = await build();
    await app.button().setMessage(B_QUIT_REQUESTED);
    await app.button().setTarget(app.application());
    let heard;
    const hearing = new Promise((resolve) => (heard = resolve));
    await app.onMessage(heard);
    await user.button().click();
    expect((await hearing).what).toBe(B_QUIT_REQUESTED);
  });
});

describe("drawing", () => {
  async function pixelOf(session, x, y) {
    const png = PNG.sync.read(Buffer.from(await session.view("canvas").screenshot()));
    const at = 4 * (y * png.width + x);
    return [...png.data.subarray(at, at + 3)];
  }

  test("a view keeps its picture, and asks again when it is invalidated or resized", async () => {
    const { app, user } = await build();
    const asked = [];
    let color = [255, 0, 0];
    await app.view("canvas").hook({
      draw(pen, bounds) {
        asked.push(bounds);
        pen.setHighColor(color);
        pen.fillRect(bounds);
      },
    });
    expect(await pixelOf(user, 19, 19)).toEqual([255, 0, 0]);
    color = [0, 0, 255];
    expect(await pixelOf(user, 19, 19)).toEqual([255, 0, 0]);
    await user.view("canvas").invalidate();
    expect(await pixelOf(user, 19, 19)).toEqual([0, 0, 255]);
    await user.view("canvas").resizeTo(39, 29);
    expect(await pixelOf(user, 39, 29)).toEqual([0, 0, 255]);
    expect(asked.map((bounds) => bounds[2])).toEqual([19, 19, 39]);
    expect(await pixelOf(await user.fork(), 39, 29)).toEqual([0, 0, 255]);
    expect((await user.view("canvas").tree()).state).not.toHaveProperty("picture");
  });

  test("shapes, gradients, bitmaps and overlays are replayed", async () => {
    const { app, user } = await build();
    await app.view("canvas").hook({
      draw(pen) {
        pen.fillRect([0, 0, 19, 4], {
          start: [0, 0],
          end: [19, 0],
          colors: ["#00ff00", "#00ff00"],
        });
        pen.drawBitmap({ bounds: [0, 0, 0, 0], bits: Uint8Array.of(9, 8, 7, 255) }, [0, 5, 19, 9]);
        pen.fillShape([["moveTo", [0, 10]], ["lineTo", [20, 10]], ["lineTo", [0, 30]], ["close"]]);
      },
      drawAfterChildren: (pen) => pen.fillRect([0, 15, 19, 19], "B_SOLID_LOW"),
    });
    const column = await Promise.all([2, 7, 12, 17].map((y) => pixelOf(user, 2, y)));
    expect(column).toEqual([
      [0, 255, 0],
      [9, 8, 7],
      [0, 0, 0],
      [255, 255, 255],
    ]);
  });

  test.each([
    [(pen) => pen.fillRct([0, 0, 1, 1]), "Did you mean fillRect?"],
    [(pen) => pen.fillRect([0, 0]), "[0].fillRect[0]: Expected a rectangle"],
    [(pen) => pen.setScale(0), "A scale must be above 0"],
    [
      (pen) => pen.drawBitmap({ bounds: [0, 0, 4000, 4000], bits: new Uint8Array(4) }),
      "four bytes",
    ],
  ])("a bad drawing call is a fault that names it (%#)", async (draw, reason) => {
    const { app } = await build();
    await expect(app.view("canvas").hook({ draw })).rejects.toThrow(reason);
  });
});

describe("a client in trouble", () => {
  test("a handler that throws fails the request, as a hosted hook does", async () => {
    const { app, user } = await build();
    const [faults, own] = [[], []];
    user.on("fault", ({ detail }) => faults.push(detail));
    await app.onMessage(() => Promise.reject(new Error("Oops")), {
      onError: (e) => own.push(e.message),
    });
    await expect(user.button("Add").click()).rejects.toThrow(ApplicationError);
    expect([faults, own]).toEqual([["A client's messageSent: Oops"], ["Oops"]]);
    expect(await user.window().title()).toBe("Remote");
  });

  test("one that hangs holds only its own reply, and its death frees that", async () => {
    const client = connect();
    const { app, window, user, shown } = await build(client);
    await app.onMessage(never, { deadline: 60_000 });
    await window.hook({ quitRequested: never }, { deadline: 60_000 });
    const requests = [user.button("Add").click(), close(user)];
    expect(await shown()).toBe("0");
    client.close();
    await Promise.all(requests);
    expect(await user.window().exists()).toBe(false);
  });

  test("past its deadline a window stays, and closes when it is asked again", async () => {
    const { window, user } = await build();
    await window.hook({ quitRequested: never }, { deadline: 10 });
    await close(user);
    expect(await user.window().exists()).toBe(true);
    await close(user);
    expect(await user.window().exists()).toBe(false);
  });

  test("a late yes still closes the window", async () => {
    const { window, user } = await build();
    let agree;
    const verdict = new Promise((resolve) => (agree = resolve));
    await window.hook({ quitRequested: () => verdict }, { deadline: 10 });
    await close(user);
    agree(true);
    await user.window().wait("gone");
  });

  test("hooks survive dropped connections, and no call is lost or repeated", async () => {
    const { client, cut } = await clientBehindProxy(server.url);
    const { app, increment, user, shown } = await build(client);
    await app.onMessage(increment, { deadline: 60_000 });
    for (let clicks = 1; clicks <= 5; clicks++) {
      cut();
      await user.button("Add").click();
      expect(await shown()).toBe(String(clicks));
    }
  });

  test("hooks come back with a stored session after a restart", async () => {
    const data = temporaryFolder();
    const first = await startTestServer({ data });
    const { client, cut, route } = await clientBehindProxy(first.url);
    const app = await client.createSession({
      document: { windows: [{ children: [{ class: "BView" }] }] },
    });
    const view = new EventEmitter();
    await app.view().hook({ draw: () => view.emit("drawn") });
    const drawnAgain = once(view, "drawn");
    await first.close();
    const second = await startTestServer({ data });
    onTestFinished(() => second.close());
    route.to = second.url;
    cut();
    await expect(drawnAgain).resolves.toEqual([]);
  });
});
