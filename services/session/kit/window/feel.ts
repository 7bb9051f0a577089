// What a window's feel means for its place among the others.
import * as W from "../../../../proto/constants/windows.js";
import type { BWindow } from "./window.js";

/** The feel of the windows that open menus show in. It is Haiku's number, and private there too. */
export const MENU_WINDOW_FEEL = 1025;

const MODAL = [W.B_MODAL_APP_WINDOW_FEEL, W.B_MODAL_ALL_WINDOW_FEEL, W.B_MODAL_SUBSET_WINDOW_FEEL];
const FLOATING = [
  W.B_FLOATING_APP_WINDOW_FEEL,
  W.B_FLOATING_ALL_WINDOW_FEEL,
  W.B_FLOATING_SUBSET_WINDOW_FEEL,
];

export const isModalFeel = (feel: number): boolean => MODAL.includes(feel);
export const isFloatingFeel = (feel: number): boolean => FLOATING.includes(feel);
export const isMenuWindow = (window: BWindow): boolean => window.feel() === MENU_WINDOW_FEEL;

/** A window always lies in front of those in lower layers. */
export function layerOf(window: BWindow): number {
  if (isMenuWindow(window)) return 3;
  return window.isModal() ? 2 : Number(window.isFloating());
}

/** Whether `modal`, lying in front of `window`, keeps input from it. */
export function blocks(modal: BWindow, window: BWindow): boolean {
  if (modal.feel() === W.B_MODAL_SUBSET_WINDOW_FEEL) return modal.subset().includes(window);
  return modal.isModal();
}

const TYPES = [
  { type: W.B_TITLED_WINDOW, look: W.B_TITLED_WINDOW_LOOK, feel: W.B_NORMAL_WINDOW_FEEL },
  { type: W.B_DOCUMENT_WINDOW, look: W.B_DOCUMENT_WINDOW_LOOK, feel: W.B_NORMAL_WINDOW_FEEL },
  { type: W.B_BORDERED_WINDOW, look: W.B_BORDERED_WINDOW_LOOK, feel: W.B_NORMAL_WINDOW_FEEL },
  { type: W.B_MODAL_WINDOW, look: W.B_MODAL_WINDOW_LOOK, feel: W.B_MODAL_APP_WINDOW_FEEL },
  { type: W.B_FLOATING_WINDOW, look: W.B_FLOATING_WINDOW_LOOK, feel: W.B_FLOATING_APP_WINDOW_FEEL },
] as const;

export function lookAndFeelOf(type: number | undefined): { look: number; feel: number } {
  return TYPES.find((entry) => entry.type === type) ?? TYPES[0];
}

export function typeOf(look: number, feel: number): number {
  const entry = TYPES.find((each) => each.look === look && each.feel === feel);
  return entry?.type ?? W.B_UNTYPED_WINDOW;
}
