import type { RgbColor } from "../../../../proto/color.js";
import { B_NO_TRUNCATION, truncationModes } from "../../../../proto/constants/graphics.js";
import * as V from "../../../../proto/constants/views.js";
import type { BRect, BSize } from "../../../../proto/geometry.js";
import {
  type ClassDescription,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import { fixedSize, type LayoutHints, type SizeLimits, widening } from "../layout/sizes.js";
import { drawLines, linesSize } from "../look/controls.js";
import { propertyRow } from "../scripting/suite.js";
import { flagsProperty } from "../view/view.description.js";
import { BView, type ViewOptions } from "../view/view.js";
import { stringViewArchive } from "./controls.archive.js";

const named = t.enumeration(V.alignments);

/** Haiku keeps whatever number a script gives it, so stored state may hold any. */
const alignment: typeof named = {
  ...named,
  schema: { anyOf: [named.schema, t.int32.schema] },
  parse(input) {
    if (typeof input === "number") return t.int32.parse(input);
    return named.parse(isPlainWord(input) ? `B_ALIGN_${input}` : input);
  },
};

const isPlainWord = (input: unknown): input is string =>
  typeof input === "string" && /^(left|center|right)$/i.test(input);

const properties = {
  text: property(t.nullable(t.string), {
    doc: "What it shows. It may have several lines.",
    default: null,
    get: (view: BStringView) => view.text(),
    set: (view, text) => view.setText(text),
  }),
  alignment: property(alignment, {
    doc: "Whether its lines stand at the left, in the middle or at the right.",
    default: V.B_ALIGN_LEFT,
    get: (view: BStringView) => view.alignment(),
    set: (view, value) => view.setAlignment(value),
  }),
  truncation: property(t.enumeration(truncationModes), {
    doc: "Where a line that is too long gets an ellipsis.",
    default: B_NO_TRUNCATION,
    get: (view: BStringView) => view.truncation(),
    set: (view, mode) => view.setTruncation(mode),
  }),
};

export type StringViewOptions = ViewOptions & Options<typeof properties>;

export class BStringView extends BView {
  static override readonly description: ClassDescription = describe<BStringView>({
    name: "BStringView",
    doc: "Text that a person can only read.",
    archive: stringViewArchive,
    properties: { ...properties, flags: flagsProperty(V.B_WILL_DRAW | V.B_FULL_UPDATE_ON_RESIZE) },
    suite: {
      name: "suite/vnd.Be-string-view",
      rows: [
        propertyRow("Text", properties.text),
        {
          ...propertyRow("Alignment", properties.alignment),
          set(view, request) {
            const word = request.message.findString("data");
            view.setAlignment(isPlainWord(word) ? alignment.parse(word) : request.data(alignment));
          },
        },
      ],
    },
    surface: { role: () => "paragraph", label: (view) => view.text() },
  });

  #text: string | null;
  #alignment: number;
  #truncation: number;

  constructor(options: StringViewOptions = {}) {
    super(options);
    const own = readOptions(properties, options);
    this.#text = own.text;
    this.#alignment = own.alignment;
    this.#truncation = own.truncation;
  }

  text(): string | null {
    return this.#text;
  }

  setText(text: string | null): void {
    if (text === this.#text) return;
    this.#text = text;
    this.changed("text");
    this.invalidateLayout();
  }

  alignment(): number {
    return this.#alignment;
  }

  setAlignment(value: number): void {
    this.#alignment = value;
    this.changed("alignment");
  }

  truncation(): number {
    return this.#truncation;
  }

  setTruncation(mode: number): void {
    this.#truncation = mode;
    this.changed("truncation");
    this.invalidateLayout();
  }

  override getPreferredSize(): BSize {
    return linesSize(this.font(), this.#lines());
  }

  override layoutLimits(): SizeLimits {
    const size = this.getPreferredSize();
    if (this.#truncation === B_NO_TRUNCATION) return fixedSize(size);
    return widening({ ...size, width: Math.ceil(this.stringWidth("…")) });
  }

  /** It takes its cell's whole width without asking for more, so that `alignment` has room to work. */
  override layoutHints(): LayoutHints {
    const hints = super.layoutHints();
    return { ...hints, horizontalAlignment: hints.horizontalAlignment ?? V.B_ALIGN_USE_FULL_WIDTH };
  }

  override draw(updateRect: BRect): void {
    const style = { alignment: this.#alignment, truncation: this.#truncation };
    drawLines(this, this.bounds(), this.#lines(), { ...style, updateRect });
  }

  protected override defaultViewColor(): RgbColor {
    return this.backgroundColor();
  }

  #lines(): string[] {
    return (this.#text ?? "").split("\n");
  }
}
