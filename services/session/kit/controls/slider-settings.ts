import { type ColorLike, colorFrom, type RgbColor } from "../../../../proto/color.js";
import { extended } from "../../../../proto/extended.js";
import { clamp, round } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import { type Options, readOptions, type Values } from "../describe/description.js";
import type { MessageLike } from "../describe/scalar-types.js";
import { ValueError } from "../describe/value-type.js";
import { BControl, type ControlOptions } from "./control.js";
import { properties } from "./slider.description.js";

export type SliderOptions = Omit<ControlOptions, "value"> & Options<typeof properties>;

type Settings = Omit<Values<typeof properties>, "value">;

const snoozeFrom = (amount: number): number => clamp(amount, 10_000, 1_000_000);
const thicknessFrom = (thickness: number): number => clamp(round(thickness), 1, 10_000);

/** The layer of BSlider that keeps its range and its options. Only BSlider extends it. */
export abstract class SliderSettings extends BControl {
  #settings: Settings;

  constructor(options: SliderOptions = {}) {
    const { value, ...own } = readOptions(properties, options);
    if (own.min > own.max)
      throw new ValueError(`"min" is ${own.min}, which is above "max", ${own.max}.`, ["min"]);
    super(extended(options, { value: clamp(value, own.min, own.max) }));
    this.#settings = {
      ...own,
      snoozeAmount: snoozeFrom(own.snoozeAmount),
      barThickness: thicknessFrom(own.barThickness),
    };
  }

  /** Something has changed that its size depends on. */
  protected abstract shapeChanged(): void;

  override setValue(value: number): void {
    const before = this.value();
    super.setValue(clamp(Math.trunc(value) || 0, this.#settings.min, this.#settings.max));
    if (this.value() !== before) this.changed("position");
  }

  getLimits(): readonly [min: number, max: number] {
    return [this.#settings.min, this.#settings.max];
  }

  /** Does nothing if `min` is above `max`. */
  setLimits(min: number, max: number): void {
    if (min > max) return;
    this.#change({ min, max });
    this.changed("position");
    this.setValue(this.value());
  }

  position(): number {
    const { min, max } = this.#settings;
    return max > min ? (this.value() - min) / (max - min) : 0;
  }

  setPosition(position: number): void {
    const { min, max } = this.#settings;
    const exact = min + position * (max - min);
    // 0.29 of 100 is 29, though neither a float nor a double makes it quite that.
    this.setValue(Math.abs(exact - round(exact)) < 1e-4 ? round(exact) : exact);
  }

  override setLabel(label: string | null): void {
    const hadLabel = this.label() !== null;
    super.setLabel(label);
    if (hadLabel !== (this.label() !== null)) this.shapeChanged();
  }

  orientation(): number {
    return this.#settings.orientation;
  }

  setOrientation(orientation: number): void {
    this.#change({ orientation });
    this.shapeChanged();
  }

  style(): number {
    return this.#settings.style;
  }

  setStyle(style: number): void {
    this.#change({ style });
  }

  hashMarks(): number {
    return this.#settings.hashMarks;
  }

  setHashMarks(hashMarks: number): void {
    this.#change({ hashMarks });
  }

  hashMarkCount(): number {
    return this.#settings.hashMarkCount;
  }

  setHashMarkCount(hashMarkCount: number): void {
    this.#change({ hashMarkCount });
  }

  minLimitLabel(): string | null {
    return this.#settings.minLimitLabel;
  }

  maxLimitLabel(): string | null {
    return this.#settings.maxLimitLabel;
  }

  setLimitLabels(minLimitLabel: string | null, maxLimitLabel: string | null): void {
    this.#change({ minLimitLabel, maxLimitLabel });
    this.shapeChanged();
  }

  keyIncrementValue(): number {
    return this.#settings.keyIncrementValue;
  }

  setKeyIncrementValue(keyIncrementValue: number): void {
    this.#change({ keyIncrementValue });
  }

  modificationMessage(): BMessage | null {
    return this.#settings.modificationMessage;
  }

  setModificationMessage(message: MessageLike | null): void {
    this.#change({ modificationMessage: properties.modificationMessage.type.parse(message) });
  }

  snoozeAmount(): number {
    return this.#settings.snoozeAmount;
  }

  setSnoozeAmount(amount: number): void {
    this.#change({ snoozeAmount: snoozeFrom(amount) });
  }

  barColor(): RgbColor {
    return this.#settings.barColor;
  }

  setBarColor(color: ColorLike): void {
    this.#change({ barColor: colorFrom(color) });
  }

  /** Null while none is in use. */
  fillColor(): RgbColor | null {
    return this.#settings.fillColor;
  }

  useFillColor(use: boolean, color?: ColorLike | null): void {
    const chosen = color ?? this.fillColor() ?? this.barColor();
    this.#change({ fillColor: use ? colorFrom(chosen) : null });
  }

  barThickness(): number {
    return this.#settings.barThickness;
  }

  setBarThickness(thickness: number): void {
    this.#change({ barThickness: thicknessFrom(thickness) });
    this.shapeChanged();
  }

  #change(changes: Partial<Settings>): void {
    this.#settings = { ...this.#settings, ...changes };
    for (const key of Object.keys(changes)) this.changed(key);
  }
}
