import type { Ticket } from "../persistence/receipts.js";
import { newToken } from "../tokens.js";

/** Makes this node the client of calls that came without a ticket, so that it can repeat them. */
export class Tickets {
  readonly #client = newToken();
  /** The ids that are out, oldest first. */
  readonly #out = new Set<number>();
  #lastId = 0;
  #onNoneOut: (() => void) | undefined;

  issue(): Ticket {
    const id = ++this.#lastId;
    const [oldest = id] = this.#out.add(id);
    return { client: this.#client, id, oldest };
  }

  isOwn(ticket: Ticket): boolean {
    return ticket.client === this.#client;
  }

  redeem(ticket: Ticket | undefined): void {
    if (ticket && this.isOwn(ticket)) this.#out.delete(ticket.id);
    if (this.#out.size === 0) this.#onNoneOut?.();
  }

  async allRedeemed(): Promise<void> {
    if (this.#out.size > 0) await new Promise<void>((resolve) => (this.#onNoneOut = resolve));
  }
}
