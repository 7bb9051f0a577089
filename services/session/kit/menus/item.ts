import { B_TRUNCATE_MIDDLE } from "../../../../proto/constants/graphics.js";
import { B_BAD_VALUE, B_ERROR } from "../../../../proto/constants/status.js";
import { BPoint, BRect, type BSize, type RectLike } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import { type Status, StatusError } from "../../../../proto/status.js";
import { addOrigin, BInvoker, type InvokerOptions } from "../app/invoker.js";
import { BMessenger } from "../app/messenger.js";
import { refuseUnknownOptions } from "../describe/build.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import { mention } from "../describe/state.js";
import { be_plain_font, type BFont } from "../graphics/font.js";
import { drawItem, drawItemLabel, lineHeight } from "../look/menu.js";
import { suitesOf } from "../scripting/class-suites.js";
import type { Member } from "../scripting/paths.js";
import { addSuites } from "../scripting/replies.js";
import type { Suite } from "../scripting/suite.js";
import { description, properties } from "./item.description.js";
import type { BMenu } from "./menu.js";

export type MenuItemOptions = InvokerOptions & Options<typeof properties>;

const isBeSuite = ({ name }: Suite): boolean => name.startsWith("suite/vnd.Be-");

/** One entry of a menu: it sends a message, or controls a submenu. */
export class BMenuItem extends BInvoker {
  static override readonly description: ClassDescription = description;

  #label: string;
  #enabled: boolean;
  #marked: boolean;
  #shortcut: string | null;
  #modifiers: number;
  #trigger: string | null;
  #chosenFrame: BRect | undefined;
  #menu: BMenu | null = null;
  #submenu: BMenu | null = null;

  constructor(options: MenuItemOptions = {}) {
    refuseUnknownOptions(new.target, options);
    super(options);
    const own = readOptions(properties, options);
    this.#label = own.label ?? own.submenu?.firstLabel() ?? "";
    this.#enabled = own.enabled;
    this.#marked = own.marked;
    this.#shortcut = own.shortcut;
    this.#modifiers = own.modifiers;
    this.#trigger = own.trigger;
    this.#chosenFrame = own.frame;
    if (!own.submenu) return;
    this.#adopt(own.submenu);
    if (!own.enabled) own.submenu.setEnabled(false);
  }

  menu(): BMenu | null {
    return this.#menu;
  }

  /** For the menu, which keeps the list. */
  setMenu(menu: BMenu | null): void {
    this.#menu = menu;
  }

  submenu(): BMenu | null {
    return this.#submenu;
  }

  setSubmenu(submenu: BMenu | null): void {
    const previous = this.#submenu;
    if (submenu === previous) return;
    if (submenu) this.#adopt(submenu);
    else this.#submenu = null;
    previous?.setSuperitem(null);
    previous?.setOwner(null);
    this.#resized("submenu");
    this.changed("enabled");
  }

