// The proxy classes by name. They extend Locator, which in turn makes them, so it cannot import them.
import type { Identity } from "../../../proto/hooks.js";
import type { Session } from "../session.js";
import type { Locator } from "./locator.js";
import { Route } from "./route.js";

declare const accepted: unique symbol;

/** A class of the kit, as the SDK stands in for it: `BButton`. */
export interface ProxyClass<Instance = Locator, Options = never> {
  new (session: Session, route: Route): Instance;
  readonly name: string;
  /** Never set: it only carries the type of the constructor's options. */
  readonly [accepted]?: (options: Options) => void;
}

export const proxyClasses = new Map<string, ProxyClass>();

/** A class that this SDK does not know, such as an application's own, gets the `fallback`. */
export function proxyClass(name: string, fallback = "BArchivable"): ProxyClass {
  return (proxyClasses.get(name) ?? proxyClasses.get(fallback)) as ProxyClass;
}

export function handleOn(session: Session, { id, class: className }: Identity): Locator {
  return new (proxyClass(className))(session, Route.toObject(id, `${className}#${id}`));
}
