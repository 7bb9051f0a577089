// The private parts of a menu field: a bar that looks like a button, and its one item.
import type { RgbColor } from "../../../../proto/color.js";
import { B_ALIGN_LEFT, B_FOLLOW_LEFT_TOP } from "../../../../proto/constants/views.js";
import { B_BORDER_CONTENTS } from "../../../../proto/constants/widgets.js";
import type { BRect } from "../../../../proto/geometry.js";
import { type ClassDescription, describe } from "../describe/description.js";
import type { ItemLook } from "../look/menu.js";
import { drawFieldButton, fieldMargins } from "../look/menu-bar.js";
import type { Arrangement } from "./arrangement.js";
import { BMenuItem } from "./item.js";
import { BMenuBar } from "./menu-bar.js";
import type { BMenuField } from "./menu-field.js";
import type { BMenu } from "./menu.js";

/** Opens the field's menu. The field owns that, so that documents and snapshots hold it once. */
export class FieldItem extends BMenuItem {
  static readonly archivedAs = "BMenuItem";
  static override readonly description: ClassDescription = describe<FieldItem>({
    name: "BMenuItem",
    doc: "The item that opens a menu field's menu.",
    omit: ["submenu"],
    surface: { role: () => undefined },
  });

  static opening(menu: BMenu): FieldItem {
    const item = new FieldItem({ label: menu.firstLabel() });
    item.controlSubmenu(menu);
    return item;
  }

  override changed(key?: string): void {
    super.changed(key);
    if (key === "label") this.menu()?.owner()?.changed("value");
  }
}

export class FieldBar extends BMenuBar {
  static readonly archivedAs = "_BMCMenuBar_";
  static override readonly description: ClassDescription = describe<FieldBar>({
    name: "BMenuBar",
    doc: "The button of a menu field.",
    surface: { role: () => undefined },
  });

  readonly #field: BMenuField;

  constructor(field: BMenuField, enabled: boolean, hasMarker: boolean) {
    super({
      name: "_mc_mb_",
      enabled,
      border: B_BORDER_CONTENTS,
      resizingMode: B_FOLLOW_LEFT_TOP,
      horizontalAlignment: B_ALIGN_LEFT,
      itemMargins: fieldMargins(hasMarker),
    });
    this.#field = field;
  }

  protected override takesKeys(): boolean {
    return false;
  }

  protected override submenuEnabled(enabled: boolean): void {
    this.setEnabled(enabled);
  }

  override changed(key?: string): void {
    super.changed(key);
    if (key === "enabled") this.#field.changed(key);
  }

  protected override itemsChanged(): void {
    super.itemsChanged();
    const menu = this.#field.menu();
    if (menu && menu.supermenu() !== this) this.#field.setMenu(null);
  }

  protected override fitItems(): void {
    this.#field.placeBar();
  }

  /** A lone item fills the button. */
  override arrangement(): Arrangement {
    const natural = super.arrangement();
    const item = this.countItems() === 1 && this.itemAt(0);
    return item ? { ...natural, frames: new Map([[item, this.bounds()]]) } : natural;
  }

  override itemLook(item: BMenuItem): ItemLook {
    return { ...super.itemLook(item), selected: false, markRoom: 0 };
  }

  protected override showsTriggers(): boolean {
    return false;
  }

  protected override defaultViewColor(): RgbColor {
    return this.backgroundColor();
  }

  protected override drawBackground(): void {
    drawFieldButton(this, this.bounds(), {
      disabled: !this.isEnabled(),
      pressed: this.selection() !== null,
      focused: this.#field.isFocus() && this.window()?.isActive() === true,
      background: this.viewColor(),
      marker: this.#field.showsPopUpMarker(),
    });
  }

  protected override borderedFrames(): BRect[] {
    return [];
  }
}
