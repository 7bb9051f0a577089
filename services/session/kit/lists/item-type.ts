import type { DocumentNode } from "../describe/build.js";
import * as t from "../describe/types.js";
import type { ValueType } from "../describe/value-type.js";
import type { ScriptRequest } from "../scripting/request.js";
import type { BListItem } from "./list-item.js";

export type ItemLike = BListItem | DocumentNode | string;

const node = t.object<BListItem>("BListItem", { implied: "BStringItem" });

const isText = (input: unknown): input is string | number =>
  typeof input === "string" || typeof input === "number";

/** An item, a document node, or just the text of a BStringItem. */
export const itemType: ValueType<BListItem, ItemLike> = {
  ...node,
  schema: { anyOf: [{ type: ["string", "number"] }, node.schema] },
  parse: (input) => node.parse(isText(input) ? { text: String(input) } : input),
};

/** The item that a `create` describes: by keys, by `data`, or by both. */
export function itemFrom(request: ScriptRequest): BListItem {
  const { data, ...keys } = request.arguments();
  const given = isText(data) ? { text: String(data) } : (data as object | undefined);
  return itemType.parse({ ...given, ...keys });
}
