// What the server said when it made a session, on its way from the list to that session's page.
import { recall, remember } from "./storage.js";

export function leaveWarnings(id: string, warnings: readonly string[]): void {
  if (warnings.length > 0) remember("sessionStorage", `warnings ${id}`, JSON.stringify(warnings));
}

export function takeWarnings(id: string): string[] {
  const left = recall("sessionStorage", `warnings ${id}`);
  remember("sessionStorage", `warnings ${id}`, undefined);
  return JSON.parse(left ?? "[]") as string[];
}
