import type { Body } from "./arguments.js";
import type { Driver } from "./driver.js";

/** One endpoint below `/wd/session/{id}`. */
export interface Command {
  readonly method: "GET" | "POST" | "DELETE";
  readonly path: string;
  /** Its name in the specification. */
  readonly name: string;
  /** Its result is the response's `value`. */
  run(driver: Driver, body: Body, variables: Readonly<Record<string, string>>): unknown;
}

/** `route` is a method and a path, such as `GET /title`. */
export function command(
  route: `${Command["method"]} /${string}`,
  name: string,
  run: Command["run"],
): Command {
  const [method, path] = route.split(" ") as [Command["method"], string];
  return { method, path, name, run };
}
