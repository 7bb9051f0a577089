import { extended } from "../../../../proto/extended.js";
import type { BSize } from "../../../../proto/geometry.js";
import { type ClassDescription, describe } from "../describe/description.js";
import { drawSeparator, SEPARATOR_SIZE } from "../look/menu.js";
import { BMenuItem, type MenuItemOptions } from "./item.js";

/** A line between groups of items. It takes an index, and can never be chosen. */
export class BSeparatorItem extends BMenuItem {
  static override readonly description: ClassDescription = describe<BSeparatorItem>({
    name: "BSeparatorItem",
    doc: "A line between groups of menu items.",
    omit: ["submenu", "shortcut", "modifiers", "trigger", "message", "target", "enabled"],
    surface: { role: () => "separator" },
  });

  constructor(options: Pick<MenuItemOptions, "label" | "marked" | "frame"> = {}) {
    super(extended(options, { enabled: false }));
  }

  override setEnabled(): void {}

  override getContentSize(): BSize {
    return SEPARATOR_SIZE;
  }

  override draw(): void {
    const menu = this.menu();
    if (menu) drawSeparator(menu, this.frame(), menu.isRow());
  }
}
