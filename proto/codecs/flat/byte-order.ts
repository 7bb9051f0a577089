import * as T from "../../constants/types.js";
import { numberLayouts } from "../items.js";

/** The width of the numbers in an item of each type. */
const wordSizes = new Map<number, number>([
  ...Array.from(numberLayouts, ([type, { width }]) => [type, width] as const),
  [T.B_SIZE_TYPE, 4],
  [T.B_ALIGNMENT_TYPE, 4],
  [T.B_MESSENGER_TYPE, 4],
  [T.B_INT64_TYPE, 8],
  [T.B_UINT64_TYPE, 8],
  [T.B_OFF_T_TYPE, 8],
  [T.B_AFFINE_TRANSFORM_TYPE, 8],
]);

/** One number, as wide as the writer's machine made it. */
const machineWords = [T.B_POINTER_TYPE, T.B_SIZE_T_TYPE, T.B_SSIZE_T_TYPE, T.B_TIME_TYPE];

/** An item of a big-endian message in little-endian order. Types we cannot see into stay as they are. */
export function toLittleEndian(type: number, item: Uint8Array): Uint8Array {
  const swapped = new Uint8Array(item);
  if (type === T.B_REF_TYPE || type === T.B_NODE_REF_TYPE) {
    swapped.subarray(0, 4).reverse();
    swapped.subarray(4, 12).reverse();
  }
  const size = machineWords.includes(type) ? item.length : (wordSizes.get(type) ?? 1);
  for (let at = 0; size > 1 && at + size <= item.length; at += size) {
    swapped.subarray(at, at + size).reverse();
  }
  return swapped;
}
