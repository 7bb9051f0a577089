// JSON Schema for what several operations share.
import type { JsonObject } from "../../../../proto/json.js";

export type Schema = JsonObject;

/** An object with no other members than these. */
export function record(properties: Record<string, Schema>, required: string[] = []): Schema {
  return { type: "object", properties, required, additionalProperties: false };
}

export function list(items: Schema): Schema {
  return { type: "array", items };
}

export function text(description?: string): Schema {
  return { type: "string", ...(description && { description }) };
}

/** It has no type, because it is base64 text on the wire and bytes by the time it is checked. */
export function bytes(description: string): Schema {
  return { description, contentEncoding: "base64" };
}

export const boolean: Schema = { type: "boolean" };
export const count: Schema = { type: "integer", minimum: 0 };
export const anyJson: Schema = { description: "Any JSON value." };
export const nothing = record({});

/** The codec checks a message's inside, and says more about a fault than a schema could. */
export const message: Schema = {
  type: "object",
  description: 'A BMessage: `{"what": …, "fields": [{"name": …, "type": …, "values": […]}]}`.',
  additionalProperties: true,
};

export const invoked = list(message);

export const during: Schema = {
  ...list(count),
  description: "The hook calls whose handlers may have made this request, the likeliest first.",
};

export const target: Schema = {
  type: ["string", "array"],
  items: message,
  description: "hey's words, as in `View ok of Window 0`, or specifier messages, leaf first.",
};

export const problem: Schema = {
  ...record(
    {
      title: text(),
      status: count,
      code: text("The name of a Be status."),
      detail: text("What was looked for, where, and what is there."),
      reply: message,
      invoked,
      faults: list(text()),
      path: list({ type: ["string", "integer"] }),
      line: count,
      seen: anyJson,
      limit: text("The name of the limit that the request would pass."),
    },
    ["title", "status", "code", "detail"],
  ),
  additionalProperties: true,
};
