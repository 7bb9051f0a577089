// Sessions with menus in them, and ways to see what is open.
import { readFileSync } from "node:fs";
import { isMenuWindow } from "../../services/session/kit/window/feel.js";
import { launch } from "./kit.js";

export const BAR = "MenuBar of Window 0";

export const item = (label, more = {}) => ({
  label,
  message: label.slice(0, 4).padEnd(4, "_"),
  ...more,
});
export const menu = (name, items, more = {}) => ({ class: "BMenu", name, items, ...more });
export const numbered = (count) => Array.from({ length: count }, (_, n) => item(`${n} of many`));

export function menusDocument() {
  return JSON.parse(
    readFileSync(new URL("../conformance/data/fixtures/menus.json", import.meta.url), "utf8"),
  );
}

/** A session on the editor that the conformance data scripts. */
export const editor = () => withMenus(launch(menusDocument()));

/** Adds what tests of tracking need to a session. */
export function withMenus(ui) {
  const windows = () => ui.desktop.screen.windows().filter(isMenuWindow);
  const openMenus = () => windows().map((window) => window.childAt(0).childAt(0).childAt(0));
  const middleOf = (entry) => entry.menu().convertToScreen(entry.frame()).center().toJSON();
  return Object.assign(ui, {
    windows,
    middleOf,
    /** The names of the open menus, outermost first. */
    open: () => openMenus().map((each) => each.name()),
    /** The label of the innermost selected item. */
    selected: () =>
      openMenus()
        .findLast((each) => each.selection())
        ?.selection()
        .label(),
    item: (label) => ui.find(`MenuItem "${label}" of ${BAR}`),
    menu: (label) => ui.find(`Menu "${label}" of ${BAR}`),
    down: (at) => ui.input({ type: "pointerDown", at }),
    move: (at) => ui.input({ type: "pointerMove", at }),
    up: (at?) => ui.input({ type: "pointerUp", at }),
    clickAt: (at) => ui.input({ type: "click", at }),
  });
}
