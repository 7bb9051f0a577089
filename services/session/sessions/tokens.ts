import { hash, randomBytes, timingSafeEqual } from "node:crypto";

/** A session keeps only the hashes of its tokens. */
export interface TokenHashes {
  readonly control: string;
  readonly view: string;
}

export function newToken(): string {
  return randomBytes(24).toString("base64url");
}

export function hashToken(token: string): string {
  return hash("sha256", token);
}

export function matchesHash(token: string, tokenHash: string): boolean {
  return timingSafeEqual(Buffer.from(hashToken(token)), Buffer.from(tokenHash));
}
