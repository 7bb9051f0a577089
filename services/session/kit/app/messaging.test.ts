import { expect, test, vi } from "vitest";
import { launch, mount } from "../../../../test/support/kit.js";
import { Desktop } from "../host.js";
import * as kit from "../index.js";
import {
  BApplication,
  BControl,
  BHandler,
  BMessage,
  BMessenger,
  BView,
  BWindow,
  fourCC,
} from "../index.js";

class Listener extends BHandler {
  heard: BMessage[] = [];
  override messageReceived(message) {
    this.heard.push(message);
  }
  codes = () => this.heard.map(({ what }) => what);
}

function withListener(...children) {
  const ui = mount(...children);
  const listener = new Listener();
  ui.run(() => ui.window.addHandler(listener));
  return { ui, listener };
}

test("messages arrive as copies, in order, and never inside the call that posts them", () => {
  const { ui, listener } = withListener();
  ui.run(() => {
    const message = new BMessage(1);
    ui.window.postMessage(message, listener);
    message.what = 2;
    ui.window.postMessage(message, listener);
    expect(listener.heard).toEqual([]);
  });
  expect(listener.codes()).toEqual([1, 2]);
});

test("what a view does not take climbs its parents to the window", () => {
  const seen: string[] = [];
  const spy = (Base) =>
    class extends Base {
      messageReceived(message) {
        if (message.what === fourCC("ping")) seen.push(this.name());
        super.messageReceived(message);
      }
    };
  const [View, Window] = [spy(BView), spy(BWindow)];
  const ui = launch(() => new BApplication());
  const inner = new View({ name: "inner" });
  ui.run(
    () => new Window({ title: "W", children: [new View({ name: "outer", children: [inner] })] }),
  );
  ui.run(() => new BMessenger(inner).sendMessage("ping"));
  expect(seen).toEqual(["inner", "outer", "w>W"]);
});

test("common filters run first, and a filter may skip or redirect", () => {
  const { ui, listener } = withListener(new BView({ name: "v" }));
  const view = ui.window.findView("v");
  ui.window.addCommonFilter(new kit.BMessageFilter({ what: 1, filter: () => kit.B_SKIP_MESSAGE }));
  view.addFilter(new kit.BMessageFilter({ filter: () => listener }));
  ui.run(() => [1, 2].map((what) => ui.window.postMessage(what, view)));
  expect(listener.codes()).toEqual([2]);
});

test("a message for a handler that has left is dropped", () => {
  const { ui, listener } = withListener();
  ui.run(() => {
    ui.window.postMessage(1, listener);
    ui.window.removeHandler(listener);
  });
  expect(listener.heard).toEqual([]);
  expect(new BMessenger(listener).sendMessage(1)).toBe(kit.B_BAD_PORT_ID);
});

test("a sender may await the reply, or have it posted with the request inside", async () => {
  const { ui, listener } = withListener();
  const request = kit.script(kit.B_GET_PROPERTY, [kit.specifier("Title")]);
  const reply = ui.run(() => new BMessenger(ui.window).sendMessageForReply(request));
  expect((await reply).findString("result")).toBe("Test");
  ui.run(() => new BMessenger(ui.window).sendMessage(request, listener));
  expect(listener.heard[0].previous().what).toBe(kit.B_GET_PROPERTY);
});

test("a control's message names its source, goes to its target and is seen by observers", () => {
  const control = new BControl({ message: "okay", value: 7 });
  const { ui, listener } = withListener(control);
  control.setTarget(listener);
  control.startWatching(listener, kit.B_CONTROL_INVOKED);
  ui.run(() => control.invoke());
  const [notice, message] = listener.heard;
  expect(notice.findInt32(kit.B_OBSERVE_ORIGINAL_WHAT)).toBe(fourCC("okay"));
  expect(message.fields().map(({ name }) => name)).toEqual([
    "when",
    "source",
    "be:value",
    "be:sender",
  ]);
  expect(kit.sourceOf(message)).toBe(control);
  expect(BMessenger.fromField(message, "be:sender").target()).toBe(control);
});

test("the application quits only if every window agrees, though one takes its time", async () => {
  let answer;
  class Slow extends BWindow {
    override quitRequested() {
      return new Promise<boolean>((resolve) => (answer = resolve));
    }
  }
  const ui = launch(() => new BApplication());
  ui.run(() => [new Slow(), new BWindow()]);
  for (const agrees of [false, true]) {
    await ui.hey("quit");
    answer(agrees);
    await new Promise(setImmediate);
    expect(ui.desktop.hasQuit()).toBe(agrees);
    expect(ui.app.countWindows()).toBe(agrees ? 0 : 2);
  }
});

test("a hook that throws or rejects is reported, and the session goes on", async () => {
  class Faulty extends BApplication {
    override messageReceived(message) {
      if (message.what === fourCC("sync")) throw new Error("at once");
      if (message.what === fourCC("late")) return Promise.reject(new Error("later"));
      return super.messageReceived(message);
    }
  }
  const ui = launch(() => new Faulty());
  ui.keepFaults = true;
  await expect(ui.hey("sync")).rejects.toThrow("A hook threw: at once");
  await ui.hey("late");
  expect(ui.faults.map(({ message }) => message)).toEqual(["at once", "later"]);
  expect(await ui.hey("count Window")).toBe(0);
});

test("handlers that post to each other for ever are stopped at the limit", async () => {
  class Loop extends BApplication {
    override messageReceived(message) {
      if (message.what === fourCC("loop")) this.postMessage("loop");
      else super.messageReceived(message);
    }
  }
  const ui = launch(() => new Loop());
  await expect(ui.hey("loop")).rejects.toThrow("the limit of 100000 messages");
  expect(await ui.hey("count Window")).toBe(0);
});

test("advancing the clock by 10 s gives a 1 s pulse exactly ten times, and runs a message runner", () => {
  let pulses = 0;
  class Pulsing extends BView {
    override pulse() {
      pulses++;
    }
  }
  const { ui, listener } = withListener(new Pulsing({ flags: "B_PULSE_NEEDED" }));
  ui.run(() => {
    ui.window.setPulseRate(1_000_000);
    new kit.BMessageRunner({ target: listener, message: "tick", interval: 2_000_000, count: 3 });
  });
  ui.run(() => ui.desktop.clock.advance(10_000));
  expect([pulses, listener.heard.length]).toEqual([10, 3]);
  ui.run(() => ui.window.childAt(0).removeSelf());
  ui.run(() => ui.desktop.clock.advance(10_000));
  expect(pulses).toBe(10);
});

test("a timer in real time only posts, and leaves the queue for its host to drain in slices", () => {
  const host = { now: 0, ring: undefined, wakes: 0 };
  const timers = { now: () => host.now, schedule: (_, ring) => ((host.ring = ring), () => 0) };
  const desktop = new Desktop({ timers, wake: () => host.wakes++ });
  desktop.launch(() => new kit.BApplication({ pulseRate: 100_000 }));
  const pulse = vi.spyOn(desktop.app(), "pulse");
  Object.assign(host, { now: 100, wakes: 0 });
  host.ring();
  expect([pulse.mock.calls.length, host.wakes]).toEqual([0, 1]);
  desktop.drain();
  expect(pulse).toHaveBeenCalledOnce();
});
