import type { InputAction, Place } from "../../../../proto/input.js";
import { StatusError } from "../../../../proto/status.js";
import { inputSteps, keyNamed, parseChord } from "../../kit/host.js";
import { limits, overLimit } from "../limits.js";
import { ProblemError } from "../problem.js";
import { inOneTurn } from "./operation.js";
import * as s from "./schemas.js";
import { pathOf } from "./scripts.js";
import { invalid } from "./validate.js";

const number: s.Schema = { type: "number" };
const point: s.Schema = { ...s.list(number), minItems: 2, maxItems: 2 };
const place = { target: s.target, at: point };
const modifiers = s.list({ enum: ["Shift", "Command", "Control", "Option", "Menu"] });
const pointer = { ...place, modifiers };
const button: s.Schema = { enum: ["primary", "secondary", "tertiary"] };
const clicks: s.Schema = { type: "integer", minimum: 1, maximum: limits.clicks };
const steps: s.Schema = { type: "integer", minimum: 1, maximum: limits.dragSteps };
const key: s.Schema = { type: "string", minLength: 1 };

const members: Record<InputAction["type"], Record<string, s.Schema>> = {
  click: { ...pointer, button, clicks },
  hover: pointer,
  drag: { ...pointer, button, to: s.record(place), by: point, steps },
  wheel: { ...pointer, deltaX: number, deltaY: number },
  type: { text: s.text(), target: s.target },
  fill: { text: s.text(), target: s.target },
  check: { checked: s.boolean, target: s.target },
  press: { key, target: s.target },
  pointerMove: pointer,
  pointerDown: { ...pointer, button, clicks },
  pointerUp: { ...pointer, button },
  keyDown: { key, modifiers },
  keyUp: { key, modifiers },
  release: {},
  clipboard: { text: s.text() },
};

const action: s.Schema = {
  type: "object",
  required: ["type"],
  discriminator: { propertyName: "type" },
  oneOf: Object.entries(members).map(([type, properties]) => {
    const required = ["text", "key"].filter((name) => name in properties);
    if (type === "fill" || type === "check") required.push("target");
    return s.record({ type: { const: type }, ...properties }, ["type", ...required]);
  }),
};

function withPath<T extends Place>(where: T): T {
  return where.target === undefined ? where : { ...where, target: pathOf(where.target) };
}

/** Reads targets and keys ahead of time, so that a slip in the last action stops the first. */
function prepareAction(given: InputAction, index: number): InputAction {
  try {
    if (given.type === "press") parseChord(given.key);
    if (given.type === "keyDown" || given.type === "keyUp") keyNamed(given.key);
    if (given.type === "drag" && !given.to && !given.by) {
      throw invalid([], 'A drag needs "to" or "by".');
    }
    const ready = "target" in given ? withPath(given) : given;
    return ready.type === "drag" && ready.to ? { ...ready, to: withPath(ready.to) } : ready;
  } catch (error) {
    throw error instanceof StatusError ? invalid(["actions", index], error.message) : error;
  }
}

function checkSize(actions: readonly InputAction[]): void {
  if (actions.length > limits.inputActions) throw overLimit("inputActions");
  let typed = 0;
  for (const each of actions) {
    if (each.type === "type" || each.type === "fill") typed += each.text.length;
  }
  if (typed > limits.keystrokes) throw overLimit("keystrokes");
}

function failedAt(index: number, total: number, error: unknown): unknown {
  if (!(error instanceof StatusError)) return error;
  const detail = total > 1 ? `actions[${index}]: ${error.message}` : error.message;
  return new ProblemError(error.status, detail, { path: ["actions", index] });
}

export const input = inOneTurn<"input">({
  summary: "Use the mouse and the keyboard",
  access: "control",
  params: s.record({ actions: s.list(action) }, ["actions"]),
  result: s.record({ invoked: s.invoked }),
  prepare(params) {
    checkSize(params.actions);
    const actions = params.actions.map(prepareAction);
    return async (turn) => {
      for (const [index, next] of actions.entries()) {
        if (turn.desktop.hasQuit()) break;
        try {
          await turn.pace(inputSteps(turn.desktop, next));
        } catch (error) {
          throw failedAt(index, actions.length, error);
        }
        await turn.settle();
      }
      return { invoked: turn.invoked };
    };
  },
});
