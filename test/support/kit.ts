// Drives the kit as a session would, without a server.
import { plainResult } from "../../proto/codecs/json.js";
import { fourCCText } from "../../proto/four-cc.js";
import { runHey, splitLine } from "../../proto/hey/index.js";
import { StatusError } from "../../proto/status.js";
import { setStandaloneDesktop } from "../../services/session/kit/desktop/ambient.js";
import {
  bareApplication,
  buildApplication,
  Desktop,
  finish,
  inputSteps,
  locate,
  restore,
  snapshotOf,
  treeOf,
} from "../../services/session/kit/host.js";
import { BApplication, BWindow } from "../../services/session/kit/index.js";

export const performInput = (desktop, action) => finish(inputSteps(desktop, action));

/** A session on a document, or on the application that a function makes. Its clock stands still. */
export function launch(source, onOutcome?) {
  const desktop = new Desktop({ name: "Test", wake: () => undefined });
  // Code that runs after an `await`, or in the test itself, then finds this session.
  setStandaloneDesktop(desktop);
  desktop.launch(typeof source === "function" ? source : () => buildApplication(source));
  const invoked = [];
  const faults = [];

  /** Handles what is queued. An exception from a hook fails the test, unless `keepFaults` is set. */
  function drain() {
    desktop.drain();
    const outcome = desktop.takeOutcome();
    onOutcome?.(outcome, desktop);
    invoked.push(...outcome.invoked);
    faults.push(...outcome.faults);
    if (outcome.faults.length > 0 && !ui.keepFaults) throw outcome.faults[0];
    return outcome;
  }

  /** Also lets async hooks go on. */
  async function settle() {
    drain();
    while (desktop.takeContinuations()) {
      await new Promise(setImmediate);
      drain();
    }
  }

  async function send(message, messenger?) {
    const answer = desktop.send(message, messenger);
    await settle();
    return answer.take();
  }

  function input(...actions) {
    for (const action of actions) performInput(desktop, action);
    drain();
  }

  const ui = {
    desktop,
    app: desktop.app(),
    keepFaults: false,
    faults,
    /** Every message that a control has sent. */
    invoked,
    /** The codes of the messages sent since the last call. */
    sent: () => invoked.splice(0).map((message) => fourCCText(message.what)),
    drain,
    settle,
    send,
    /** Runs kit calls inside the session, and handles what they post. */
    run(work) {
      const result = desktop.run(work);
      drain();
      return result;
    },
    /** The whole reply to a hey line. */
    reply: (line) => runHey(Array.isArray(line) ? line : splitLine(line), send),
    /** The result of a hey line. A failed one throws a StatusError. */
    async hey(line) {
      const reply = await ui.reply(line);
      const status = reply.findInt32("error");
      if (status) throw new StatusError(status, reply.findString("message") ?? "");
      return plainResult(reply);
    },
    find: (target) => locate(desktop.app(), target),
    tree: () => treeOf(desktop),
    input,
    click: (target, options = {}) => input({ type: "click", target, ...options }),
    type: (text, target?) => input({ type: "type", text, target }),
    press: (...keys) => input(...keys.map((key) => ({ type: "press", key }))),
  };
  drain();
  return ui;
}

/** A session with one shown window, "Test", that holds these views or document nodes. */
export function mount(...children) {
  let window;
  const ui = launch(() => {
    const app = new BApplication();
    window = new BWindow({ title: "Test", frame: [100, 100, 599, 499], children });
    window.show();
    return app;
  });
  return Object.assign(ui, { window });
}

/** What a restart makes of a session: its snapshot goes through JSON, and into a new desktop. */
export function copyOf(ui, relaunch?) {
  const { states, structures, ...header } = snapshotOf(ui.desktop);
  const stored = (records) => new Map(JSON.parse(JSON.stringify([...records])));
  const snapshot = {
    ...header,
    states: stored(states),
    structures: stored(structures),
    subclasses: undefined,
  };
  const copy = launch(relaunch ?? (() => bareApplication(snapshot)));
  const warnings = restore(copy.desktop, snapshot);
  copy.drain();
  return Object.assign(copy, { warnings });
}