  #adopt(submenu: BMenu): void {
    submenu.checkFreeFor(this);
    submenu.setOwner(this);
    this.controlSubmenu(submenu);
  }

  /** Makes it the superitem of a menu, whoever owns that. */
  protected controlSubmenu(submenu: BMenu): void {
    this.#submenu = submenu;
    submenu.setSuperitem(this);
  }

  label(): string {
    return this.#label;
  }

  setLabel(label: string): void {
    if (label === this.#label) return;
    this.#label = label;
    this.#resized("label");
    this.#submenu?.changed("label");
  }

  /** The marked item of its submenu, if its own label only repeats that one's. */
  shownItem(): BMenuItem | null {
    const marked = this.#submenu?.isLabelFromMarked() ? this.#submenu.findMarked() : null;
    return marked?.label() === this.#label ? marked : null;
  }

  /** False also where a menu above it is disabled. */
  isEnabled(): boolean {
    return this.isEnabledItself() && (this.#menu?.isEnabled() ?? true);
  }

  /** An item and its submenu share one switch. */
  isEnabledItself(): boolean {
    return this.#submenu?.isEnabledItself() ?? this.#enabled;
  }

  setEnabled(enabled: boolean): void {
    if (this.#submenu) return this.#submenu.setEnabled(enabled);
    if (enabled === this.#enabled) return;
    this.#enabled = enabled;
    this.changed("enabled");
  }

  isMarked(): boolean {
    return this.#marked;
  }

  /** Marking applies its menu's radio mode and label-from-marked. It sends no message. */
  setMarked(marked: boolean): void {
    if (marked !== this.#marked) {
      this.#marked = marked;
      this.changed("marked");
    }
    if (marked) this.#menu?.itemMarked(this);
  }

  shortcut(): string | null {
    return this.#shortcut;
  }

  modifiers(): number {
    return this.#modifiers;
  }

  /** Command is implied, unless the modifiers hold `B_NO_COMMAND_KEY`. */
  setShortcut(key: string | null, modifiers = 0): void {
    this.#shortcut = properties.shortcut.type.parse(key);
    this.#modifiers = modifiers;
    this.#resized("shortcut");
    this.changed("modifiers");
  }

  /** Null until one is chosen. Its menu then picks one from the label. */
  trigger(): string | null {
    return this.#trigger;
  }

  setTrigger(trigger: string | null): void {
    this.#trigger = properties.trigger.type.parse(trigger);
    this.#resized("trigger");
  }

  /** In its menu's coordinates. */
  frame(): BRect {
    return this.#menu?.arrangement().frames.get(this) ?? this.#chosenFrame ?? new BRect(0, 0, 0, 0);
  }

  chosenFrame(): BRect | undefined {
    return this.#chosenFrame;
  }

  /** Only a matrix leaves its items' frames to them. */
  setFrame(frame: RectLike): void {
    if (this.#menu && !this.#menu.isMatrix()) {
      const reason = `${mention(this.#menu)} places its own items. Only a matrix takes their frames.`;
      throw new StatusError(B_BAD_VALUE, reason);
    }
    this.#chosenFrame = BRect.from(frame);
    this.#resized("frame");
  }

  /** Whether the pointer or the keyboard is on it. */
  isSelected(): boolean {
    return this.#menu?.selection() === this;
  }

  override changed(key?: string): void {
    super.changed(key);
    this.#menu?.invalidate();
    // A submenu goes by its item's label.
    if (key === "label") this.submenu()?.changed();
  }

  #resized(key: string): void {
    this.changed(key);
    this.#menu?.invalidateLayout();
  }

  /** What choosing it does: it takes the mark in a radio menu, and sends its message. */
  override invoke(message?: BMessage | null): Status {
    if (!this.isEnabled()) return B_ERROR;
    if (this.#menu?.isRadioMode()) this.setMarked(true);
    return super.invoke(message);
  }

  override annotate(message: BMessage): void {
    message.addInt32("index", this.#menu?.indexOf(this) ?? -1);
    addOrigin(message, this);
    new BMessenger(this.#menu).addTo(message, "be:sender");
  }

  override ownedMembers(): Member[] {
    return super.ownedMembers().map(({ object }) => ({ object, property: "Menu", twin: true }));
  }

  /** On BeOS the menu answers for its items, so scripts expect its suites. */
  override getSupportedSuites(reply: BMessage): void {
    const own = suitesOf(this).suites;
    const classic = suitesOf(this.#menu ?? this).suites.filter(isBeSuite);
    addSuites(reply, [...classic, ...own.filter((suite) => !isBeSuite(suite))]);
  }

  // Drawing

  /** The room that `drawContent()` needs, without its menu's margins. */
  getContentSize(): BSize {
    const font = this.#font();
    return { width: Math.ceil(font.stringWidth(this.#label)), height: lineHeight(font) };
  }

  /** The top left corner of its content, in its menu's coordinates. */
  contentLocation(): BPoint {
    return this.#menu?.contentFrame(this).leftTop() ?? BPoint.origin;
  }

  truncateLabel(maxWidth: number): string {
    return this.#font().truncateString(this.#label, B_TRUNCATE_MIDDLE, maxWidth);
  }

  /** Draws the highlight, mark, shortcut and arrow, and has `drawContent()` draw the rest. */
  draw(): void {
    const menu = this.#menu;
    if (!menu) return;
    drawItem(menu, this.frame(), menu.itemLook(this));
    menu.movePenTo(this.contentLocation());
    this.drawContent();
  }

  /** Draws the label. The pen stands at the content's top left corner, and has the text's colour. */
  drawContent(): void {
    const menu = this.#menu;
    if (!menu) return;
    const room = menu.contentFrame(this).right - menu.penLocation().x;
    drawItemLabel(menu, this.truncateLabel(room), menu.shownTrigger(this));
  }

  highlight(_on: boolean): void {}

  #font(): BFont {
    return this.#menu?.font() ?? be_plain_font;
  }
}
