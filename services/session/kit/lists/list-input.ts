import { B_COMMAND_KEY, B_SHIFT_KEY } from "../../../../proto/constants/input.js";
import { BPoint, clamp } from "../../../../proto/geometry.js";
import { KEYS } from "../input/events.js";
import type { BListItem } from "./list-item.js";
import type { BListView } from "./list-view.js";

const DRAG_DISTANCE = 5;

interface Press {
  readonly point: BPoint;
  readonly index: number;
  readonly wasSelected: boolean;
  isDrag: boolean;
}

/** What the mouse and the keys do to a list's selection. */
export class ListInput {
  readonly #list: BListView;
  /** The fixed and the moving end of a range made with Shift. */
  #anchor: BListItem | null = null;
  #cursor: BListItem | null = null;
  #press: Press | undefined;

  constructor(list: BListView) {
    this.#list = list;
  }

  mouseDown(point: BPoint): void {
    const list = this.#list;
    const { modifiers, clicks } = list.currentEvent();
    const index = list.indexOf(point);
    const item = list.itemAt(index);
    if (!item?.isEnabled()) return list.deselectAll();
    if (modifiers & B_COMMAND_KEY) return this.#toggle(item, index);

    this.#press = { point, index, wasSelected: item.isSelected(), isDrag: false };
    list.setMouseEventMask();
    this.#moveTo(index, (modifiers & B_SHIFT_KEY) !== 0);
    if (clicks === 2) list.invoke();
  }

  /** Unless the application starts a drag of its own, the selection follows the pointer. */
  mouseMoved(point: BPoint): void {
    const [list, press] = [this.#list, this.#press];
    if (!press || !list.currentEvent().buttons) return this.mouseUp();
    if (!press.isDrag) {
      const { x, y } = point.minus(press.point);
      if (Math.hypot(x, y) <= DRAG_DISTANCE) return;
      press.isDrag = true;
      if (list.initiateDrag(press.point, press.index, press.wasSelected)) return this.mouseUp();
    }
    const lowest = list.itemFrame(list.countItems() - 1).bottom;
    const index = list.indexOf(new BPoint(0, clamp(point.y, 0, lowest)));
    if (!list.itemAt(index)?.isEnabled()) return;
    this.#moveTo(index, true);
    list.scrollToItem(index);
  }

  mouseUp(): void {
    this.#press = undefined;
  }

  /** Returns whether the key is one of the list's. */
  keyDown(bytes: string): boolean {
    const list = this.#list;
    const page = list.bounds().height();
    const hasSelection = list.currentSelection() >= 0;
    if (bytes === KEYS.home) this.#seek(0, 1);
    else if (bytes === KEYS.end) this.#seek(list.countItems() - 1, -1);
    else if (bytes === KEYS.up || bytes === KEYS.down) {
      const step = bytes === KEYS.up ? -1 : 1;
      if (hasSelection) this.#seek(this.#rowOf(this.#cursor, step) + step, step);
      else this.#seek(0, 1);
    } else if (bytes === KEYS.pageUp) list.scrollBy(0, -page);
    else if (bytes === KEYS.pageDown) list.scrollBy(0, page);
    else if (bytes === KEYS.enter || bytes === KEYS.space) list.invoke();
    else return false;
    return true;
  }

  /** Goes to the first enabled row from `index` on, if there is one. */
  #seek(index: number, step: number): void {
    const list = this.#list;
    while (list.itemAt(index)?.isEnabled() === false) index += step;
    if (!list.itemAt(index)) return;
    this.#moveTo(index, (list.currentEvent().modifiers & B_SHIFT_KEY) !== 0);
    list.scrollToItem(index);
  }

  #moveTo(index: number, spans: boolean): void {
    const list = this.#list;
    const farEnd = index < list.currentSelection() ? 1 : -1;
    const start = spans && list.allowsMany() ? this.#rowOf(this.#anchor, farEnd) : -1;
    const anchor = start < 0 ? index : start;
    this.#anchor = list.itemAt(anchor);
    this.#cursor = list.itemAt(index);
    list.select(Math.min(anchor, index), Math.max(anchor, index));
  }

  #toggle(item: BListItem, index: number): void {
    this.#anchor = this.#cursor = item;
    if (item.isSelected()) this.#list.deselect(index);
    else this.#list.select(index, true);
  }

  /** Where a script has changed the selection meanwhile, its first (-1) or last (1) row serves. */
  #rowOf(remembered: BListItem | null, end: number): number {
    const list = this.#list;
    const index = remembered?.isSelected() ? list.indexOf(remembered) : -1;
    return index >= 0 ? index : (list.selection().at(end < 0 ? 0 : -1) ?? -1);
  }
}
