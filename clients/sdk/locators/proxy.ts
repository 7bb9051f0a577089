// What the generated proxies are made of: a class for each description, and a member for each row.
import { messageFromJson } from "../../../proto/codecs/json.js";
import type { Identity } from "../../../proto/hooks.js";
import { isPlainObject, type Json } from "../../../proto/json.js";
import { BMessage } from "../../../proto/message.js";
import { scriptName, specifier } from "../../../proto/specifier.js";
import type { CallOptions } from "../connection.js";
import type { AnyHandlers } from "../hooks/hooking.js";
import type { HookOptions } from "../hooks/types.js";
import type { Session } from "../session.js";
import { Locator } from "./locator.js";
import { handleOn, type ProxyClass, proxyClass, proxyClasses } from "./proxy-classes.js";
import { callText } from "./route.js";

declare const lineage: unique symbol;

/** A locator of this class or of a subclass. */
export type Instance<Classes extends string> = Locator & {
  /** Never set: it only lets the compiler tell the classes apart. */
  readonly [lineage]?: Readonly<Record<Classes, true>>;
};

type Member = (this: Locator, ...args: never[]) => unknown;

/** Turns a result from plain JSON into what it stands for. */
type Reviver = (value: Json, session: Session) => unknown;

/** A handle for each object in a result. */
export function objects(value: Json, session: Session): unknown {
  if (Array.isArray(value)) return value.map((each) => objects(each, session));
  return value === null ? null : handleOn(session, value as unknown as Identity);
}

export function messages(value: Json): unknown {
  if (Array.isArray(value)) return value.map(messages);
  if (value === null) return null;
  return isPlainObject(value) ? messageFromJson(value) : new BMessage(value as string | number);
}

const asItIs: Reviver = (value) => value;
export const nothing: Reviver = () => undefined;

export const getter = (key: string, revive = asItIs): Member =>
  async function (options?: CallOptions) {
    return revive(await this.get(key, options), this.session);
  };

export const setter = (key: string): Member =>
  function (value: unknown, options?: CallOptions) {
    return this.set(key, value, options);
  };

export const counter = (item: string): Member =>
  function (options?: CallOptions) {
    return this.script("count", item, undefined, options);
  };

/** A locator for the object that a property holds. */
export const part = (key: string, className: string): Member =>
  function () {
    const route = this.route.through([specifier(scriptName(key))], callText(key));
    return new (proxyClass(className))(this.session, route);
  };

/** A locator for one member of a collection. */
export const member = (name: string, item: string, className: string): Member =>
  function (index: number) {
    const route = this.route.through([specifier(item, index)], callText(name, index));
    return new (proxyClass(className))(this.session, route);
  };

/** Its arguments may be followed by a {@link CallOptions}. */
export const method = (key: string, params: readonly string[], revive = asItIs): Member =>
  async function (...args: unknown[]) {
    const named = Object.fromEntries(params.map((name, index) => [name, args[index]]));
    const options = args[params.length] as CallOptions | undefined;
    // `go()` waits for a person, who has no deadline.
    const patient = key === "go" ? { timeout: 0, ...options } : options;
    return revive(await this.script("do", key, named, patient), this.session);
  };

/** Be's `select()` takes numbers, and a locator's takes a label. */
export const orByLabel = (byIndex: Member): Member =>
  function (...args: never[]) {
    if (typeof args[0] !== "string") return byIndex.apply(this, args);
    return Locator.prototype.select.call(this, args[0], args[1]);
  };

/** Every proxy has `hook()`, though each class types it for its own hooks. */
export const hook: Member = async function (handlers: AnyHandlers, options?: HookOptions) {
  const id = this.route.id ?? ((await this.get("id", { signal: options?.signal })) as number);
  return this.session.hookObject(id, handlers, options);
};

/** An undefined member is one of the base's that this class lacks. */
export function defineProxy<T, Options>(
  name: string,
  base: ProxyClass<unknown>,
  members: Readonly<Record<string, Member | undefined>>,
): ProxyClass<T, Options> {
  const Type = class extends (base as ProxyClass) {};
  Object.defineProperty(Type, "name", { value: name });
  Object.assign(Type.prototype, members);
  proxyClasses.set(name, Type);
  return Type as unknown as ProxyClass<T, Options>;
}
