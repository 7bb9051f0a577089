// Loads the applications that the operator names at start-up.
import { existsSync, realpathSync } from "node:fs";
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
  for (const file of files) {
    const { name } = path.parse(file);
    if (apps.has(name)) throw new Error(`Two app files would both be named "${name}".`);
    apps.set(name, await loadApp(file));
  }
  return apps;
}

async function loadApp(file: string): Promise<AppClass> {
  if (!existsSync(file)) throw new Error(`Cannot load the app ${file}: there is no such file.`);
  const url = pathToFileURL(realpathSync(file)).href;
  steerImports(url);
  let App: unknown;
  try {
    App = ((await import(url)) as { default?: unknown }).default;
  } catch (cause) {
    throw new Error(
      `Cannot load the app ${file}: ${messageOf(cause)}${placeOf(cause, url, file)}`,
      { cause },
    );
  }
  if (!isAppClass(App)) {
    throw new Error(
      `Cannot load the app ${file}: its default export must be a class that extends ` +
        `BApplication from "behest/kit".`,
    );
  }
  return App;
}

/** Node does not tell where the syntax of an imported module is wrong. */
function placeOf(error: unknown, url: string, file: string): string {
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ERR_UNKNOWN_FILE_EXTENSION")
    return ". Compile it to JavaScript, or use a Node that runs TypeScript.";
  const [, afterUrl = ""] = (error instanceof Error ? (error.stack ?? "") : "").split(`${url}:`);
  const [line] = /^\d+/.exec(afterUrl) ?? [];
  if (line) return ` (line ${line})`;
  return error instanceof SyntaxError ? `. "node --check ${file}" shows where.` : "";
}

function isAppClass(value: unknown): value is AppClass {
  return typeof value === "function" && value.prototype instanceof BApplication;
}

/** Returns the name that the class has among the apps: its own, with a number after a clash. */
export function addApp(apps: Map<string, AppClass>, App: AppClass): string {
  if (!isAppClass(App)) {
    throw new TypeError(`An app must be a class that extends BApplication from "behest/kit".`);
  }
  const stem = App.name.toLowerCase() || "app";
  let name = stem;
  for (let number = 2; (apps.get(name) ?? App) !== App; number++) name = `${stem}-${number}`;
  apps.set(name, App);
  return name;
}

type Resolve = (specifier: string, context: object) => unknown;
type ResolveHook = (specifier: string, context: object, next: Resolve) => unknown;

const steered = new Set<string>();

/**
 * Points `behest/kit` at this server's copy, since classes of another would know no session. Also
 * has an app's `.js` file read as a module, whatever a package.json above it says.
 */
function steerImports(appUrl: string): void {
  if (steered.has(appUrl)) return;
  steered.add(appUrl);
  const kitUrl = new URL("../kit/index.js", import.meta.url).href;
  const answers = new Map<string, object>([["behest/kit", { url: kitUrl, shortCircuit: true }]]);
  if (appUrl.endsWith(".js")) {
    answers.set(appUrl, { url: appUrl, format: "module", shortCircuit: true });
  }
  // Node 20 has only `register`, which later releases deprecate.
  const { registerHooks } = module as { registerHooks?: (hooks: { resolve: ResolveHook }) => void };
  if (registerHooks) {
    registerHooks({ resolve: (name, context, next) => answers.get(name) ?? next(name, context) });
  } else {
    const hook = `const answers = new Map(${JSON.stringify([...answers])});
      export const resolve = (name, context, next) => answers.get(name) ?? next(name, context);`;
    module.register(`data:text/javascript,${encodeURIComponent(hook)}`);
  }
}
