import { B_KEY_DOWN } from "../../../../proto/constants/commands.js";
import { B_BAD_INDEX, B_OK } from "../../../../proto/constants/status.js";
import * as V from "../../../../proto/constants/views.js";
import * as W from "../../../../proto/constants/windows.js";
import { fourCC } from "../../../../proto/four-cc.js";
import { BPoint, BRect, type BSize, clamp } from "../../../../proto/geometry.js";
import { BMessage } from "../../../../proto/message.js";
import { type Status, StatusError } from "../../../../proto/status.js";
import type { BHandler } from "../app/handler.js";
import { BInvoker, type Invoker } from "../app/invoker.js";
import { BButton } from "../controls/button.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import { numberFrom } from "../describe/scalar-types.js";
import { mention } from "../describe/state.js";
import { currentDesktop } from "../desktop/ambient.js";
import { bytesOf, KEYS, OVERHEARD_FIELD } from "../input/events.js";
import { largest } from "../layout/sizes.js";
import { drawAlertIcon } from "../look/alert.js";
import { palette } from "../look/palette.js";
import { successReply } from "../scripting/replies.js";
import { BTextView } from "../text/text-view.js";
import { BView } from "../view/view.js";
import { BWindow, type WindowOptions } from "../window/window.js";
import { description, properties, shortcutKey } from "./alert.description.js";
import { arrange, naturalSize } from "./arrangement.js";

export type AlertOptions = Omit<WindowOptions, "type"> & Options<typeof properties>;

/** What its buttons send it, with their index as `which`. */
const BUTTON_PRESSED = fourCC("ALTB");

/** As on Haiku, its frame until it is first shown. */
const UNPLACED = new BRect(0, 0, 100, 100);
const SCREEN_MARGIN = 8;

/** How Haiku's layouts leave a view until they run. */
const PART = { frame: BRect.invalid, resizingMode: V.B_FOLLOW_NONE };

/** The stripe and the icon. */
class TAlertView extends BView {
  static readonly archivedAs = "TAlertView";

  override draw(_updateRect: BRect): void {
    drawAlertIcon(this, this.bounds(), this.window()?.type() ?? W.B_EMPTY_ALERT);
  }
}

export class BAlert extends BWindow {
  static override readonly description: ClassDescription = description;

  readonly #icon: BView;
  readonly #textView: BTextView;
  #buttons: BButton[] = [];
  #keys: readonly string[];
  #type: number;
  #buttonWidth: number;
  #buttonSpacing: number;
  #invoker: Invoker;
  #answer: { promise: Promise<number>; resolve: (index: number) => void } | undefined;

