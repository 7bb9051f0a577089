import { isSameGrant } from "../../sessions/access.js";
import { limits } from "../../sessions/limits.js";
import { newToken } from "../../sessions/tokens.js";
import type { Channel, Peer } from "./channel.js";

interface Entry {
  channel: Channel;
  /** Runs while the channel has no socket. */
  expiry?: NodeJS.Timeout;
}

/** The channels that a client may come back to, by their secret keys. */
export class ResumableChannels {
  readonly #entries = new Map<string, Entry>();
  /** Oldest first. */
  readonly #parked = new Set<string>();

  add(channel: Channel): string {
    const key = newToken();
    channel.makeResumable();
    this.#entries.set(key, { channel });
    return key;
  }

  /** Takes a channel away from its old socket, which may still look alive from here. */
  take(key: string, peer: Peer): Channel | undefined {
    const entry = this.#entries.get(key);
    if (!entry) return undefined;
    const { channel } = entry;
    const { grant, session, codec } = channel.peer;
    const isSame =
      isSameGrant(grant, peer.grant) && session === peer.session && codec === peer.codec;
    if (!isSame) return undefined;
    this.#parked.delete(key);
    clearTimeout(entry.expiry);
    channel.carrier?.drop();
    channel.carrier = undefined;
    return channel;
  }

  /** Keeps a channel that lost its socket for a while. */
  park(key: string): void {
    const entry = this.#entries.get(key);
    if (!entry) return;
    entry.channel.carrier = undefined;
    entry.expiry = setTimeout(() => this.remove(key), limits.resumeMs).unref();
    const [oldest = key] = this.#parked.add(key);
    if (this.#parked.size > limits.parkedChannels) this.remove(oldest);
  }

  remove(key: string): void {
    const entry = this.#entries.get(key);
    clearTimeout(entry?.expiry);
    entry?.channel.close();
    this.#entries.delete(key);
    this.#parked.delete(key);
  }

  close(): void {
    for (const key of this.#entries.keys()) this.remove(key);
  }
}
