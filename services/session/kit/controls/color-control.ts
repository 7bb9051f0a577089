import type { ColorLike, RgbColor } from "../../../../proto/color.js";
import { B_SHIFT_KEY } from "../../../../proto/constants/input.js";
import { B_OK } from "../../../../proto/constants/status.js";
import { B_RGB_COLOR_TYPE } from "../../../../proto/constants/types.js";
import { B_ALIGN_RIGHT } from "../../../../proto/constants/views.js";
import { BPoint, BRect, type BSize, clamp, round } from "../../../../proto/geometry.js";
import type { Status } from "../../../../proto/status.js";
import { type ClassDescription, type Options, readOptions } from "../describe/description.js";
import * as t from "../describe/types.js";
import { KEYS } from "../input/events.js";
import { type SizeLimits, widening } from "../layout/sizes.js";
import * as look from "../look/color-control.js";
import { jsonOf, type ScriptRequest } from "../scripting/request.js";
import { BTextControl } from "../text/text-control.js";
import type { BWindow } from "../window/window.js";
import {
  description,
  packColor,
  packedColor,
  properties,
  unpackColor,
} from "./color-control.description.js";
import { BControl, type ControlOptions } from "./control.js";

export type ColorControlOptions = Omit<ControlOptions, "value"> & Options<typeof properties>;

/** In the order of their ramps, which follow the grey one. */
const CHANNELS = ["red", "green", "blue"] as const;
const LABELS = { red: "Red:", green: "Green:", blue: "Blue:" };
const GREY_RAMP = 0;
const PALETTE_CELLS = 256;
const GAP = 6;
const DIGITS_WIDTH = 36;

type Channel = (typeof CHANNELS)[number];

const cellSizeFrom = (size: number): number => clamp(Math.ceil(size), 6, 1000);

/** A number field. It tells its colour control directly, so that only that sends a message. */
class ChannelField extends BTextControl {
  static readonly archivedAs = "BTextControl";

  override invoke(): Status {
    const control = this.parent();
    if (control instanceof BColorControl) control.readFields();
    return B_OK;
  }
}

export class BColorControl extends BControl {
  static override readonly description: ClassDescription = description;

  readonly #fields: ReadonlyMap<Channel, BTextControl>;
  #cells: number;
  #cellSize: number;
  #focusedRamp = 1;
  #drag: { readonly ramp: number; readonly from: number } | undefined;

  constructor(options: ColorControlOptions = {}) {
    const own = readOptions(properties, options);
    const packed = own.color ? packColor(own.color) : own.value;
    // Where both keys give one colour, the value's spare byte is kept.
    super({ ...options, value: packed >> 8 === own.value >> 8 ? own.value : packed });
    this.#cells = own.cells;
    this.#cellSize = cellSizeFrom(own.cellSize);
    const [color, enabled] = [unpackColor(super.value()), super.isEnabled()];
    const divider = Math.ceil(super.stringWidth(LABELS.green)) + GAP;
    const alike = {
      font: super.font(),
      enabled,
      divider,
      maxBytes: 3,
      alignment: B_ALIGN_RIGHT,
    } as const;
    this.#fields = new Map(
      CHANNELS.map((channel) => {
        const [name, label, text] = [`_${channel}`, LABELS[channel], String(color[channel])];
        return [channel, new ChannelField({ ...alike, name, label, text })];
      }),
    );
    for (const field of this.#fields.values()) super.addPart(field, super.publicChildren()[0]);
  }

  valueAsColor(): RgbColor {
    return unpackColor(this.value());
  }

  override setValue(value: number | ColorLike): void {
    const before = this.value();
    super.setValue(typeof value === "number" ? value | 0 : packColor(value));
    if (this.value() !== before) this.changed("color");
    const color = this.valueAsColor();
    for (const [channel, field] of this.#fields) {
      if (field.text() === String(color[channel])) continue;
      field.setText(String(color[channel]));
      field.setModified(false);
    }
  }

  override valueFrom(request: ScriptRequest): number {
    const field = request.message.field("data");
    const data: unknown = jsonOf(request.message)?.data ?? field?.values[0];
    const isColor =
      field?.type === B_RGB_COLOR_TYPE || Array.isArray(data) || String(data).startsWith("#");
    return isColor ? packColor(t.color.parse(data)) : request.data(packedColor);
  }

  /** For its number fields. What is no number stays as it was. */
  readFields(): void {
    const color = { ...this.valueAsColor() };
    for (const [channel, field] of this.#fields) {
      const level = Number.parseInt(field.text(), 10);
      if (!Number.isNaN(level)) color[channel] = clamp(level, 0, 255);
    }
    this.#choose(color);
  }

