import { type ColorLike, colorFrom, type RgbColor } from "../../../../proto/color.js";
import { B_RESET_STATUS_BAR, B_UPDATE_STATUS_BAR } from "../../../../proto/constants/commands.js";
import { type BRect, type BSize, clamp } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import {
  type ClassDescription,
  type Options,
  readOptions,
  type Values,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import { type ValueType, within } from "../describe/value-type.js";
import { type SizeLimits, widening } from "../layout/sizes.js";
import { textHeight } from "../look/controls.js";
import { drawStatusBar } from "../look/status-bar.js";
import { successReply } from "../scripting/replies.js";
import { BView, type ViewOptions } from "../view/view.js";
import type { BWindow } from "../window/window.js";
import { description, properties, USUAL_MAX_VALUE } from "./status-bar.description.js";

export type StatusBarOptions = ViewOptions & Options<typeof properties>;

type State = Values<typeof properties>;

const LEAST_WIDTH = 50;
const USUAL_WIDTH = 200;

export class BStatusBar extends BView {
  static override readonly description: ClassDescription = description;

  #state: State;

  constructor(options: StatusBarOptions = {}) {
    super(options);
    this.#state = withinLimits(readOptions(properties, options));
  }

  currentValue(): number {
    return this.#state.value;
  }

  /** Adds to the value. A null text stays as it is. */
  update(delta: number, text?: string | null, trailingText?: string | null): void {
    this.setTo(this.#state.value + delta, text, trailingText);
  }

  setTo(value: number, text?: string | null, trailingText?: string | null): void {
    this.#change({
      value,
      text: text ?? this.#state.text,
      trailingText: trailingText ?? this.#state.trailingText,
    });
  }

  reset(label?: string | null, trailingLabel?: string | null): void {
    const empty = { text: "", trailingText: "", value: 0, maxValue: USUAL_MAX_VALUE };
    this.#change({ ...empty, label: label ?? "", trailingLabel: trailingLabel ?? "" });
  }

  maxValue(): number {
    return this.#state.maxValue;
  }

  setMaxValue(maxValue: number): void {
    this.#change({ maxValue: Math.max(0, maxValue) });
  }

  label(): string {
    return this.#state.label;
  }

  setLabel(label: string): void {
    this.#change({ label });
  }

  text(): string {
    return this.#state.text;
  }

  setText(text: string): void {
    this.#change({ text });
  }

  trailingText(): string {
    return this.#state.trailingText;
  }

  setTrailingText(trailingText: string): void {
    this.#change({ trailingText });
  }

  trailingLabel(): string {
    return this.#state.trailingLabel;
  }

  setTrailingLabel(trailingLabel: string): void {
    this.#change({ trailingLabel });
  }

  barColor(): RgbColor {
    return this.#state.barColor;
  }

  setBarColor(color: ColorLike): void {
    this.#change({ barColor: colorFrom(color) });
  }

  barHeight(): number {
    return this.#state.barHeight ?? textHeight(this.font()) + 5;
  }

  /** Null until one is chosen. */
  chosenBarHeight(): number | null {
    return this.#state.barHeight;
  }

  setBarHeight(barHeight: number | null): void {
    this.#change({ barHeight });
  }

  #change(changes: Partial<State>): void {
    const [before, height] = [this.#state, this.#height()];
    this.#state = withinLimits({ ...before, ...changes });
    for (const key of Object.keys(before) as (keyof State)[])
      if (before[key] !== this.#state[key]) this.changed(key);
    if (height === this.#height()) return;
    this.invalidateLayout();
    this.#fitHeight();
  }

  override messageReceived(message: BMessage): void {
    // hey writes `with delta=5` as text, so any field that reads as the right type will do.
    const read = <T>(name: string, type: ValueType<T>): T | undefined =>
      message.has(name) ? within(name, () => type.parse(message.findAll(name)[0])) : undefined;
    const text = (name: string): string | undefined => read(name, t.string);
    if (message.what === B_UPDATE_STATUS_BAR)
      this.update(read("delta", t.float) ?? 0, text("text"), text("trailing_text"));
    else if (message.what === B_RESET_STATUS_BAR) this.reset(text("label"), text("trailing_label"));
    else return super.messageReceived(message);
    if (message.isSourceWaiting()) message.sendReply(successReply());
  }

  // Size and drawing

  override getPreferredSize(): BSize {
    const isSized = this.hasFrame() && !this.liesInLayout();
    return { width: isSized ? this.frame().width() : USUAL_WIDTH, height: this.#height() };
  }

  override layoutLimits(): SizeLimits {
    return widening({ width: LEAST_WIDTH, height: this.#height() });
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    if (attached) this.#fitHeight();
  }

  override draw(_updateRect: BRect): void {
    const { label, text, trailingText, trailingLabel, value, maxValue, barColor } = this.#state;
    const bar = this.bounds().with({ top: this.#textRow(), bottom: this.#height() });
    drawStatusBar(this, bar, {
      leading: label + text,
      trailing: trailingText + trailingLabel,
      share: maxValue > 0 ? value / maxValue : 0,
      color: barColor,
      background: this.viewColor(),
    });
  }

  protected override defaultViewColor(): RgbColor {
    return this.backgroundColor();
  }

  #fitHeight(): void {
    if (this.window() && !this.liesInLayout()) this.resizeTo(this.frame().width(), this.#height());
  }

  #height(): number {
    return this.#textRow() + Math.ceil(this.barHeight());
  }

  /** The room above the bar, which it keeps only while it has some text. */
  #textRow(): number {
    const { label, text, trailingText, trailingLabel } = this.#state;
    return label || text || trailingText || trailingLabel ? textHeight(this.font()) + 4 : 0;
  }
}

function withinLimits(state: State): State {
  return { ...state, value: clamp(state.value, 0, state.maxValue) || 0 };
}
