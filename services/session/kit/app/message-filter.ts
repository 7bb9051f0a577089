import { B_DISPATCH_MESSAGE, B_SKIP_MESSAGE } from "../../../../proto/constants/input.js";
import type { BMessage } from "../../../../proto/message.js";
import { type What, whatFrom } from "../../../../proto/what.js";
import type { BHandler } from "./handler.js";

/** `B_DISPATCH_MESSAGE`, `B_SKIP_MESSAGE`, or another handler to take the message. */
export type FilterResult = number | BHandler;
export type FilterHook = (message: BMessage, target: BHandler) => FilterResult;

/** Sees messages before their handler does: all of them, or those with one `what`. */
export class BMessageFilter {
  readonly #what: number | undefined;
  readonly #hook: FilterHook | undefined;

  constructor({ what, filter }: { what?: What; filter?: FilterHook } = {}) {
    this.#what = what === undefined ? undefined : whatFrom(what);
    this.#hook = filter;
  }

  appliesTo(message: BMessage): boolean {
    return this.#what === undefined || this.#what === message.what;
  }

  filter(message: BMessage, target: BHandler): FilterResult {
    return this.#hook?.(message, target) ?? B_DISPATCH_MESSAGE;
  }
}

/** The handler that the filters leave the message to, or null if one skips it. */
export function applyFilters(
  filters: readonly BMessageFilter[] | undefined,
  message: BMessage,
  handler: BHandler,
): BHandler | null {
  for (const filter of filters ?? []) {
    const result = filter.appliesTo(message) ? filter.filter(message, handler) : handler;
    if (result === B_SKIP_MESSAGE) return null;
    if (typeof result !== "number") handler = result;
  }
  return handler;
}