  constructor(options: AlertOptions = {}) {
    const own = readOptions(properties, options);
    const textView = new BTextView({
      ...PART,
      name: "_tv_",
      text: own.text,
      editable: false,
      selectable: false,
      viewColor: palette.panel,
    });
    super({
      ...options,
      type: undefined,
      frame: options.frame ?? UNPLACED,
      look: options.look ?? W.B_MODAL_WINDOW_LOOK,
      feel: options.feel ?? W.B_MODAL_APP_WINDOW_FEEL,
      flags: options.flags ?? W.B_NOT_CLOSABLE | W.B_NOT_RESIZABLE,
    });
    this.#type = own.type;
    this.#buttonWidth = own.buttonWidth;
    this.#buttonSpacing = own.buttonSpacing;
    this.#keys = own.shortcuts;
    this.#invoker = new BInvoker({ message: own.message });
    const flags = V.B_WILL_DRAW | V.B_SUPPORTS_LAYOUT;
    this.#icon = new TAlertView({ ...PART, name: "TAlertView", flags, viewColor: palette.panel });
    this.#textView = textView;
    textView.setFlags(textView.flags() | V.B_SUPPORTS_LAYOUT);
    try {
      for (const part of [this.#icon, textView]) this.#addPart(part);
      for (const label of own.buttons) this.#addButton(label);
    } catch (error) {
      super.quit();
      throw error;
    }
  }

  // Content

  text(): string {
    return this.#textView.text();
  }

  setText(text: string): void {
    this.#textView.setText(text);
    this.#contentChanged("text");
  }

  textView(): BTextView {
    return this.#textView;
  }

  /** Its icon. As on Haiku, this hides the window's method of the same name. */
  override type(): number {
    return this.#type;
  }

  override setType(type: number): void {
    this.#type = type;
    this.#icon.invalidate();
    this.#contentChanged("type");
  }

  buttonWidth(): number {
    return this.#buttonWidth;
  }

  setButtonWidth(width: number): void {
    this.#buttonWidth = width;
    this.#contentChanged("buttonWidth");
  }

  buttonSpacing(): number {
    return this.#buttonSpacing;
  }

  setButtonSpacing(spacing: number): void {
    this.#buttonSpacing = spacing;
    this.#contentChanged("buttonSpacing");
  }

  // Buttons

  buttons(): readonly BButton[] {
    return this.#buttons;
  }

  countButtons(): number {
    return this.#buttons.length;
  }

  buttonAt(index: number): BButton | null {
    return this.#buttons[index] ?? null;
  }

  /** An empty label adds nothing. */
  addButton(label: string | null, key?: string | number): void {
    this.#addButton(label);
    if (label && key) this.setShortcut(this.#buttons.length - 1, key);
    this.#contentChanged("buttons");
  }

  setButtons(labels: readonly string[]): void {
    const wanted = labels.filter(Boolean);
    for (const button of this.#buttons.splice(wanted.length)) button.removeSelf();
    wanted.forEach((label, index) => {
      const button = this.buttonAt(index);
      if (button) button.setLabel(label);
      else this.#addButton(label);
    });
    if (!this.defaultButton()) this.#buttons.at(-1)?.makeDefault();
    this.changed("shortcuts");
    this.#contentChanged("buttons");
  }

  #addButton(label: string | null): void {
    if (!label) return;
    const index = this.#buttons.length;
    const message = new BMessage(BUTTON_PRESSED).addInt32("which", index);
    const flags = V.B_NAVIGABLE | V.B_SUPPORTS_LAYOUT;
    const name = `_b${index}_`;
    const button = new BButton({ ...PART, name, label, message, flags, default: true });
    this.#addPart(button);
    this.#buttons.push(button);
  }

  /** Its own parts come before any view that an application adds. */
  #addPart(part: BView): void {
    super.topView().addPart(part, super.topView().publicChildren()[0]);
  }

  shortcut(index: number): string | null {
    return this.buttonShortcuts()[index] || null;
  }

  /** `key` is a character, a key's name, or a code such as `B_ESCAPE`. A bad index is ignored. */
  setShortcut(index: number, key: string | number | null): void {
    const bytes = typeof key === "number" && key ? String.fromCodePoint(key) : key || "";
    const keys = this.#buttons.map((_, each) => this.#keys[each] ?? "");
    if (index in keys) this.setButtonShortcuts(keys.with(index, shortcutKey.parse(bytes)));
  }

  /** Up to the last button that has one. */
  buttonShortcuts(): readonly string[] {
    const keys = this.#keys.slice(0, this.#buttons.length);
    return keys.slice(0, keys.findLastIndex(Boolean) + 1);
  }

  setButtonShortcuts(keys: readonly string[]): void {
    this.#keys = keys;
    this.changed("shortcuts");
  }

  // Asking

  /** Resolves to the pressed button's index once it is gone, or to -1 if it quit unanswered. */
  go(): Promise<number>;
  /** Returns at once. The invoker's message is sent later, with the index as `which`. */
  go(invoker: Invoker | null): Status;
  go(invoker?: Invoker | null): Promise<number> | Status {
    if (!this.hasQuit()) this.setHidden(false);
    if (invoker === undefined) return this.#promiseAnswer();
    if (invoker) this.#invoker = invoker;
    this.changed("message");
    this.changed("target");
    return B_OK;
  }

  #promiseAnswer(): Promise<number> {
    const desktop = this.desktop();
    if (desktop) this.#answer ??= desktop.promise();
    return this.#answer?.promise ?? Promise.resolve(-1);
  }

  /** What sends its answer. */
  invoker(): Invoker {
    return this.#invoker;
  }

  override dispatchMessage(message: BMessage, handler: BHandler): void {
    const isKey = message.what === B_KEY_DOWN && !message.has(OVERHEARD_FIELD);
    const bytes = isKey ? bytesOf(message) : "";
    const button = bytes ? this.buttonAt(this.#keys.indexOf(bytes)) : null;
    if (button) button.keyDown(KEYS.space);
    else super.dispatchMessage(message, handler);
  }

  override messageReceived(message: BMessage): void {
    if (message.what !== BUTTON_PRESSED) return super.messageReceived(message);
    const index = numberFrom(message.findAll("which")[0]);
    if (!this.buttonAt(index)) {
      const range = `from 0 to ${this.#buttons.length - 1}`;
      throw new StatusError(B_BAD_INDEX, `${mention(this)} needs "which": a button ${range}.`);
    }
    this.#report(index);
    if (message.isSourceWaiting()) message.sendReply(successReply());
    this.quit();
  }

  #report(index: number): void {
    this.#answer?.resolve(index);
    const invoker = this.#invoker;
    invoker.message()?.removeName("which");
    invoker.message()?.addInt32("which", index);
    if (!invoker.target()) invoker.setTarget(currentDesktop().app());
    invoker.invoke();
  }

  override quit(): void {
    this.#answer?.resolve(-1);
    super.quit();
  }

  // Size and place

  /** The top left corner for an alert of this size: over the active window, or else the screen. */
  alertPosition(width: number, height: number): BPoint {
    const active = currentDesktop().screen.activeWindow();
    const room = this.#room();
    const over = active && active !== this ? active.frame() : currentDesktop().screen.frame();
    const left = over.left + (over.width() - width) / 2;
    const top = over.top + over.height() / 4 - Math.ceil(height / 3);
    return new BPoint(
      clamp(Math.round(left), room.left, room.right - width),
      clamp(Math.round(top), room.top, room.bottom - height),
    );
  }

  override resizeToPreferred(): void {
    const room = this.#room();
    this.#fit(naturalSize(this, room.size()));
    const { right, bottom } = this.frame();
    this.moveBy(Math.min(0, room.right - right), Math.min(0, room.bottom - bottom));
  }

  protected override prepareToShow(): void {
    this.#ensureButton();
    const size = naturalSize(this, this.#room().size());
    if (!this.frame().equals(UNPLACED)) return this.#fit(largest(size, this.frame().size()));
    this.moveTo(...this.alertPosition(size.width, size.height).toJSON());
    this.#fit(size);
  }

  protected override resizeContent(size: BSize): void {
    super.resizeContent(size);
    arrange(this, this.#icon);
  }

  override changed(key?: string): void {
    super.changed(key);
    // The ring moves to another button, once the last one has heard that it lost it.
    if (key === "defaultButton" && !this.isHidden())
      this.desktop()?.afterMessages(() => arrange(this, this.#icon));
  }

  #contentChanged(key: string): void {
    this.changed(key);
    if (this.isHidden()) return;
    this.#ensureButton();
    this.resizeToPreferred();
  }

  /** Without a button, nobody could get past it. */
  #ensureButton(): void {
    if (this.#buttons.length === 0) this.addButton("OK");
  }

  #fit({ width, height }: BSize): void {
    this.resizeTo(width, height);
    arrange(this, this.#icon);
  }

  #room(): BRect {
    return currentDesktop().screen.frame().insetBy(SCREEN_MARGIN);
  }
}
