// The tables that hey prints for a suite.
import { hex } from "../codecs/printf.js";
import { fourCCText } from "../four-cc.js";
import type { PropertyInfo, PropertyRow, ValueRow } from "../property-info.js";
import { codeLiteral, codeName } from "./codes.js";

const formWords = ["NONE", "DIRECT", "INDEX", "REV.INDEX", "RANGE", "REV.RANGE", "NAME", "ID"];
const kindWords = ["COMMAND", "TYPE CODE"];

const nameColumn = (name: string) => `${name.padStart(16)}   `;
const spaced = (words: string[]) => words.map((word) => `${word} `).join("");
const usageLine = (usage: string) => `${nameColumn("")}Usage: ${usage}`;

/** Pads to a width, or leaves a gap of two where the text already fills it. */
const column = (text: string, width: number) =>
  text.length < width ? text.padEnd(width) : `${text}  `;

export function formatSuite({ properties, values }: PropertyInfo): string {
  const lines = [
    "",
    nameColumn("property") + column("commands", 36) + column("specifiers", 24) + "types",
    "-".repeat(99),
    ...properties.flatMap((row) => [propertyLine(row), usageLine(row.usage)]),
  ];
  const valueLines = [
    "",
    nameColumn("name") + column("value", 36) + "kind",
    "-".repeat(80),
    ...values.flatMap((row) => [valueLine(row), usageLine(row.usage)]),
  ];
  return [...lines, ...(values.length > 0 ? valueLines : []), ""].join("\n");
}

function propertyLine({ name, commands, forms, types, compounds }: PropertyRow): string {
  const commandText = column(spaced(commands.map(codeName)), 36);
  const formText = spaced(forms.map((form) => formWords[form] ?? "<NONE>"));
  const pairs = compounds.flat().map((pair) => `(${pair.name} ${fourCCText(pair.type)})`);
  const typeText = spaced(types.map(fourCCText)) + pairs.join("");
  return nameColumn(name) + column(commandText + formText, 60) + typeText;
}

function valueLine({ name, value, kind }: ValueRow): string {
  const code = `0x${hex(value).padStart(8)} (${codeLiteral(value)})`;
  return column(nameColumn(name) + code, 55) + (kindWords[kind] ?? "unknown").padEnd(16);
}
