// The gallery's boxes of widgets. None of them has a frame: layouts place everything.
import {
  BBox,
  BButton,
  BCheckBox,
  BColorControl,
  BGlue,
  BGroupView,
  BListView,
  BMenuField,
  BMenuItem,
  BOutlineListView,
  BPopUpMenu,
  BRadioButton,
  BScrollView,
  BSlider,
  BStatusBar,
  BStringItem,
  BStringView,
  BTab,
  BTabView,
  BTextControl,
  BTextView,
  type BView,
} from "behest/kit";
import { RoundSlider, Sketch, SWATCHES, SwatchItem } from "./custom-views.js";

const row = (...children: BView[]): BView => new BGroupView({ spacing: 8, children });
const column = (...children: BView[]): BView =>
  new BGroupView({ orientation: "B_VERTICAL", spacing: 4, children });

function box(label: string, ...children: BView[]): BView {
  return new BBox({
    label,
    layout: { orientation: "B_VERTICAL", insets: [8, 4, 8, 8], spacing: 8 },
    children,
    maxSize: [10_000, 10_000],
  });
}

export function buttons(): BView {
  return box(
    "Buttons",
    row(
      new BButton({ name: "ok", label: "OK", message: "okay", default: true }),
      new BButton({ name: "ask", label: "Ask…", message: "ask " }),
      new BButton({ name: "locked", label: "Locked", message: "lock", enabled: false }),
    ),
    row(
      column(
        new BCheckBox({ name: "unlock", label: "Unlock the button", message: "unlk" }),
        new BCheckBox({ name: "remember", label: "Remember me", message: "rmbr", value: true }),
        new BCheckBox({ name: "offline", label: "Work offline", enabled: false }),
      ),
      new BGlue(),
      column(
        new BRadioButton({ name: "slow", label: "Slow", message: "slow" }),
        new BRadioButton({ name: "normal", label: "Normal", message: "norm", value: true }),
        new BRadioButton({ name: "fast", label: "Fast", message: "fast" }),
      ),
      new BGlue(),
    ),
  );
}

export function fields(): BView {
  const sizes = ["Small", "Medium", "Large"].map(
    (label) => new BMenuItem({ label, message: "size", marked: label === "Medium" }),
  );
  const divider = 64;
  const notes = new BTextView({
    name: "notes",
    text: "A text view wraps its lines, and has a selection, a clipboard and undo.",
  });
  return box(
    "Text",
    new BTextControl({ name: "name", label: "Name:", text: "Ada", message: "name", divider }),
    new BTextControl({
      name: "password",
      label: "Password:",
      hideTyping: true,
      message: "pass",
      divider,
    }),
    new BMenuField({
      name: "size",
      label: "Size:",
      menu: new BPopUpMenu({ name: "Sizes", items: sizes }),
      divider,
    }),
    new BScrollView({ name: "notes scroller", target: notes, vertical: true, minSize: [-1, 62] }),
  );
}

export function sliders(): BView {
  const marks = { hashMarks: "B_HASH_MARKS_BOTTOM", hashMarkCount: 11 } as const;
  return box(
    "Sliders",
    row(
      column(
        new RoundSlider({
          name: "volume",
          label: "Volume",
          message: "volm",
          modificationMessage: "vol~",
          value: 60,
          fillColor: [102, 152, 203],
        }),
        new BSlider({
          name: "balance",
          label: "Balance",
          message: "blnc",
          min: -5,
          max: 5,
          style: "B_TRIANGLE_THUMB",
          minLimitLabel: "Left",
          maxLimitLabel: "Right",
          ...marks,
        }),
        new BStatusBar({ name: "progress", label: "Follows the volume", value: 60 }),
      ),
      new BSlider({
        name: "gain",
        label: "Gain",
        message: "gain",
        orientation: "B_VERTICAL",
        value: 30,
        ...marks,
        hashMarkCount: 6,
      }),
    ),
  );
}

export function lists(): BView {
  const swatches = Object.keys(SWATCHES).map((text) => new SwatchItem({ text }));
  const outline = [
    ["Animals", 0],
    ["Cat", 1],
    ["Dogs", 1],
    ["Poodle", 2],
    ["Terrier", 2],
    ["Plants", 0],
    ["Fern", 1],
    ["Moss", 1],
    ["Minerals", 0],
    ["Quartz", 1],
  ] as const;
  const scrolled = (target: BView): BView =>
    new BScrollView({
      name: `${target.name() ?? ""} scroller`,
      target,
      vertical: true,
      minSize: [110, 130],
      preferredSize: [-1, 130],
    });
  return box(
    "Lists",
    row(
      scrolled(
        new BListView({
          name: "colours",
          type: "B_MULTIPLE_SELECTION_LIST",
          message: "colr",
          selectionMessage: "csel",
          items: swatches,
        }),
      ),
      scrolled(
        new BOutlineListView({
          name: "outline",
          message: "outl",
          items: outline.map(([text, level]) => new BStringItem({ text, level })),
        }),
      ),
    ),
  );
}

export function tabs(): BView {
  const page = (name: string, child: BView): BView =>
    new BGroupView({ name, insets: 8, children: [child] });
  const about = new BStringView({
    text: "Every widget here answers hey:\nhey Gallery do View ok of Window 0",
  });
  return new BTabView({
    name: "tabs",
    cell: [0, 2, 2, 1],
    tabs: [
      new BTab({
        label: "Colour",
        view: page(
          "colour page",
          new BColorControl({ name: "colour", message: "tint", color: [51, 102, 152] }),
        ),
      }),
      new BTab({ label: "Sketch", view: new Sketch({ name: "sketch", flags: "B_WILL_DRAW" }) }),
      new BTab({ label: "About", view: page("about page", about) }),
    ],
  });
}
