import type { RgbColor } from "../../../../proto/color.js";
import { B_NAVIGABLE, B_WILL_DRAW } from "../../../../proto/constants/views.js";
import type { BMessage } from "../../../../proto/message.js";
import { addOrigin, type InvokerOptions, invoking } from "../app/invoker.js";
import { BMessenger } from "../app/messenger.js";
import {
  type ClassDescription,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import type { ValueType } from "../describe/value-type.js";
import { KEYS } from "../input/events.js";
import { checkEnabled } from "../input/reach.js";
import type { ControlState } from "../look/controls.js";
import type { ScriptRequest } from "../scripting/request.js";
import { propertyRow } from "../scripting/suite.js";
import { flagsProperty } from "../view/view.description.js";
import { BView, type ViewOptions } from "../view/view.js";
import { controlArchive } from "./controls.archive.js";

/** A number, though `value: true` is a natural thing to write for a check box. */
export const controlValue: ValueType<number, number | boolean> = {
  ...t.int32,
  schema: { type: ["integer", "boolean"] },
  parse: (input) => t.int32.parse(typeof input === "boolean" ? Number(input) : input),
};

const properties = {
  label: property(t.nullable(t.string), {
    doc: "The text that it shows.",
    default: null,
    get: (control: BControl) => control.label(),
    set: (control, label) => control.setLabel(label),
  }),
  value: property(controlValue, {
    doc: "Its setting. Setting it sends no message.",
    default: 0,
    get: (control: BControl) => control.value(),
    set: (control, value) => control.setValue(value),
  }),
  enabled: property(t.bool, {
    doc: "Whether it takes input.",
    default: true,
    get: (control: BControl) => control.isEnabled(),
    set: (control, enabled) => control.setEnabled(enabled),
  }),
};

export type ControlOptions = ViewOptions & InvokerOptions & Options<typeof properties>;

/** A view that sends a message when a person works it. */
export class BControl extends invoking(BView) {
  static override readonly description: ClassDescription = describe<BControl>({
    name: "BControl",
    doc: "A view that sends a message when a person works it.",
    archive: controlArchive,
    properties: { ...properties, flags: flagsProperty(B_WILL_DRAW | B_NAVIGABLE) },
    suite: {
      name: "suite/vnd.Be-control",
      rows: [
        propertyRow("Enabled", properties.enabled),
        propertyRow("Label", properties.label),
        {
          ...propertyRow("Value", properties.value),
          set: (control, request) => control.setValue(control.valueFrom(request)),
        },
      ],
    },
    execute(control) {
      checkEnabled(control);
      control.press();
    },
    surface: { label: (control) => control.label(), enabled: (control) => control.isEnabled() },
  });

  #label: string | null;
  #value: number;
  #enabled: boolean;

  constructor(options: ControlOptions = {}) {
    super(options);
    const own = readOptions(properties, options);
    this.#label = own.label || null;
    this.#value = own.value;
    this.#enabled = own.enabled;
    if (!own.enabled) super.setFlags(super.flags() & ~B_NAVIGABLE);
  }

  label(): string | null {
    return this.#label;
  }

  setLabel(label: string | null): void {
    this.#label = label || null;
    this.changed("label");
    this.invalidateLayout();
  }

  value(): number {
    return this.#value;
  }

  setValue(value: number): void {
    if (value === this.#value) return;
    this.#value = value;
    this.changed("value");
  }

  /** For subclasses that take more than a number: what a script sets `Value` to. */
  valueFrom(request: ScriptRequest): number {
    return request.data(t.int32);
  }

  isEnabled(): boolean {
    return this.#enabled;
  }

  setEnabled(enabled: boolean): void {
    if (enabled === this.#enabled) return;
    this.#enabled = enabled;
    this.setFlags(enabled ? this.flags() | B_NAVIGABLE : this.flags() & ~B_NAVIGABLE);
    this.changed("enabled");
  }

  /** What Space does, and `do` in a script. */
  press(): void {
    this.setValue(this.#value ? 0 : 1);
    this.invoke();
  }

  override keyDown(bytes: string): void {
    if (bytes !== KEYS.enter && bytes !== KEYS.space) super.keyDown(bytes);
    else if (this.#enabled) this.press();
  }

  override annotate(message: BMessage): void {
    addOrigin(message, this);
    message.addInt32("be:value", this.#value);
    new BMessenger(this).addTo(message, "be:sender");
  }

  /** What every control's look needs to know. */
  protected lookState(): ControlState {
    return {
      disabled: !this.#enabled,
      focused: this.isFocus() && this.window()?.isActive() === true,
      background: this.viewColor().alpha > 0 ? this.viewColor() : this.backgroundColor(),
    };
  }

  protected override defaultViewColor(): RgbColor {
    return this.backgroundColor();
  }
}
