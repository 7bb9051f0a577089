import { B_DIRECT_SPECIFIER } from "../../../../proto/constants/specifiers.js";
import { perObject } from "../../../../proto/memo.js";
import { type ClassInfo, classOf } from "../describe/class-info.js";
import { extensionSuite } from "./extension.js";
import { DIRECT, type Suite, type SuiteRow } from "./suite.js";

export interface ClassSuites {
  /** The suites that classes declare, most derived first, and then the derived ones. */
  readonly suites: readonly Suite[];
  /** Every row by its property's name, in the same order. */
  readonly rows: ReadonlyMap<string, readonly SuiteRow[]>;
}

export function formsOf(row: SuiteRow): readonly number[] {
  return row.forms ?? DIRECT;
}

function collect({ chain, properties }: ClassInfo): ClassSuites {
  // A class's suite replaces its base's of the same name.
  const declared = chain
    .flatMap(({ suite }) => suite ?? [])
    .filter(({ name }, index, all) => all.findIndex((suite) => suite.name === name) === index);
  const isValue = (row: SuiteRow): boolean =>
    !!row.get && formsOf(row).includes(B_DIRECT_SPECIFIER);
  const taken = new Set(
    declared.flatMap(({ rows }) => rows.filter(isValue).map(({ name }) => name)),
  );

  const extensions = chain.map((description) => {
    const { name, rows } = extensionSuite(description, (key, own) => properties.get(key) === own);
    return { name, rows: rows.filter((row) => !(isValue(row) && taken.has(row.name))) };
  });

  const suites = [...declared, ...extensions];
  const rows = new Map<string, SuiteRow[]>();
  for (const row of suites.flatMap((suite) => suite.rows)) {
    rows.set(row.name, [...(rows.get(row.name) ?? []), row]);
  }
  return { suites, rows };
}

const suitesOfClass = perObject(collect);

export function suitesOf(object: object): ClassSuites {
  return suitesOfClass(classOf(object));
}
