import { B_MESSAGE_NOT_UNDERSTOOD, B_REPLY } from "../../../../proto/constants/commands.js";
import { B_OK } from "../../../../proto/constants/status.js";
import { B_PROPERTY_INFO_TYPE } from "../../../../proto/constants/types.js";
import { perObject } from "../../../../proto/memo.js";
import { BMessage } from "../../../../proto/message.js";
import { flattenPropertyInfo } from "../../../../proto/property-info.js";
import { JSON_FIELD } from "../../../../proto/specifier.js";
import type { StatusError } from "../../../../proto/status.js";
import type { ValueType } from "../describe/value-type.js";
import { formsOf } from "./class-suites.js";
import { handles, type Suite, type Verb, VERBS } from "./suite.js";

export function successReply(): BMessage {
  return new BMessage(B_REPLY).addInt32("error", B_OK);
}

export function resultReply(request: BMessage, type: ValueType, value: unknown): BMessage {
  const reply = new BMessage(B_REPLY);
  const isAbsent = value === undefined || value === null;
  if (!isAbsent) for (const item of type.toFields(value)) reply.add("result", type.code, item);
  if (request.has(JSON_FIELD)) {
    reply.addString(JSON_FIELD, JSON.stringify(isAbsent ? null : type.toJson(value)));
  }
  return reply.addInt32("error", B_OK);
}

export function errorReply(error: StatusError, what = B_MESSAGE_NOT_UNDERSTOOD): BMessage {
  return new BMessage(what).addInt32("error", error.status).addString("message", error.message);
}

/** The most names that Be's `property_info` holds in one compound, and the most compounds. */
const COMPOUND_SIZE = 5;
const MOST_COMPOUNDS = 3;

function flattenSuite({ rows, commands = [] }: Suite): Uint8Array {
  const verbs = Object.keys(VERBS) as Verb[];
  const properties = rows.map((row) => {
    const pairs = Object.entries(row.fields ?? {}).map(([name, type]) => ({ name, type }));
    const compounds = Array.from({ length: MOST_COMPOUNDS }, (_, index) =>
      pairs.slice(index * COMPOUND_SIZE, (index + 1) * COMPOUND_SIZE),
    );
    return {
      name: row.name,
      usage: row.usage,
      extra: 0,
      // An empty list stands for every command.
      commands: row.resolve
        ? []
        : verbs.filter((verb) => handles(row, verb)).map((verb) => VERBS[verb]),
      forms: [...formsOf(row)],
      types: row.type ? [row.type.code] : [],
      compounds: compounds.filter((compound) => compound.length > 0),
    };
  });
  const values = commands.map(({ name, what, usage }) => ({
    kind: 0,
    value: what,
    name,
    usage,
    extra: 0,
  }));
  return flattenPropertyInfo({ properties, values });
}

const flattened = perObject(flattenSuite);

/** Adds suites to a GETSUITES reply. */
export function addSuites(reply: BMessage, suites: readonly Suite[]): void {
  for (const suite of suites) {
    const bytes = flattened(suite);
    reply.addString("suites", suite.name).add("messages", B_PROPERTY_INFO_TYPE, bytes, false);
  }
}
