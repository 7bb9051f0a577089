// The types that the generated proxies spell their arguments and results with.
import type { BMessage } from "../../../proto/message.js";
import type { What } from "../../../proto/what.js";

export type { ColorTuple } from "../../../proto/color.js";
export type { PointLike, PointTuple, RectLike, RectTuple } from "../../../proto/geometry.js";
export type { Json } from "../../../proto/json.js";
export type { BMessage } from "../../../proto/message.js";

export type SizeTuple = readonly [width: number, height: number];
export type ColorArgument = `#${string}` | readonly [r: number, g: number, b: number, a?: number];
export type MessageArgument = BMessage | What | { what: What; fields?: unknown };
export type Flags<Name> = Name | number | readonly (Name | number)[];
