// Every widget of the kit in one window. The line at the bottom says what was last done.
import {
  alertTypes,
  B_QUIT_REQUESTED,
  BAlert,
  BApplication,
  BControl,
  BGridView,
  BInvoker,
  BListView,
  BMenu,
  BMenuBar,
  BMenuItem,
  BMessage,
  BSeparatorItem,
  BStatusBar,
  BStringView,
  BWindow,
  fourCC,
  sourceOf,
} from "behest/kit";
import { RoundSlider, Sketch, SwatchItem } from "./custom-views.js";
import { buttons, fields, lists, sliders, tabs } from "./panels.js";

const ALERT = fourCC("alrt");
const ASK = fourCC("ask ");
const TOGGLE = fourCC("togl");
const UNLOCK = fourCC("unlk");
const VOLUME = [fourCC("volm"), fourCC("vol~")];

const ANSWERED = fourCC("answ");
const ANSWERS = ["No", "Maybe", "Yes"];

const ALERTS = [
  ["Empty", alertTypes.B_EMPTY_ALERT, "This alert has no icon."],
  ["Info", alertTypes.B_INFO_ALERT, "The backup finished a moment ago."],
  ["Idea", alertTypes.B_IDEA_ALERT, "A script can press any of these buttons."],
  ["Warning", alertTypes.B_WARNING_ALERT, "The disk is nearly full."],
  ["Stop", alertTypes.B_STOP_ALERT, "The file could not be saved."],
] as const;

function menuBar(): BMenuBar {
  const item = (label: string, options = {}): BMenuItem =>
    new BMenuItem({ label, message: "menu", ...options });
  const menu = (name: string, items: (BMenuItem | BMenu)[], options = {}): BMenu =>
    new BMenu({ name, items, ...options });
  const zooms = ["50%", "100%", "200%"].map((label) => item(label, { marked: label === "100%" }));
  return new BMenuBar({
    name: "menus",
    items: [
      menu("File", [
        item("New", { shortcut: "N" }),
        menu("Open recent", [
          item("notes.txt"),
          item("todo.txt"),
          menu("Older", [item("draft.txt")]),
        ]),
        new BSeparatorItem(),
        item("Save", { shortcut: "S", enabled: false }),
        item("Save as…", { shortcut: "S", modifiers: "B_SHIFT_KEY" }),
        new BSeparatorItem(),
        item("Close", { shortcut: "W", message: B_QUIT_REQUESTED }),
      ]),
      menu("View", [
        menu("Zoom", zooms, { radioMode: true }),
        item("Toolbar", { message: TOGGLE, marked: true }),
        item("Rulers", { message: TOGGLE }),
      ]),
      menu(
        "Alerts",
        ALERTS.map(([label]) => item(label, { message: ALERT })),
      ),
    ],
  });
}

class GalleryWindow extends BWindow {
  readonly #status = new BStringView({
    name: "status",
    text: "Try anything.",
    maxSize: [10_000, -1],
    minSize: [100, -1],
  });

  constructor() {
    super({
      title: "Gallery",
      layout: { orientation: "B_VERTICAL", insets: [11, 8, 11, 6], spacing: 6 },
    });
    this.addChild(menuBar());
    this.addChild(
      new BGridView({
        name: "panels",
        verticalSpacing: 8,
        rowWeights: [0, 1, 0],
        children: [buttons(), fields(), sliders(), lists(), tabs()],
      }),
    );
    this.addChild(this.#status);
  }

  override messageReceived(message: BMessage): void {
    const source = sourceOf(message);
    if (message.what === ANSWERED)
      this.#say(`Answered ${ANSWERS[message.findInt32("which") ?? -1] ?? "nothing"}`);
    else if (source instanceof BMenuItem) this.#chosen(source, message.what);
    else if (source instanceof BControl) this.#worked(source, message.what);
    else if (source instanceof BListView)
      this.#say(`${source.name() ?? ""}: row ${source.currentSelection()}`);
    else super.messageReceived(message);
  }

  #chosen(item: BMenuItem, what: number): void {
    this.#say(`Chose ${item.label()}`);
    if (what === TOGGLE) item.setMarked(!item.isMarked());
    const [title, type, text] =
      ALERTS.find(([label]) => what === ALERT && label === item.label()) ?? [];
    if (title) new BAlert({ title, type, text, buttons: ["OK"] }).go(null);
  }

  #worked(control: BControl, what: number): void {
    this.#say(`${control.name() ?? ""}: ${control.value()}`);
    const [locked, progress] = [this.findView("locked"), this.findView("progress")];
    if (what === UNLOCK && locked instanceof BControl) locked.setEnabled(control.value() !== 0);
    if (VOLUME.includes(what) && progress instanceof BStatusBar) progress.setTo(control.value());
    if (what === ASK) this.#ask();
  }

  #ask(): void {
    const alert = new BAlert({
      title: "Question",
      text: "Do you miss BeOS?",
      buttons: ANSWERS,
      type: "B_IDEA_ALERT",
    });
    alert.go(new BInvoker({ message: ANSWERED, target: this }));
  }

  #say(text: string): void {
    this.#status.setText(text);
  }
}

export default class Gallery extends BApplication {
  static override readonly classes = [RoundSlider, Sketch, SwatchItem];

  constructor() {
    super({ signature: "application/x-vnd.behest-gallery" });
  }

  override readyToRun(): void {
    new GalleryWindow().show();
  }
}
