// The token that this tab uses. It stays in the tab, and is in no URL that reaches a server.
import { batch, signal } from "@preact/signals";
import { base, pageOf, sessionReference } from "./address.js";
import { recall, remember } from "./storage.js";

const TYPED = `token ${base}`;
/** A shared token opens one session, and must not push out the operator's. */
const SHARED = `token ${pageOf(sessionReference ?? "")}`;

export const token = signal(recall("sessionStorage", SHARED) ?? recall("sessionStorage", TYPED));

/** Set while the server wants a token: why it refused the last one, or "" if there was none. */
export const refusal = signal<string | undefined>(undefined);

function adopt(key: string, given: string | undefined): void {
  remember("sessionStorage", SHARED, undefined);
  remember("sessionStorage", key, given);
  batch(() => {
    token.value = given;
    refusal.value = undefined;
  });
}

export const signIn = (given: string): void => adopt(TYPED, given);
export const signOut = (): void => adopt(TYPED, undefined);

export function askForToken(reason: string): void {
  refusal.value = token.value === undefined ? "" : reason;
}

export const shareLink = (id: string, viewToken: string): string =>
  `${pageOf(id)}#${new URLSearchParams({ token: viewToken }).toString()}`;

/** Moves a share link's token out of the address bar. */
export function takeSharedToken(): void {
  const shared = new URLSearchParams(location.hash.slice(1)).get("token");
  if (!shared) return;
  history.replaceState(null, "", location.href.replace(/#.*/, ""));
  adopt(sessionReference === undefined ? TYPED : SHARED, shared);
}
