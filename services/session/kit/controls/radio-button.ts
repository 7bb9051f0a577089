import { B_FRAME_EVENTS, B_NAVIGABLE, B_WILL_DRAW } from "../../../../proto/constants/views.js";
import { B_CONTROL_OFF, B_CONTROL_ON } from "../../../../proto/constants/widgets.js";
import type { BRect } from "../../../../proto/geometry.js";
import { type ClassDescription, describe } from "../describe/description.js";
import { drawRadioButton } from "../look/controls.js";
import { flagsProperty } from "../view/view.description.js";
import type { BView } from "../view/view.js";
import type { BWindow } from "../window/window.js";
import { BBox } from "./box.js";
import { Markable } from "./markable.js";

/** The one of each group that was last turned on, or joined so. No other joined one can be on. */
const latestOn = new WeakMap<BView, BRadioButton>();

export class BRadioButton extends Markable {
  static override readonly description: ClassDescription = describe<BRadioButton>({
    name: "BRadioButton",
    doc: "One of several choices. Turning it on turns its siblings off.",
    properties: { flags: flagsProperty(B_WILL_DRAW | B_NAVIGABLE | B_FRAME_EVENTS) },
    surface: { role: () => "radio" },
  });

  #hasJoined = false;

  override setValue(value: number): void {
    super.setValue(value);
    if (value === B_CONTROL_OFF) return;
    const group = groupOf(this);
    if (group) latestOn.set(group, this);
    for (const rival of this.#rivals()) rival.setValue(B_CONTROL_OFF);
  }

  override press(): void {
    if (this.value() !== B_CONTROL_OFF) return;
    this.setValue(B_CONTROL_ON);
    this.invoke();
  }

  /** Of several that join a window turned on, the last stays on. */
  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    this.#hasJoined = attached;
    const group = groupOf(this);
    if (!attached || !group || this.value() === B_CONTROL_OFF) return;
    const rival = latestOn.get(group);
    latestOn.set(group, this);
    if (!rival || rival === this || !rival.#hasJoined || groupOf(rival) !== group) return;
    if (rival.value() !== B_CONTROL_OFF) rival.callHook(() => rival.setValue(B_CONTROL_OFF));
  }

  /** The others of its group that are on. */
  #rivals(): BRadioButton[] {
    const group = groupOf(this);
    return (group?.children() ?? [])
      .map((view) => (view instanceof BBox ? view.labelView() : view))
      .filter((view) => view instanceof BRadioButton)
      .filter((other) => other !== this && other.value() !== B_CONTROL_OFF)
      .filter((other) => groupOf(other) === group);
  }

  override draw(_updateRect: BRect): void {
    drawRadioButton(this, this.label(), this.lookState());
  }
}

/** The view that it lies in. One that labels a box stands for the box, among the box's siblings. */
function groupOf(button: BView): BView | null {
  const container = button.container();
  const isLabel = container instanceof BBox && container.labelView() === button;
  return isLabel ? container.container() : container;
}
