import type { Session, TreeNode } from "../../sdk/index.js";
import { statusOf } from "../common/failures.js";
import { MAX_CHILDREN } from "../common/nodes.js";

const LEAST_REST_MS = 30;
const TOO_MANY_REQUESTS = 429;

/** Reads the tree after each burst of events. The dearer a read is, the longer it then rests. */
export class TreeMirror {
  readonly #session: Session;
  readonly #onTree: (tree: TreeNode) => void;
  #isStale = false;
  #isBusy = false;

  constructor(session: Session, onTree: (tree: TreeNode) => void) {
    this.#session = session;
    this.#onTree = onTree;
  }

  invalidate(): void {
    this.#isStale = true;
    if (!this.#isBusy) void this.#refresh();
  }

  async #refresh(): Promise<void> {
    this.#isBusy = true;
    while (this.#isStale) {
      this.#isStale = false;
      const start = performance.now();
      // A lost connection is noticed elsewhere, and the next one gets a mirror of its own.
      const tree = await this.#session
        .call("tree", { maxChildren: MAX_CHILDREN })
        .catch((error: unknown) => void (this.#isStale ||= statusOf(error) === TOO_MANY_REQUESTS));
      if (tree) this.#onTree(tree);
      const rest = Math.min(1000, Math.max(LEAST_REST_MS, 2 * (performance.now() - start)));
      await new Promise((resolve) => setTimeout(resolve, rest));
    }
    this.#isBusy = false;
  }
}
