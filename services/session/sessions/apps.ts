// Loads the applications that the operator names at start-up.
import { existsSync } from "node:fs";
import module from "node:module";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { BApplication } from "../kit/host.js";
import { messageOf } from "./problem.js";

export type AppClass = new () => BApplication;
export type Apps = ReadonlyMap<string, AppClass>;

/** Each app is named after its file. */
export async function loadApps(files: readonly string[]): Promise<Apps> {
  const apps = new Map<string, AppClass>();
  if (files.length > 0) shareKit();
  for (const file of files) {
    const { name } = path.parse(file);
    if (apps.has(name)) throw new Error(`Two app files would both be named "${name}".`);
    apps.set(name, await loadApp(file));
  }
  return apps;
}

async function loadApp(file: string): Promise<AppClass> {
  if (!existsSync(file)) throw new Error(`Cannot load the app ${file}: there is no such file.`);
  let App: unknown;
  try {
    App = ((await import(pathToFileURL(file).href)) as { default?: unknown }).default;
  } catch (cause) {
    throw new Error(`Cannot load the app ${file}: ${messageOf(cause)}`, { cause });
  }
  if (typeof App !== "function" || !(App.prototype instanceof BApplication)) {
    throw new Error(
      `Cannot load the app ${file}: its default export must be a class that extends ` +
        `BApplication from "behest/kit".`,
    );
  }
  return App as AppClass;
}

type Resolve = (specifier: string, context: object) => unknown;
type ResolveHook = (specifier: string, context: object, next: Resolve) => unknown;

let kitIsShared = false;

/** Points `behest/kit` at this server's copy. Classes of another copy would know no session. */
function shareKit(): void {
  if (kitIsShared) return;
  kitIsShared = true;
  const kit = new URL("../kit/index.js", import.meta.url).href;
  // Node 20 has only `register`, which later releases deprecate.
  const { registerHooks } = module as { registerHooks?: (hooks: { resolve: ResolveHook }) => void };
  if (registerHooks) {
    registerHooks({
      resolve: (specifier, context, next) =>
        specifier === "behest/kit" ? { url: kit, shortCircuit: true } : next(specifier, context),
    });
  } else {
    const hook = `export const resolve = (specifier, context, next) =>
      next(specifier === "behest/kit" ? ${JSON.stringify(kit)} : specifier, context);`;
    module.register(`data:text/javascript,${encodeURIComponent(hook)}`);
  }
}
