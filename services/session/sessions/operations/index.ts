// The one table of operations. REST and WebSocket both call it, through `Service.call`.
import type { ServerOperations, SessionOperations } from "../../../../proto/protocol.js";
import { batch } from "./batch.js";
import { clock } from "./clock.js";
import { count } from "./count.js";
import { archive, document } from "./exports.js";
import { fork } from "./fork.js";
import { answer, hook } from "./hooks.js";
import { input } from "./input.js";
import { apps, close, create, describe, list, share } from "./lifetime.js";
import { subscribe, tree } from "./observe.js";
import type { Operation, ServerContext } from "./operation.js";
import { frame, screenshot } from "./pictures.js";
import { hey, script, send } from "./scripting.js";
import { wait } from "./wait.js";

const serverOperations: { [Name in keyof ServerOperations]: Operation<Name, ServerContext> } = {
  create,
  list,
  apps,
};

const sessionOperations: { [Name in keyof SessionOperations]: Operation<Name> } = {
  describe,
  close,
  share,
  fork,
  archive,
  document,
  hey,
  script,
  send,
  input,
  tree,
  count,
  batch,
  hook,
  answer,
  wait,
  clock,
  subscribe,
  screenshot,
  frame,
};

export const operations = { ...serverOperations, ...sessionOperations };

type Traits = Pick<Operation<never>, "reads" | "unrepeatable" | "streams">;

/** An unknown operation has none. */
export function traitsOf(name: string): Traits {
  return isSessionOperation(name) || isServerOperation(name) ? operations[name] : {};
}

export function isServerOperation(name: string): name is keyof ServerOperations {
  return Object.hasOwn(serverOperations, name);
}

export function isSessionOperation(name: string): name is keyof SessionOperations {
  return Object.hasOwn(sessionOperations, name);
}
