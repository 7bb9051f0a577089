import { hash } from "node:crypto";
import type { Logger } from "pino";
import type { Cluster, ClusterListener, ClusterNode } from "../../store/store.js";
import type { Remote } from "../persistence/storage.js";
import type { Place } from "../routing/errand.js";
import { type LinkOptions, PeerLink } from "./peer-link.js";

const markOf = (url: string): string => hash("sha256", url).slice(0, 8);

/** This node's links to the others. Each opens when it is first needed. */
export class Peers {
  readonly #cluster: Cluster;
  readonly #options: LinkOptions;
  readonly #log: Logger;
  readonly #links = new Map<string, PeerLink>();
  /** The nodes whose refusal is in the log already. */
  readonly #reported = new Set<string>();
  #mark = "";

  constructor(cluster: Cluster, options: LinkOptions, log: Logger) {
    this.#cluster = cluster;
    this.#options = options;
    this.#log = log;
  }

  /** The other nodes will forward calls to this address. */
  join(url: string, listener: Omit<ClusterListener, "roster">): Promise<void> {
    this.#mark = markOf(url);
    return this.#cluster.join(url, { ...listener, roster: (nodes) => this.#keepOnly(nodes) });
  }

  /** Starts an id with this node's mark, for something that no other node can take over. */
  mark(id: string): string {
    return this.#mark + id.slice(this.#mark.length);
  }

  /** The address of the other live node that marked this id, if there is one. */
  async holderOf(id: string): Promise<string | undefined> {
    if (id.startsWith(this.#mark)) return undefined;
    const nodes = await this.#cluster.nodes();
    return nodes.find(({ url }) => id.startsWith(markOf(url)))?.url;
  }

  placeOf({ id, owner }: Remote): Place {
    return {
      isRemote: true,
      mayMove: true,
      run: (call, caller) => this.#linkTo(owner).run({ ...call, session: id }, caller),
    };
  }

  /** A paused node closes no socket. Its calls are freed here, once it has lost its lease. */
  #keepOnly(live: ReadonlySet<string>): void {
    for (const id of this.#reported) if (!live.has(id)) this.#reported.delete(id);
    for (const [id, link] of this.#links) {
      if (live.has(id)) link.checkPulse();
      else link.close();
    }
  }

  close(): void {
    for (const link of this.#links.values()) link.close();
  }

  #linkTo({ id, url }: ClusterNode): PeerLink {
    let link = this.#links.get(id);
    if (link) return link;
    link = new PeerLink(url, this.#options, (refusal) => {
      this.#links.delete(id);
      if (refusal === undefined || this.#reported.has(id)) return;
      this.#reported.add(id);
      this.#log.warn(`The node at ${url} cannot be reached: ${refusal}`);
    });
    this.#links.set(id, link);
    return link;
  }
}