  override setEnabled(enabled: boolean): void {
    super.setEnabled(enabled);
    for (const field of this.#fields.values()) field.setEnabled(enabled);
  }

  cells(): number {
    return this.#cells;
  }

  /** Be's `SetLayout()`, whose name views have since taken. */
  setCells(cells: number): void {
    this.#cells = cells;
    this.changed("cells");
    this.#refit();
  }

  cellSize(): number {
    return this.#cellSize;
  }

  setCellSize(size: number): void {
    this.#cellSize = cellSizeFrom(size);
    this.changed("cellSize");
    this.#refit();
  }

  focusedRamp(): number {
    return this.#focusedRamp;
  }

  setFocusedRamp(ramp: number): void {
    this.#focusedRamp = ramp;
    this.changed("focusedRamp");
  }

  // Input

  /** Sends its value as it is. */
  override press(): void {
    this.invoke();
  }

  override mouseDown(where: BPoint): void {
    const frame = this.#rampsFrame();
    if (!this.isEnabled() || !frame.contains(where)) return;
    const ramp = CHANNELS.filter((_, i) => where.y >= look.rampFrame(frame, i + 1).top).length;
    this.#drag = { ramp, from: this.value() };
    if (ramp !== GREY_RAMP) this.setFocusedRamp(ramp);
    this.setMouseEventMask();
    this.#dragTo(ramp, where);
  }

  override mouseMoved(where: BPoint, _transit: number): void {
    if (this.#drag && this.isEnabled()) this.#dragTo(this.#drag.ramp, where);
  }

  override mouseUp(_where: BPoint): void {
    if (this.#drag && this.currentEvent().cancelled) this.#choose(unpackColor(this.#drag.from));
    this.#drag = undefined;
  }

  override keyDown(bytes: string): void {
    const across = Number(bytes === KEYS.right) - Number(bytes === KEYS.left);
    const down = Number(bytes === KEYS.down) - Number(bytes === KEYS.up);
    if (!this.isEnabled() || (across === 0 && down === 0)) return super.keyDown(bytes);
    const ramp = this.#focusedRamp;
    const step = this.currentEvent().modifiers & B_SHIFT_KEY ? 10 : 1;
    if (down) this.setFocusedRamp(((ramp + down + 2) % CHANNELS.length) + 1);
    else this.#chooseLevel(ramp, this.#levelOf(ramp) + across * step);
  }

  #dragTo(ramp: number, { x }: BPoint): void {
    const xOf = (level: number): number => look.selectorPoint(this.#rampsFrame(), ramp, level).x;
    // One pixel may stand for several levels, and taking hold of a selector must not pick another.
    if (ramp !== GREY_RAMP && x === xOf(this.#levelOf(ramp))) return;
    this.#chooseLevel(ramp, (255 * (x - xOf(0))) / Math.max(1, xOf(255) - xOf(0)));
  }

  #levelOf(ramp: number): number {
    return this.valueAsColor()[CHANNELS[ramp - 1] as Channel];
  }

  #chooseLevel(ramp: number, level: number): void {
    const color = { ...this.valueAsColor() };
    for (const channel of ramp === GREY_RAMP ? CHANNELS : CHANNELS.slice(ramp - 1, ramp))
      color[channel] = clamp(round(level), 0, 255);
    this.#choose(color);
  }

  #choose(color: RgbColor): void {
    const before = this.value();
    this.setValue(color);
    if (this.value() !== before) this.invoke();
  }

  // Size and drawing

  /** The middle of the focused ramp's selector. */
  selectorPoint(): BPoint {
    const ramp = this.#focusedRamp;
    return look.selectorPoint(this.#rampsFrame(), ramp, this.#levelOf(ramp));
  }

  override getPreferredSize(): BSize {
    const field = this.#fieldSize();
    const side = (cells: number): number => cells * this.#cellSize + 2 * look.RAMP_BORDER - 1;
    return {
      width: side(this.#cells) + GAP + field.width + 1,
      height: Math.max(side(PALETTE_CELLS / this.#cells), CHANNELS.length * (field.height + 2) - 2),
    };
  }

  override layoutLimits(): SizeLimits {
    return widening(this.getPreferredSize());
  }

  protected override resizeChildren(): void {
    const { width, height } = this.#fieldSize();
    // A frame from BeOS is lower than three of our fields, which then close up.
    const pitch = Math.min(height + 2, Math.floor((this.frame().height() + 2) / CHANNELS.length));
    const size = { width, height: Math.min(height, pitch - 1) };
    const left = this.frame().width() - size.width;
    [...this.#fields.values()].forEach((field, index) => {
      field.setFrame(BRect.at(new BPoint(left, index * pitch), size));
    });
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    this.#drag = undefined;
    if (attached) this.resizeChildren();
  }

  override draw(_updateRect: BRect): void {
    const state = { ...this.lookState(), focusedRamp: this.#focusedRamp };
    look.drawRamps(this, this.#rampsFrame(), this.valueAsColor(), state);
  }

  #refit(): void {
    this.invalidateLayout();
    if (this.window() && !this.liesInLayout()) this.resizeToPreferred();
  }

  #fieldSize(): BSize {
    const field = this.#fields.get("red") as BTextControl;
    return { width: field.divider() + DIGITS_WIDTH, height: field.getPreferredSize().height };
  }

  #rampsFrame(): BRect {
    const bounds = this.bounds();
    return bounds.with({ right: bounds.right - this.#fieldSize().width - 1 - GAP });
  }
}
