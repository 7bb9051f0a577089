// Where an alert's icon, text and buttons lie.
import { B_WIDTH_FROM_LABEL, B_WIDTH_FROM_WIDEST } from "../../../../proto/constants/widgets.js";
import { B_EMPTY_ALERT, B_OFFSET_SPACING } from "../../../../proto/constants/windows.js";
import { BRect, type BSize } from "../../../../proto/geometry.js";
import type { BButton } from "../controls/button.js";
import { ICON_FRAME } from "../look/alert.js";
import { DEFAULT_RING } from "../look/controls.js";
import type { BView } from "../view/view.js";
import type { BAlert } from "./alert.js";

const GAP = 6;
const LEAST_WIDTH = 338;
const LEAST_OFFSET_WIDTH = 365;
const OFFSET_GAP = 68;

const ringOf = (button: BButton): number => (button.isDefault() ? DEFAULT_RING : 0);
const widest = (widths: number[]): number => widths.reduce((a, b) => Math.max(a, b), 0);

/** The buttons' faces, side by side from (0, 0). A default button's ring lies in the gaps. */
function facesOf(alert: BAlert): BRect[] {
  const style = alert.buttonWidth();
  const sizes = alert.buttons().map((button) => {
    const size = style === B_WIDTH_FROM_LABEL ? button.snugSize() : button.getPreferredSize();
    return { width: size.width - 2 * ringOf(button), height: size.height - 2 * ringOf(button) };
  });
  const common = style === B_WIDTH_FROM_WIDEST ? widest(sizes.map(({ width }) => width)) : 0;
  let left = 0;
  return sizes.map(({ width, height }, index) => {
    const face = new BRect(left, 0, left + Math.max(width, common), height);
    left = face.right + 1 + (index === 0 && isOffset(alert) ? OFFSET_GAP : GAP);
    return face;
  });
}

function isOffset(alert: BAlert): boolean {
  return alert.buttonSpacing() === B_OFFSET_SPACING && alert.countButtons() > 1;
}

function iconWidth(alert: BAlert): number {
  return alert.type() === B_EMPTY_ALERT ? GAP - 1 : ICON_FRAME.right + GAP;
}

/** The room on each side of the text, with `row` for the buttons. */
function marginsOf(alert: BAlert, row: BRect): { left: number; right: number; below: number } {
  const edge = GAP + DEFAULT_RING;
  return { left: iconWidth(alert) + 1 + GAP, right: edge, below: row.height() + 1 + 2 * edge };
}

/** The size that holds everything. A long text makes it wider, and is cut off rather than the buttons. */
export function naturalSize(alert: BAlert, room: BSize): BSize {
  const row = facesOf(alert).at(-1) ?? BRect.invalid;
  const { left, right, below } = marginsOf(alert, row);
  const heightAt = (width: number): number => {
    const text = alert.textView().sizeForWidth(width - left - right);
    return Math.max(GAP + text.height, ICON_FRAME.bottom) + below;
  };
  const least = isOffset(alert) ? LEAST_OFFSET_WIDTH : LEAST_WIDTH;
  let width = Math.max(least, left + row.right + right);
  if (heightAt(width) > room.height / 2) width = Math.max(width, Math.min(2 * width, room.width));
  return { width, height: Math.min(heightAt(width), Math.max(room.height, below)) };
}

export function arrange(alert: BAlert, icon: BView): void {
  const { width, height } = alert.bounds().size();
  const faces = facesOf(alert);
  const row = faces.at(-1) ?? BRect.invalid;
  const { left, right, below } = marginsOf(alert, row);
  icon.setFrame([0, 0, iconWidth(alert), height]);
  alert.textView().setFrame([left, GAP, width - right, height - below]);
  const [dx, dy] = [width - right - row.right, height - right - row.bottom];
  alert.buttons().forEach((button, index) => {
    button.setFrame((faces[index] as BRect).offsetBy(dx, dy).insetBy(-ringOf(button)));
  });
}
