import type { Modifier, MouseButton } from "../../../proto/input.js";

/** One thing that a person did. Targets are hey's words, as the tree gives them. */
export type Step =
  | Click
  | { kind: "type"; text: string }
  | { kind: "press"; key: string }
  | { kind: "set"; target: string; value: string | number | boolean }
  | { kind: "do"; target: string; args?: Record<string, number> }
  | { kind: "quit"; target: string };

export interface Click {
  kind: "click";
  target: string;
  button?: MouseButton;
  clicks?: number;
  modifiers?: readonly Modifier[];
  /** It only opens a menu, which a click on one of its items would do by itself. */
  opensMenu?: boolean;
  /** hey's `do` has the same effect. */
  executes?: boolean;
}

/** A value that the recording ended with, for a test to expect. */
export interface Check {
  property: string;
  equals: string | number | boolean;
}

export interface Recording {
  steps: readonly Step[];
  checks: readonly Check[];
}

/** Adds a step, or folds it into the last one where that says the same more briefly. */
export function append(steps: readonly Step[], step: Step): Step[] {
  const last = steps.at(-1);
  const replacing = (merged: Step) => [...steps.slice(0, -1), merged];
  if (step.kind === "type" && last?.kind === "type") {
    return replacing({ kind: "type", text: last.text + step.text });
  }
  if (step.kind === "set" && last?.kind === "set" && last.target === step.target) {
    return replacing(step);
  }
  if (step.kind === "click" && last?.kind === "click" && last.target === step.target) {
    if (step.clicks) return replacing(step);
  }
  return [...steps, step];
}

export function withoutOpeners(steps: readonly Step[]): Step[] {
  const last = steps.findLastIndex((step) => step.kind !== "click" || !step.opensMenu);
  return steps.slice(0, last + 1);
}
