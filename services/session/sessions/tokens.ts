import { createHmac, hash, randomBytes } from "node:crypto";

/** A session keeps only the hashes of its tokens. */
export interface TokenHashes {
  readonly control: string;
  readonly view: string;
}

const SECRET_BYTES = 24;
const SESSION_TOKEN = /^(s[0-9a-f]{16})\.[\w-]{32}$/;

export const isSessionId = (text: string): boolean => /^s[0-9a-f]{16}$/.test(text);

export function newToken(): string {
  return randomBytes(SECRET_BYTES).toString("base64url");
}

/** It starts with the session's id, so that any node finds its hash with one look-up. */
export function newSessionToken(id: string): string {
  return `${id}.${newToken()}`;
}

/** The id in a token, if it has the form of a session's. */
export function sessionIn(token: string): string | undefined {
  return SESSION_TOKEN.exec(token)?.[1];
}

/**
 * A second view token, which every node can work out and none stores. The store alone does not
 * give it away, since the key is the operator's token.
 */
export function sharedToken(id: string, { view }: TokenHashes, operatorToken = ""): string {
  const secret = createHmac("sha256", operatorToken).update(`share ${view}`).digest();
  return `${id}.${secret.toString("base64url", 0, SECRET_BYTES)}`;
}

export function hashToken(token: string): string {
  return hash("sha256", token);
}

/** Its time depends on `given` alone. Unlike `timingSafeEqual`, it needs no buffers made. */
export function isSameSecret(given: string, known: string): boolean {
  let difference = given.length ^ known.length;
  for (let at = 0; at < given.length; at++) {
    difference |= given.charCodeAt(at) ^ known.charCodeAt(at % known.length);
  }
  return difference === 0;
}
