// behest serve --app counter.js, then: behest open counter
import {
  BAlert,
  BApplication,
  BButton,
  BStringView,
  BWindow,
  describe,
  fourCC,
  property,
  t,
} from "behest/kit";

export default class Counter extends BApplication {
  static description = describe({
    name: "Counter",
    doc: "Counts clicks.",
    properties: {
      count: property(t.count, {
        doc: "The clicks so far.",
        default: 0,
        get: (app) => app.count,
        set: (app, count) => app.setCount(count),
      }),
    },
  });

  count = 0;
  display = new BStringView({ name: "display", text: "0", font: { size: 24 } });

  constructor() {
    super({ signature: "application/x-vnd.example-counter" });
  }

  readyToRun() {
    const children = [
      this.display,
      new BButton({ name: "add", label: "Add", message: "incr", target: this }),
      new BButton({ name: "reset", label: "Reset", message: "zero", target: this }),
    ];
    new BWindow({ title: "Counter", layout: { insets: 11 }, children }).show();
  }

  setCount(count) {
    this.count = count;
    this.display.setText(String(count));
    this.changed("count");
  }

  async messageReceived(message) {
    if (message.what === fourCC("incr")) {
      this.setCount(this.count + 1);
    } else if (message.what === fourCC("zero")) {
      const alert = new BAlert({ text: "Start again?", buttons: ["Cancel", "Reset"] });
      if ((await alert.go()) === 1) this.setCount(0);
    } else {
      super.messageReceived(message);
    }
  }
}
