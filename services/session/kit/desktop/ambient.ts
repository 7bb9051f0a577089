// BeOS has one application for each process, and `be_app`. Here many share a process, so code that
// names no session, such as `new BWindow()`, finds the one on whose behalf it runs.
import { B_NO_INIT } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import type { BApplication } from "../app/application.js";
import type { Desktop } from "./desktop.js";

let running: Desktop | undefined;
let lookUp: (() => Desktop | undefined) | undefined;
let standalone: Desktop | undefined;

export function runIn<T>(desktop: Desktop, work: () => T): T {
  const outer = running;
  running = desktop;
  try {
    return work();
  } finally {
    running = outer;
  }
}

/** For the host, which alone can follow a session across an `await`. */
export function setAmbientLookup(find: () => Desktop | undefined): void {
  lookUp = find;
}

export function setStandaloneDesktop(desktop: Desktop): void {
  standalone = desktop;
}

export function ambientDesktop(): Desktop | undefined {
  return running ?? lookUp?.() ?? standalone;
}

export function currentDesktop(): Desktop {
  const desktop = ambientDesktop();
  if (desktop) return desktop;
  throw new StatusError(B_NO_INIT, "There is no application yet. Make a BApplication first.");
}

/** Be's `be_app`. */
export function currentApplication(): BApplication {
  return currentDesktop().app();
}
