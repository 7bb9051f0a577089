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
    const { token, session, codec } = channel.peer;
    if (token !== peer.token || session !== peer.session || codec !== peer.codec) return undefined;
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
  }

  remove(key: string): void {
    const entry = this.#entries.get(key);
    clearTimeout(entry?.expiry);
    entry?.channel.close();
    this.#entries.delete(key);
  }

  close(): void {
    for (const key of this.#entries.keys()) this.remove(key);
  }
}
