import { B_PROPERTY_INFO_TYPE } from "../../../../proto/constants/types.js";
import { type PropertyRow, unflattenPropertyInfo } from "../../../../proto/property-info.js";
import type { Session } from "../../../sdk/index.js";

/** What an object says that scripts can ask of it. */
export async function suiteRows(session: Session, path: readonly string[]): Promise<PropertyRow[]> {
  const { reply } = await session.hey(["getsuites", ...path]);
  return reply
    .findAll("messages", B_PROPERTY_INFO_TYPE)
    .flatMap((table) => unflattenPropertyInfo(table as Uint8Array).properties);
}

export const allows = ({ commands }: PropertyRow, command: number): boolean =>
  commands.length === 0 || commands.includes(command);
