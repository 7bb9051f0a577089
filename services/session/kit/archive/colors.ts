// A view's high, low and view colours. Ours follow from its class and its parent unless they are
// chosen, while Haiku archives all three, each with the role in the system's palette that it has.
import { rgb, type RgbColor } from "../../../../proto/color.js";
import * as G from "../../../../proto/constants/graphics.js";
import { classOf } from "../describe/class-info.js";
import { B_NO_TINT, B_TRANSPARENT_COLOR, uiColor } from "../graphics/colors.js";
import type { BView } from "../view/view.js";
import type { ArchiveField } from "./field.js";

interface Swatch {
  readonly role: number;
  readonly color: RgbColor;
}
type Swatches = readonly [high: Swatch, low: Swatch, view: Swatch];

const plain = (color: RgbColor): Swatch => ({ role: 0, color });
const ofRole = (role: number): Swatch => ({ role, color: uiColor(role) });

const black = plain(rgb(0, 0, 0));
const white = plain(rgb(255, 255, 255));
const clear = plain(B_TRANSPARENT_COLOR);
const panel = ofRole(G.B_PANEL_BACKGROUND_COLOR);
const panelText = ofRole(G.B_PANEL_TEXT_COLOR);
const control = ofRole(G.B_CONTROL_BACKGROUND_COLOR);
const paper = ofRole(G.B_DOCUMENT_BACKGROUND_COLOR);
const list = ofRole(G.B_LIST_BACKGROUND_COLOR);

const BARE: Swatches = [black, white, white];
const PANEL: Swatches = [black, panel, panel];
const SYSTEM: Swatches = [panelText, panel, panel];
const MENU: Swatches = [black, ofRole(G.B_MENU_BACKGROUND_COLOR), clear];

function ofParent(view: BView): Swatches {
  const parent = view.parent();
  return parent ? swatchesOf(parent) : SYSTEM;
}

/** By class: its colours as it is made, and in a window if they differ there. */
const USUAL: Readonly<Record<string, readonly [Swatches, ((view: BView) => Swatches)?]>> = {
  BView: [BARE],
  BControl: [PANEL],
  BButton: [PANEL, () => [ofRole(G.B_CONTROL_TEXT_COLOR), control, panel]],
  BSlider: [PANEL, () => SYSTEM],
  BBox: [SYSTEM, ofParent],
  BStringView: [BARE, (view) => [panelText, ofParent(view)[1], ofParent(view)[2]]],
  BStatusBar: [BARE, ofParent],
  BMenuField: [BARE, ofParent],
  BMenu: [MENU],
  BTextView: [[black, white, paper], () => [black, paper, paper]],
  BListView: [[black, list, list]],
  BScrollBar: [[black, white, clear]],
  BScrollView: [[black, white, panel], () => PANEL],
  BTabView: [PANEL],
  BGroupView: [SYSTEM],
  BGridView: [SYSTEM],
};

/** The private parts whose owners colour them, by the owner's class and the part's name. */
const OF_PARTS: Readonly<Record<string, (typeof USUAL)[string]>> = {
  "BTextControl _input_": [[black, white, paper], () => BARE],
  "BMenuField _mc_mb_": [MENU, () => [black, control, clear]],
  "BTabView view container": [PANEL],
  "BAlert TAlertView": [SYSTEM],
  "BAlert _tv_": [SYSTEM],
};

function usualSwatches(view: BView): Swatches {
  const owners = classOf(view.owner() ?? view).chain;
  const rows = [
    ...owners.map(({ name }) => OF_PARTS[`${name} ${view.name()}`]),
    ...classOf(view).chain.map(({ name }) => USUAL[name]),
  ];
  const [made, attached] = rows.find((row) => row !== undefined) ?? [BARE];
  return attached && view.window() ? attached(view) : made;
}

const pack = ({ red, green, blue, alpha }: RgbColor): number =>
  (red << 24) | (green << 16) | (blue << 8) | alpha;

function swatchesOf(view: BView): Swatches {
  const [high, low, background] = usualSwatches(view);
  const chosen = (key: string, usual: Swatch): Swatch => {
    const color = classOf(view).properties.get(key)?.get?.(view) as RgbColor | null | undefined;
    return !color || pack(color) === pack(usual.color) ? usual : plain(color);
  };
  return [chosen("highColor", high), chosen("lowColor", low), chosen("viewColor", background)];
}

/** BeOS ignored alpha, and its programs left any value there. */
function unpack(value: number): RgbColor {
  if (value >>> 8 === pack(B_TRANSPARENT_COLOR) >>> 8) return B_TRANSPARENT_COLOR;
  return rgb(value >>> 24, (value >>> 16) & 0xff, (value >>> 8) & 0xff);
}

export const viewColors: ArchiveField<BView> = {
  write(view, out) {
    const swatches = swatchesOf(view);
    out.addInts("_color", ...swatches.map(({ color }) => pack(color)));
    out.addInts("_uicolor", ...swatches.map(({ role }) => role));
    out.addFloats("_uitint", ...swatches.map(() => B_NO_TINT));
  },
  // On BeOS too, other widgets take their parent's colours on joining a window. What their
  // archives hold is only what they last drew with.
  read(input) {
    input.ignore("_uicolor", "_uitint");
    const [high, low, view] = input.numbers("_color").map(unpack);
    const isPlain = input.values.class === "BView";
    const honour = (key: string, color: RgbColor | undefined, usual: Swatch): void => {
      if (color && pack(color) !== pack(usual.color)) input.set(key, color);
    };
    if (isPlain || input.is("BStringView") || input.is("BTextView"))
      honour("highColor", high, black);
    if (isPlain) honour("lowColor", low, white);
    if (isPlain || input.is("BTextView") || input.is("BListView")) honour("viewColor", view, white);
  },
};

/** A bar's colour, as the bytes of an `rgb_color` in an int32: on x86, red is the lowest. */
export function barColor(name: string, key: string, { always = false } = {}): ArchiveField {
  return {
    key,
    write(_object, out) {
      const color = out.valueOf(key) as RgbColor | null;
      if (!color || (!always && out.isSame(key, out.property(key)?.default))) return;
      out.addInts(name, pack(rgb(color.alpha, color.blue, color.green, color.red)));
    },
    read(input) {
      const value = input.number(name);
      if (value === undefined) return;
      const byte = (place: number): number => (value >>> (8 * place)) & 0xff;
      const isFromPowerPC = byte(0) === 255 && byte(3) !== 255 && byte(3) !== 0;
      input.set(
        key,
        isFromPowerPC ? rgb(byte(3), byte(2), byte(1)) : rgb(byte(0), byte(1), byte(2)),
      );
    },
  };
}
