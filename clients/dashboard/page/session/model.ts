import { batch, computed, signal } from "@preact/signals";
import type { Session, SessionEvent, TreeNode } from "../../../sdk/index.js";
import { findNode } from "../../common/nodes.js";
import type { BehestView, ViewEvents } from "../../view/element.js";
import type { Status } from "../../view/link.js";
import { base } from "../address.js";
import { showFailure } from "../toasts.js";
import { askForToken, token } from "../token.js";

export type Panel = "Inspector" | "Console" | "Events" | "Recorder";

export interface LoggedEvent {
  event: SessionEvent;
  /** When it reached this page. */
  time: Date;
}

const EVENTS_KEPT = 1000;

/** What the parts of a session's page share. All that they know comes through the view. */
export class Model {
  readonly view = document.createElement("behest-view") as BehestView;
  readonly status = signal<Status>("connecting");
  readonly info = signal<BehestView["info"]>(undefined);
  readonly tree = signal<TreeNode | undefined>(undefined);
  readonly events = signal<readonly LoggedEvent[]>([]);
  /** Undefined while the side panel is hidden. */
  readonly panel = signal<Panel | undefined>("Inspector");
  readonly selectedId = signal<number | undefined>(undefined);
  /** The object to outline on the screen. */
  readonly hoveredId = signal<number | undefined>(undefined);
  readonly isPicking = signal(false);
  readonly isRecording = signal(false);

  readonly isLive = computed(() => this.status.value === "live");
  readonly isWatching = computed(() => this.info.value?.access === "view");
  readonly canChange = computed(() => this.isLive.value && !this.isWatching.value);
  readonly selected = computed(
    () => this.tree.value && findNode(this.tree.value, this.selectedId.value),
  );

  constructor(reference: string) {
    this.view.setAttribute("url", base);
    this.view.setAttribute("session", reference);
    if (token.value !== undefined) this.view.setAttribute("token", token.value);
    this.on("behest-status", ({ status, detail }) => {
      if (status === "refused") askForToken(detail ?? "");
      batch(() => {
        this.status.value = status;
        this.info.value = this.view.info;
      });
    });
    this.on("behest-tree", (tree) => (this.tree.value = tree));
    this.on("behest-event", (event) => {
      this.events.value = [
        ...this.events.value.slice(1 - EVENTS_KEPT),
        { event, time: new Date() },
      ];
    });
    this.on("behest-error", showFailure);
  }

  /** Throws unless the session is live. */
  get session(): Session {
    if (this.view.handle) return this.view.handle;
    throw new Error("The session is not connected.");
  }

  /** Returns the way to stop listening. */
  on<Type extends keyof ViewEvents>(
    type: Type,
    listener: (detail: ViewEvents[Type]) => void,
  ): () => void {
    const hear = (event: Event) => listener((event as CustomEvent<ViewEvents[Type]>).detail);
    this.view.addEventListener(type, hear);
    return () => this.view.removeEventListener(type, hear);
  }

  inspect(id: number): void {
    batch(() => {
      this.selectedId.value = id;
      this.panel.value = "Inspector";
    });
  }

  setPicking(isPicking: boolean): void {
    this.isPicking.value = isPicking;
    this.hoveredId.value = undefined;
  }
}
