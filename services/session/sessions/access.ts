// Who may do what: from a token to a grant, and from a grant to a yes or a no.
import { B_PERMISSION_DENIED } from "../../../proto/constants/status.js";
import type { Access } from "../../../proto/protocol.js";
import type { Storage } from "./persistence/storage.js";
import { ProblemError } from "./problem.js";
import type { Registry } from "./registry.js";
import type { Identity, Summary } from "./session.js";
import { hashToken, isSameSecret, sessionIn, sharedToken } from "./tokens.js";

/** What a token turned out to allow. It holds no secret, so it may travel between nodes. */
export interface Grant {
  readonly access: Access;
  /** The one session that it reaches. The operator's has none, and reaches all. */
  readonly session?: { readonly id: string; readonly name: string; readonly signature: string };
}

const NEEDS_TOKEN =
  "This server needs a token. Set BEHEST_TOKEN, or in a page the token attribute of <behest-view>.";

const OPERATOR: Grant = { access: "operator" };

const RANKS: Record<Access, number> = { view: 0, control: 1, operator: 2 };

export function denied(detail: string, status = 403): ProblemError {
  return new ProblemError(B_PERMISSION_DENIED, detail, { status });
}

/** `action` names what was asked for, as in `The operation "input"`. */
export function demand(needed: Access, { access }: Grant, action: string): void {
  if (RANKS[access] >= RANKS[needed]) return;
  const whose = needed === "operator" ? "the operator's token" : "a control token";
  const limit = access === "view" ? "only reads and watches" : "drives one session";
  throw denied(`${action} needs ${whose}. A ${access} token ${limit}.`);
}

/** Whether `grant` may use what was set up under `owner`. */
export function covers(grant: Grant, owner: Grant): boolean {
  return grant.access === "operator" || isSameGrant(grant, owner);
}

export function isSameGrant(a: Grant, b: Grant): boolean {
  return a.access === b.access && a.session?.id === b.session?.id;
}

/**
 * The session that a reference means to the holder of a grant. No other session is looked up, so
 * the refusal is the same whether one exists or not.
 */
export function reach({ session }: Grant, reference: string): string {
  if (!session) return reference;
  const { id, name, signature } = session;
  if (reference === id || reference === name || reference.toLowerCase() === signature) return id;
  throw denied(`This token is for the session ${JSON.stringify(name)} alone.`);
}

/** Knows the operator's token, and where the hashes of all the others are. */
export class Authority {
  readonly #operatorToken: string | undefined;
  readonly #registry: Registry;
  readonly #storage: Storage | undefined;

  constructor(operatorToken: string | undefined, registry: Registry, storage: Storage | undefined) {
    this.#operatorToken = operatorToken;
    this.#registry = registry;
    this.#storage = storage;
  }

  /** The operator's grant, if that is what this token, or the lack of one, is worth. */
  operatorGrant(token: string | undefined): Grant | undefined {
    const known = this.#operatorToken;
    // An open server still holds a session's token to its session.
    if (known === undefined) return token && sessionIn(token) ? undefined : OPERATOR;
    return token !== undefined && isSameSecret(token, known) ? OPERATOR : undefined;
  }

  /** Rejects with 401 for a token that is nobody's. It loads no session. */
  async sessionGrant(token: string | undefined): Promise<Grant> {
    if (token === undefined) throw denied(NEEDS_TOKEN, 401);
    const id = sessionIn(token);
    const found = id && (this.#registry.named(id) ?? (await this.#storage?.summary(id)));
    const grant = found && this.#grantIn(found, token);
    if (grant) return grant;
    throw denied(`The token is not valid${id ? ", or its session has ended" : ""}.`, 401);
  }

  /** Whether an earlier grant can be seen to hold still, without asking the store. */
  stillHolds({ session }: Grant): boolean {
    return session !== undefined && this.#registry.named(session.id) !== undefined;
  }

  share({ id, tokens }: Identity): string {
    return sharedToken(id, tokens, this.#operatorToken);
  }

  #grantIn({ identity, signature }: Summary, token: string): Grant | undefined {
    const { id, name, tokens } = identity;
    const session = { id, name, signature: signature.toLowerCase() };
    const hashed = hashToken(token);
    if (isSameSecret(hashed, tokens.control)) return { access: "control", session };
    const views = isSameSecret(hashed, tokens.view) || isSameSecret(token, this.share(identity));
    return views ? { access: "view", session } : undefined;
  }
}
