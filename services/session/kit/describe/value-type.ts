import { B_BAD_VALUE } from "../../../../proto/constants/status.js";
import type { Json, JsonObject } from "../../../../proto/json.js";
import type { FieldValue } from "../../../../proto/message.js";
import { StatusError } from "../../../../proto/status.js";

export type ValueKind =
  | ("bool" | "int" | "float" | "string" | "enum" | "flags" | "status" | "json")
  | ("rect" | "point" | "size" | "color" | "message" | "record" | "list" | "nullable")
  /** An object that belongs to its holder, and is written inside it. */
  | "object"
  /** An object that belongs elsewhere, and is written as its id. */
  | "reference";

/** How values of one type are read and written, in documents, scripts and the SDK alike. */
export interface ValueType<T = unknown, In = T> {
  readonly kind: ValueKind;
  /** Its type code in a message. */
  readonly code: number;
  readonly schema: JsonObject;
  /** Takes a value as a person writes it, or as a message holds it. Throws a {@link ValueError}. */
  parse(input: unknown): T;
  toJson(value: T): Json;
  toFields(value: T): FieldValue[];
  /** For a list or a nullable type, what it wraps. */
  readonly element?: ValueType;
  /** For a record. */
  readonly fields?: Readonly<Record<string, ValueType>>;
  /** For an enum or flags. */
  readonly names?: Readonly<Record<string, number>>;
  /** For an object or a reference. */
  readonly className?: string;
  /** Never set: it only carries the type that a constructor's options accept. */
  readonly accepts?: In;
}

export type Path = readonly (string | number)[];

/** A value that does not fit its type, and where it stands in the document. */
export class ValueError extends StatusError {
  override name = "ValueError";

  constructor(
    readonly reason: string,
    readonly path: Path = [],
    status = B_BAD_VALUE,
  ) {
    super(status, path.length > 0 ? `${formatPath(path)}: ${reason}` : reason);
  }
}

function formatPath(path: Path): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`));
  return steps.join("").replace(/^\./, "");
}

/** Runs `read`, and puts `step` in front of the path of any refusal. */
export function within<T>(step: string | number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof StatusError)) throw error;
    const { reason, path } = error instanceof ValueError ? error : new ValueError(error.message);
    throw new ValueError(reason, [step, ...path], error.status);
  }
}

export function mismatch(expected: string, input: unknown): ValueError {
  return new ValueError(`Expected ${expected}, but found ${sketch(input)}.`);
}

function sketch(input: unknown): string {
  if (input === undefined || input === null) return "nothing";
  if (Array.isArray(input)) return `a list of ${input.length}`;
  if (typeof input === "number" || typeof input === "boolean") return String(input);
  if (typeof input !== "string") return "an object";
  return JSON.stringify(input.length > 40 ? `${input.slice(0, 40)}…` : input);
}

/** The type inside any lists and nullables. */
export function innermost(type: ValueType): ValueType {
  return type.element ? innermost(type.element) : type;
}
