import { type BRect, clamp } from "../../../../proto/geometry.js";
import { BArchivable } from "../app/archivable.js";
import { refuseUnknownOptions } from "../describe/build.js";
import { isInstance } from "../describe/class-info.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import type { BFont } from "../graphics/font.js";
import type { BView } from "../view/view.js";
import { description, properties } from "./list-item.description.js";
import type { BListView } from "./list-view.js";

export type ListItemOptions = Options<typeof properties>;

/** Keeps the sum of a list's rows exact. */
const MAX_SIDE = 2 ** 24;

/** One row of a list. Its setters change its own state, and call no hook of the list. */
export abstract class BListItem extends BArchivable {
  static override readonly description: ClassDescription = description;

  #level: number;
  #expanded: boolean;
  #enabled: boolean;
  #selected: boolean;
  #width = 0;
  #height = 0;

  constructor(options: ListItemOptions = {}) {
    refuseUnknownOptions(new.target, options);
    super();
    const own = readOptions(properties, options);
    this.#level = own.level;
    this.#expanded = own.expanded;
    this.#enabled = own.enabled;
    this.#selected = own.selected;
  }

  /** Draws inside `rect` with the owner's drawing calls. The rectangle allows for its level. */
  abstract drawItem(owner: BView, rect: BRect, complete: boolean): void;

  update(owner: BView, font: BFont): void {
    const { ascent, descent, leading } = font.getHeight();
    this.setWidth(owner.bounds().width());
    this.setHeight(Math.ceil(ascent + descent + leading));
  }

  list(): BListView | null {
    const owner = this.owner();
    return owner && isInstance(owner, "BListView") ? (owner as BListView) : null;
  }

  /** A subclass calls it when its picture or its text changes. */
  override changed(key?: string): void {
    super.changed(key);
    this.list()?.itemChanged(this, key);
  }

  outlineLevel(): number {
    return this.#level;
  }

  setOutlineLevel(level: number): void {
    if (level === this.#level) return;
    this.#level = properties.level.type.parse(level);
    this.changed("level");
  }

  isExpanded(): boolean {
    return this.#expanded;
  }

  /** Only the flag. The outline's `expand()` and `collapse()` also show and hide rows. */
  setExpanded(expanded: boolean): void {
    if (expanded === this.#expanded) return;
    this.#expanded = expanded;
    this.changed("expanded");
  }

  isEnabled(): boolean {
    return this.#enabled;
  }

  setEnabled(enabled: boolean): void {
    if (enabled === this.#enabled) return;
    this.#enabled = enabled;
    this.changed("enabled");
  }

  isSelected(): boolean {
    return this.#selected;
  }

  select(): void {
    this.#setSelected(true);
  }

  deselect(): void {
    this.#setSelected(false);
  }

  #setSelected(selected: boolean): void {
    if (selected === this.#selected) return;
    this.#selected = selected;
    this.changed("selected");
  }

  width(): number {
    return this.#width;
  }

  setWidth(width: number): void {
    if (width === this.#width) return;
    this.#width = clamp(width || 0, 0, MAX_SIDE);
    this.changed("width");
  }

  height(): number {
    return this.#height;
  }

  setHeight(height: number): void {
    if (height === this.#height) return;
    this.#height = clamp(height || 0, 0, MAX_SIDE);
    this.changed("height");
  }
}
