import { fontFaces } from "../../../../proto/constants/graphics.js";
import * as t from "../describe/types.js";
import type { ValueType } from "../describe/value-type.js";
import { BFont } from "../graphics/font.js";

const fields = t.record({ family: t.string, face: t.flags(fontFaces), size: t.float });
const fieldsOf = (font: BFont) => ({ family: font.family(), face: font.face(), size: font.size() });

export const fontType: ValueType<BFont, BFont | typeof fields.accepts> = {
  ...fields,
  parse: (input) => (input instanceof BFont ? input : new BFont(fields.parse(input))),
  toJson: (font) => fields.toJson(fieldsOf(font)),
  toFields: (font) => fields.toFields(fieldsOf(font)),
};
