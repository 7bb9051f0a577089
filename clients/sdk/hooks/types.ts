import type { RectTuple } from "../../../proto/geometry.js";
import type { BMessage } from "../../../proto/message.js";
import type { What } from "../../../proto/what.js";
import type { BArchivable } from "../generated/proxies.js";
import type { Pen } from "./pen.js";

export interface HookOptions {
  /** Milliseconds that a reply waits for these handlers. 2000 by default. */
  deadline?: number;
  /** The only messages to be heard. */
  messages?: readonly What[];
  /** Hears what a handler threw, and why the hooks were lost if they are. */
  onError?: (error: unknown) => void;
  /** Takes the hooks away. */
  signal?: AbortSignal;
}

/** Takes the hooks away. */
export type Unhook = () => void;

/** `source` is the control, the list or the menu item that sent it, if that is still there. */
export type MessageHandler = (message: BMessage, source: BArchivable | null) => unknown;

type Verdict = boolean | undefined;

type Handler<Name, Args extends unknown[]> = Name extends "quitRequested"
  ? () => Verdict | Promise<Verdict>
  : [Name, Args] extends ["draw" | "drawAfterChildren", [RectTuple]]
    ? (pen: Pen, bounds: RectTuple) => unknown
    : (...args: Args) => unknown;

/** A class's hooks as a client takes them. Any handler may be async. */
export type Handlers<Hooks> = {
  [Name in keyof Hooks]?: Hooks[Name] extends (...args: infer Args) => unknown
    ? Handler<Name, Args>
    : never;
};

export interface Hookable<Hooks> {
  /** Resolves once the handlers are in place, on the object that the locator means now. */
  hook(handlers: Handlers<Hooks>, options?: HookOptions): Promise<Unhook>;
}
