// Moving the keyboard focus with Tab.
import { B_CONTROL_KEY, B_OPTION_KEY, B_SHIFT_KEY } from "../../../../proto/constants/input.js";
import { B_NAVIGABLE_JUMP } from "../../../../proto/constants/views.js";
import { classOf } from "../describe/class-info.js";
import type { BView } from "../view/view.js";
import type { BWindow } from "./window.js";

/** Either of these with Tab jumps between groups: the Be Book names one, and Haiku the other. */
export const JUMP_KEYS = B_CONTROL_KEY | B_OPTION_KEY;

/** Where a jump to this view lands: on the first view of its group that takes the focus. */
function groupEntry(view: BView): BView | undefined {
  if (!(view.flags() & B_NAVIGABLE_JUMP)) return undefined;
  for (const member of view.descendants()) if (member.isNavigable()) return member;
  return undefined;
}

/** Moves the focus if the key is Tab, and returns whether it was. */
export function navigateByKey(window: BWindow, bytes: string, modifiers: number): boolean {
  if (bytes !== "\t") return false;
  const views = [...window.topView().descendants()];
  if (modifiers & B_SHIFT_KEY) views.reverse();
  const focus = window.currentFocus();
  const start = focus ? views.indexOf(focus) + 1 : 0;
  for (const view of [...views.slice(start), ...views.slice(0, start)]) {
    const isJump = (modifiers & JUMP_KEYS) !== 0;
    const next = isJump ? !view.encloses(focus) && groupEntry(view) : view.isNavigable() && view;
    // A text control hands the focus to its private text view, and Shift+Tab must get past it.
    if (!next || classOf(next).surface.keyView?.(next) === focus) continue;
    next.makeFocus(true);
    break;
  }
  return true;
}
