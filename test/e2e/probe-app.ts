// A hosted application that does, on request, each thing that a session must cope with.
import { BApplication, BInvoker, BWindow, describe, t } from "behest/kit";
import { fourCCText } from "../../proto/four-cc.js";

export class Probe extends BApplication {
  static override readonly description = describe({
    name: "Probe",
    doc: "A test's application.",
    suite: {
      name: "suite/vnd.test-probe",
      rows: [
        {
          name: "Tally",
          usage: "",
          type: t.int32,
          get: (app) => app.tally,
          execute: (app) => ++app.tally,
        },
        { name: "Pulses", usage: "", type: t.int32, get: (app) => app.pulses },
        { name: "Question", usage: "", type: t.string, execute: (app) => app.ask() },
      ],
    },
  });

  tally = 0;
  pulses = 0;
  #answer;

  constructor() {
    super({ signature: "application/x-vnd.test-probe" });
    new BWindow({ title: "Probe", frame: [50, 50, 250, 150] }).show();
  }

  ask() {
    return new Promise((resolve) => (this.#answer = resolve));
  }

  override pulse() {
    this.pulses++;
  }

  override messageReceived(message) {
    const actions = {
      one_: () => this.postMessage("two_"),
      two_: () => this.postMessage("last"),
      last: () => this.windowAt(0).setTitle("Chained"),
      fire: () => new BInvoker({ message: "bang", target: this }).invoke(),
      answ: () => this.#answer("Yes"),
      boom() {
        throw new Error("The fuse was short.");
      },
      async open() {
        await Promise.resolve();
        new BWindow({ title: "Late", frame: [60, 60, 160, 160] }).show();
      },
      async soon() {
        await new Promise((resolve) => setTimeout(resolve, 1));
        new BWindow({ title: "Soon", frame: [60, 60, 160, 160] }).show();
      },
    };
    const action = actions[fourCCText(message.what)];
    return action ? action() : super.messageReceived(message);
  }
}
