// The application's `Alert` property. It knows BAlert only by name, as the application must not
// import a window.
import { B_DIRECT_SPECIFIER } from "../../../../proto/constants/specifiers.js";
import { B_NAME_NOT_FOUND } from "../../../../proto/constants/status.js";
import { isPlainObject } from "../../../../proto/json.js";
import { StatusError } from "../../../../proto/status.js";
import type { BApplication } from "../app/application.js";
import { isInstance } from "../describe/class-info.js";
import * as t from "../describe/types.js";
import type { ScriptRequest } from "../scripting/request.js";
import { BY_INDEX_OR_NAME, DIRECT, type SuiteRow } from "../scripting/suite.js";
import type { BWindow } from "../window/window.js";
import type { BAlert } from "./alert.js";

const alertType = t.object<BAlert>("BAlert", { implied: "BAlert" });

const isOpenAlert = (window: BWindow): window is BAlert =>
  isInstance(window, "BAlert") && !window.isHidden();

/** The request's arguments are the alert's document keys. `data` is its text, or a whole node. */
function open(request: ScriptRequest): BAlert {
  const { data, ...keys } = request.arguments();
  const node = { ...(isPlainObject(data) ? data : { text: data }), ...keys };
  if (node.text === undefined) throw request.missing("text");
  return alertType.parse(node);
}

function pick(app: BApplication, request: ScriptRequest): BAlert {
  if (request.form !== B_DIRECT_SPECIFIER) {
    const items = app.windows().filter(isOpenAlert);
    const nameOf = (alert: BAlert): string => alert.title() || alert.text();
    return request.pick({ items, nameOf, missing: B_NAME_NOT_FOUND });
  }
  const frontmost = app.desktop()?.screen.stacking().findLast(isOpenAlert);
  if (frontmost) return frontmost;
  throw new StatusError(B_NAME_NOT_FOUND, "No alert is open.");
}

const fields = { text: t.string.code, buttons: t.string.code };

export const alertRows: readonly SuiteRow<BApplication>[] = [
  {
    name: "Alert",
    usage: "Opens an alert, made from document keys, and replies at once.",
    type: alertType,
    fields,
    create: (_app, request) => open(request),
  },
  {
    name: "Alert",
    usage: "Opens an alert, and replies with the index of the button that closes it, or -1.",
    type: t.int32,
    fields,
    execute: (_app, request) => open(request).go(),
  },
  {
    name: "Alert",
    usage: "Counts the open alerts.",
    count: (app) => app.windows().filter(isOpenAlert).length,
  },
  {
    name: "Alert",
    usage: "Addresses the frontmost open alert, or one by its place or its title.",
    forms: [...DIRECT, ...BY_INDEX_OR_NAME],
    resolve: pick,
  },
];
