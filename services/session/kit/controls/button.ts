import { B_CONTROL_MODIFIED } from "../../../../proto/constants/commands.js";
import * as V from "../../../../proto/constants/views.js";
import * as W from "../../../../proto/constants/widgets.js";
import type { BPoint, BRect, BSize } from "../../../../proto/geometry.js";
import type { BMessage } from "../../../../proto/message.js";
import type { Status } from "../../../../proto/status.js";
import {
  type ClassDescription,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import type { MessageLike } from "../describe/scalar-types.js";
import * as t from "../describe/types.js";
import { fixedSize, grow, type SizeLimits } from "../layout/sizes.js";
import {
  buttonSize,
  DEFAULT_RING,
  drawButton,
  leastButtonHeight,
  POP_UP_WIDTH,
} from "../look/controls.js";
import { flagsProperty } from "../view/view.description.js";
import type { BWindow } from "../window/window.js";
import { Clickable } from "./clickable.js";
import type { ControlOptions } from "./control.js";
import { buttonArchive } from "./controls.archive.js";

const FORCED_FLAGS = V.B_WILL_DRAW | V.B_FULL_UPDATE_ON_RESIZE;
const USUAL_WIDTH = 75;

const properties = {
  default: property(t.bool, {
    doc: "Whether Enter presses it wherever the focus is. Its frame includes the ring that says so.",
    default: false,
    get: (button: BButton) => button.isDefault(),
    set: (button, isDefault) => button.makeDefault(isDefault),
  }),
  keepsFrame: property(t.bool, {
    doc: "Whether it takes its frame as given. Otherwise one too low for its label grows.",
    default: false,
    get: (button: BButton) => button.keepsFrame(),
    set: (button, keeps) => button.setKeepsFrame(keeps),
  }),
  behavior: property(t.enumeration(W.buttonBehaviors), {
    doc: "Whether it springs back, stays in, or has an arrow that sends a second message.",
    default: W.B_BUTTON_BEHAVIOR,
    get: (button: BButton) => button.behavior(),
    set: (button, behavior) => button.setBehavior(behavior),
  }),
  popUpMessage: property(t.nullable(t.message), {
    doc: "What the arrow of a pop-up button sends.",
    default: null,
    get: (button: BButton) => button.popUpMessage(),
    set: (button, message) => button.setPopUpMessage(message),
  }),
};

export type ButtonOptions = ControlOptions & Options<typeof properties>;

export class BButton extends Clickable {
  static override readonly description: ClassDescription = describe<BButton>({
    name: "BButton",
    doc: "A labelled control that sends its message when it is clicked.",
    archive: buttonArchive,
    properties: { ...properties, flags: flagsProperty(FORCED_FLAGS | V.B_NAVIGABLE) },
    methods: { popUp: { doc: "Sends its pop-up message, as its arrow does.", returns: t.status } },
    surface: { role: () => "button" },
  });

  #keepsFrame: boolean;
  #isDefault: boolean;
  #behavior: number;
  #popUpMessage: BMessage | null;

  constructor(options: ButtonOptions = {}) {
    super(options);
    const own = readOptions(properties, options);
    this.#keepsFrame = own.keepsFrame;
    this.#isDefault = own.default;
    this.#behavior = own.behavior;
    this.#popUpMessage = own.popUpMessage;
    if (options.flags !== undefined) super.setFlags(super.flags() | FORCED_FLAGS);
    const frame = super.frame();
    const bottom = frame.top + leastButtonHeight(super.font()) + 2 * this.#ring();
    if (!own.keepsFrame && this.#ownsFrame() && frame.bottom < bottom)
      this.placeAt(frame.with({ bottom }), super.resizingMode());
  }

  keepsFrame(): boolean {
    return this.#keepsFrame;
  }

  /** It counts only when the button is made, as by a fork or from an export. */
  setKeepsFrame(keeps: boolean): void {
    this.#keepsFrame = keeps;
    this.changed("keepsFrame");
  }

  isDefault(): boolean {
    return this.#isDefault;
  }

  /** Outside a layout, the frame grows to hold the ring, so that the face stays where it is. */
  makeDefault(isDefault = true): void {
    if (isDefault === this.#isDefault) return;
    this.#isDefault = isDefault;
    if (this.#ownsFrame())
      this.setFrame(this.frame().insetBy(isDefault ? -DEFAULT_RING : DEFAULT_RING));
    this.changed("default");
    this.invalidateLayout();
    this.#tellWindow();
  }

  #tellWindow(): void {
    const window = this.window();
    const previous = window?.defaultButton();
    if (!window || this.#isDefault === (previous === this)) return;
    window.adoptDefaultButton(this.#isDefault ? this : null);
    if (this.#isDefault) previous?.makeDefault(false);
  }

  protected override windowChanged(window: BWindow, attached: boolean): void {
    super.windowChanged(window, attached);
    if (attached) this.#tellWindow();
  }

  behavior(): number {
    return this.#behavior;
  }

  setBehavior(behavior: number): void {
    this.#behavior = behavior;
    this.changed("behavior");
    this.invalidateLayout();
  }

  popUpMessage(): BMessage | null {
    return this.#popUpMessage;
  }

  setPopUpMessage(message: MessageLike | null): void {
    this.#popUpMessage = properties.popUpMessage.type.parse(message);
    this.changed("popUpMessage");
  }

  // Input

  override press(): void {
    if (this.#behavior === W.B_TOGGLE_BEHAVIOR) return super.press();
    this.#highlight(true);
    this.invoke();
    this.#highlight(false);
  }

  popUp(): Status {
    return this.invokeNotify(this.#popUpMessage, B_CONTROL_MODIFIED);
  }

  override mouseDown(where: BPoint): void {
    if (!this.#arrowFrame()?.contains(where)) super.mouseDown(where);
    else if (this.isEnabled()) this.popUp();
  }

  protected override heldChanged(held: boolean): void {
    super.heldChanged(held);
    if (this.#behavior !== W.B_TOGGLE_BEHAVIOR) this.#highlight(held);
  }

  #highlight(on: boolean): void {
    if (this.value() !== Number(on)) this.setValue(Number(on));
  }

  // Size and drawing

  override getPreferredSize(): BSize {
    const { width, height } = this.snugSize();
    return { width: Math.max(width, USUAL_WIDTH + 2 * this.#ring()), height };
  }

  /** The size that just holds its label. Its preferred width is never below the usual one. */
  snugSize(): BSize {
    const ring = this.#ring();
    const arrow = this.#behavior === W.B_POP_UP_BEHAVIOR ? POP_UP_WIDTH : 0;
    return grow(buttonSize(this.font(), this.label()), [ring, ring, ring + arrow, ring]);
  }

  override layoutLimits(): SizeLimits {
    return fixedSize(this.getPreferredSize());
  }

  override draw(_updateRect: BRect): void {
    drawButton(this, this.bounds(), this.label(), {
      ...this.lookState(),
      pressed: this.value() !== 0 || this.isHeld(),
      isDefault: this.#isDefault,
      arrow: this.#arrowFrame(),
    });
  }

  #ring(): number {
    return this.#isDefault ? DEFAULT_RING : 0;
  }

  #arrowFrame(): BRect | undefined {
    if (this.#behavior !== W.B_POP_UP_BEHAVIOR) return undefined;
    const face = this.bounds().insetBy(this.#ring());
    return face.with({ left: face.right - POP_UP_WIDTH - 2 });
  }

  /** Whether it has a frame that no layout decides. */
  #ownsFrame(): boolean {
    return super.hasFrame() && !super.liesInLayout() && !(super.flags() & V.B_SUPPORTS_LAYOUT);
  }
}
