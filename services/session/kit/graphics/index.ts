export { BBitmap, type BitmapOptions } from "./bitmap.js";
export * from "./brush.js";
export * from "./colors.js";
export * from "./drawable.js";
export * from "./font.js";
export { BShape } from "./shape.js";
export { B_DEFAULT_MITER_LIMIT } from "./state.js";
