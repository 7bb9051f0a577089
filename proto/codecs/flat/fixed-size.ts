import * as T from "../../constants/types.js";

const variableTypes = new Set([
  T.B_STRING_TYPE,
  T.B_MESSAGE_TYPE,
  T.B_REF_TYPE,
  T.B_NODE_REF_TYPE,
  T.B_PROPERTY_INFO_TYPE,
]);

/** Whether the items can be packed without their lengths. */
export function haveOneSize(sizes: readonly number[]): boolean {
  return sizes.every((size) => size > 0 && size === sizes[0]);
}

/** The flag that Be's own `Add…` calls give a field. */
export function usuallyFixedSize(type: number, sizes: readonly number[]): boolean {
  return !variableTypes.has(type) && haveOneSize(sizes);
}
