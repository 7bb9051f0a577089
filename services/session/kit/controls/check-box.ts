import {
  B_CONTROL_OFF,
  B_CONTROL_ON,
  B_CONTROL_PARTIALLY_ON,
} from "../../../../proto/constants/widgets.js";
import { extended } from "../../../../proto/extended.js";
import type { BRect } from "../../../../proto/geometry.js";
import {
  type ClassDescription,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import { within } from "../describe/value-type.js";
import { drawCheckBox } from "../look/controls.js";
import { type ControlOptions, controlValue } from "./control.js";
import { Markable } from "./markable.js";

const properties = {
  partialStateToOff: property(t.bool, {
    doc: "Whether a click turns it off, and not on, while its value is `B_CONTROL_PARTIALLY_ON`.",
    default: false,
    get: (box: BCheckBox) => box.isPartialStateToOff(),
    set: (box, toOff) => box.setPartialStateToOff(toOff),
  }),
};

export type CheckBoxOptions = ControlOptions & Options<typeof properties>;

/** Any number but the three states means on. */
const stateFrom = (value: number): number =>
  value === B_CONTROL_OFF || value === B_CONTROL_PARTIALLY_ON ? value : B_CONTROL_ON;

export class BCheckBox extends Markable {
  static override readonly description: ClassDescription = describe<BCheckBox>({
    name: "BCheckBox",
    doc: "A control that each click turns on or off.",
    properties,
    surface: { role: () => "checkbox" },
  });

  #partialStateToOff: boolean;

  constructor(options: CheckBoxOptions = {}) {
    const { value = B_CONTROL_OFF } = options;
    super(
      extended(options, { value: stateFrom(within("value", () => controlValue.parse(value))) }),
    );
    this.#partialStateToOff = readOptions(properties, options).partialStateToOff;
  }

  override setValue(value: number): void {
    super.setValue(stateFrom(value));
  }

  isPartialStateToOff(): boolean {
    return this.#partialStateToOff;
  }

  setPartialStateToOff(toOff: boolean): void {
    this.#partialStateToOff = toOff;
    this.changed("partialStateToOff");
  }

  override press(): void {
    const isPartial = this.value() === B_CONTROL_PARTIALLY_ON;
    const turnsOff = isPartial ? this.#partialStateToOff : this.value() === B_CONTROL_ON;
    this.setValue(turnsOff ? B_CONTROL_OFF : B_CONTROL_ON);
    this.invoke();
  }

  override draw(_updateRect: BRect): void {
    drawCheckBox(this, this.label(), this.lookState());
  }
}
