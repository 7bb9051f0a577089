import { MAX_FONT_SIZE } from "../../../../proto/drawing.js";
import { isInstance } from "../describe/class-info.js";
import { be_bold_font, be_fixed_font, be_plain_font, type BFont } from "../graphics/font.js";
import { faceOf, styleOf } from "../text/run-array.js";
import type { BView } from "../view/view.js";
import type { ArchiveField } from "./field.js";
import type { ArchiveInput } from "./input.js";

/** BeOS archived no size for its own plain font, which was smaller than ours. */
const BEOS_PLAIN_FONT = be_plain_font.with({ size: 10 });
const UPRIGHT = 90;
/** These set a font of their own on Haiku, so their archives always have one. */
const WITH_OWN_FONT = ["BMenu", "BBox", "BTextControl"];

const usualFont = (input: ArchiveInput): BFont => (input.is("BBox") ? be_bold_font : be_plain_font);

/** Gives the node the bundled font that is nearest to this one. */
export function setNearestFont(input: ArchiveInput, font: BFont): void {
  const family = (font.isFixed() ? be_fixed_font : be_plain_font).family();
  if (font.family() !== family) input.warn(`Missing fonts, replaced by ${family}`, font.family());
  const nearest = font.with({ family });
  if (nearest.equals(usualFont(input))) delete input.values.font;
  else input.set("font", nearest);
}

export const viewFont: ArchiveField<BView> = {
  write(view, out) {
    const font = view.font();
    if (font.equals(be_plain_font) && !WITH_OWN_FONT.some((name) => isInstance(view, name))) return;
    out.message.addString("_fname", font.family()).addString("_fname", styleOf(font.face()));
    out.addFloats("_fflt", font.size(), UPRIGHT, 0);
  },
  read(input) {
    const [family, style] = input.texts("_fname");
    const size = input.number("_fflt") ?? -1;
    // A plain view draws nothing, so a size that it does not state would only be noise.
    const isSmall = input.isFromBeOS() && !input.is("BBox") && input.values.class !== "BView";
    const font = (isSmall ? BEOS_PLAIN_FONT : usualFont(input)).with({
      family: family || undefined,
      face: style === undefined ? undefined : faceOf(style),
      size: size > 0 && size <= MAX_FONT_SIZE ? size : undefined,
    });
    setNearestFont(input, font);
  },
};
