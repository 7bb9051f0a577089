import type { PointTuple } from "../../../proto/geometry.js";
import type { InputAction, Session, SessionEvent, TreeNode } from "../../sdk/index.js";
import { copyText } from "../common/clipboard.js";
import { messageOf } from "../common/failures.js";
import { Keyboard } from "./keyboard.js";
import { Link, type Status } from "./link.js";
import { Outbox } from "./outbox.js";
import { Overlay } from "./overlay.js";
import { Pointer } from "./pointer.js";
import { Stage } from "./stage.js";

/** The `detail` of each of the element's events. */
export interface ViewEvents {
  "behest-status": { status: Status; detail: string | undefined };
  "behest-tree": TreeNode;
  "behest-event": SessionEvent;
  /** Comes just before the action is sent. */
  "behest-input": InputAction;
  /** Why the session refused an action. */
  "behest-error": string;
}

const NOTICES: Record<Status, [title: string, detail: string]> = {
  connecting: ["Connecting…", ""],
  live: ["", ""],
  offline: ["Offline", "The server does not answer. Reconnecting…"],
  ended: ["The session has ended", "Its application quit, or it was closed."],
  missing: ["No such session", ""],
  refused: ["Access refused", ""],
};

const KEY_TAKERS = "textbox button checkbox radio slider combobox listbox tree tablist"
  .split(" ")
  .map((role) => `[role=${role}]:not([aria-disabled])`)
  .join();

const MARKABLE = ":is([role=checkbox], [role=radio]):not([aria-disabled])";

/** `<behest-view url session token>`: a session's live screen. */
export class BehestView extends HTMLElement {
  static readonly observedAttributes = ["url", "session", "token", "readonly", "zoom"];

  readonly #stage = new Stage(this, () => this.#link?.rescale());
  readonly #outbox = new Outbox((action) => this.#deliver(action));
  readonly #keyboard: Keyboard;
  readonly #pointer: Pointer;
  #link: Link | undefined;
  #status: Status = "connecting";
  #whileConnected: AbortController | undefined;
  #isRestarting = false;
  #pasted: string | undefined;
  /** How many clicks show in the accessibility tree before the session has answered them. */
  #foretold = 0;

  constructor() {
    super();
    const { surface, sink } = this.#stage;
    this.#keyboard = new Keyboard(surface, sink, (action) => this.send(action));
    this.#pointer = new Pointer(surface, {
      post: (action) => this.send(action),
      pointOf: (event) => this.pointOf(event),
      holding: (isHolding) => {
        if (isHolding) this.focus();
        this.#link?.frames?.setHolding(isHolding);
      },
      clicked: (element) => void this.#foretellMark(element),
      activate: (element) => this.#actOn(element, { type: "click" }),
    });
    surface.addEventListener("focusin", ({ target }) => {
      // A menu, a label or a row has no keyboard focus to take.
      const takesKeys = (target as Element).matches(KEY_TAKERS);
      if (takesKeys) this.#actOn(target, { type: "type", text: "" });
    });
    surface.addEventListener("focusout", ({ relatedTarget }) => {
      if (!surface.contains(relatedTarget as Node | null)) this.#releaseAll();
    });
  }

  get status(): Status {
    return this.#status;
  }

  /** What the server says of the session, once it has been found. */
  get info(): Link["info"] {
    return this.#link?.info;
  }

  /** The SDK's handle on the session, while it is live. */
  get handle(): Session | undefined {
    return this.#link?.session;
  }

  /** Whether input reaches the session now. */
  get interactive(): boolean {
    return !!this.handle && this.info?.access !== "view" && !this.hasAttribute("readonly");
  }

  /** Sends input, in order with the person's own. */
  send(action: InputAction): void {
    if (this.interactive) this.#outbox.post(action);
  }

  /** The pixel of the session's screen that lies under a mouse event. */
  pointOf(event: Pick<MouseEvent, "clientX" | "clientY">): PointTuple {
    return this.#stage.pointOf(event);
  }

  override focus(): void {
    this.#stage.sink.focus({ preventScroll: true });
  }

  connectedCallback(): void {
    this.#whileConnected = new AbortController();
    const { signal } = this.#whileConnected;
    // The release of a key goes to whichever window has the focus by then.
    addEventListener("blur", () => this.#releaseAll(), { signal });
    addEventListener("online", () => this.#link?.hurry(), { signal });
    document.addEventListener("visibilitychange", () => this.#link?.hurry(), { signal });
    this.#followPixelRatio(signal);
    this.#restart();
  }

  disconnectedCallback(): void {
    this.#whileConnected?.abort();
    this.#link?.close();
  }

  attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === "zoom") this.#stage.fit();
    else if (name === "readonly") this.#stage.setInteractive(this.interactive);
    else if (old !== value) this.#restart();
  }

  /** Waits a moment, since attributes are set one by one. */
  #restart(): void {
    if (this.#isRestarting) return;
    this.#isRestarting = true;
    queueMicrotask(() => {
      this.#isRestarting = false;
      this.#link?.close();
      this.#link = undefined;
      this.#stage.canvas.width = 0;
      if (this.isConnected) this.#connect();
    });
  }

  #connect(): void {
    const session = this.getAttribute("session");
    if (!session) return this.#setStatus("missing", "The session attribute is not set.");
    // This script is served from the server's assets/.
    const url = this.getAttribute("url") || new URL("..", import.meta.url).href;
    const token = this.getAttribute("token") || undefined;
    this.#setStatus("connecting");
    this.#link = new Link({ url, session, token }, this.#stage.canvas, {
      scale: () => this.#stage.scale(),
      status: (status, detail) => this.#setStatus(status, detail),
      frame: ({ full, width, height, scale }) => {
        if (full) this.#stage.setSize(width / scale, height / scale);
      },
      tree: (tree) => {
        if (this.#foretold === 0) this.#stage.showTree(tree);
        this.#emit("behest-tree", tree);
      },
      event: (event) => {
        this.#followClipboard(event);
        this.#emit("behest-event", event);
      },
    });
  }

  #setStatus(status: Status, detail?: string): void {
    const [title, usual] = NOTICES[status];
    if (status === this.#status && status === "offline") return;
    this.#status = status;
    this.#stage.showNotice(title, detail ?? usual);
    this.#stage.setInteractive(this.interactive);
    if (status !== "live") {
      this.#stage.showTree(undefined);
      this.#releaseAll();
    }
    this.setAttribute("status", status);
    this.#emit("behest-status", { status, detail });
  }

  async #deliver(action: InputAction): Promise<void> {
    if (action.type === "clipboard") this.#pasted = action.text;
    this.#emit("behest-input", action);
    try {
      await this.handle?.input([action]);
    } catch (error) {
      if (this.handle) this.#emit("behest-error", messageOf(error));
    }
  }

  #actOn(
    element: EventTarget | null,
    action: Extract<InputAction, { type: "click" | "type" }>,
  ): void {
    const object = Overlay.objectOf(element);
    if (object !== undefined) this.send({ ...action, target: `Object ${object}` });
  }

  /** Playwright's `check()` reads the mark straight after its click, with no time for a round trip. */
  async #foretellMark(element: Element): Promise<void> {
    if (!this.interactive || !element.matches(MARKABLE)) return;
    const turnsOff = element.role === "checkbox" && element.ariaChecked === "true";
    element.ariaChecked = String(!turnsOff);
    this.#foretold++;
    // Trees that arrive before this reply are older than the click.
    await this.handle?.input([]).catch(() => undefined);
    this.#foretold--;
    this.#link?.rereadTree();
  }

  #releaseAll(): void {
    this.#keyboard.releaseAll();
    this.#pointer.releaseAll();
  }

  /** Only a copy that this person has just made may reach their clipboard. */
  #followClipboard(event: SessionEvent): void {
    const text = event.type === "changed" ? event.state.clipboard : undefined;
    if (typeof text !== "string") return;
    const isEcho = text === this.#pasted;
    this.#pasted = undefined;
    const isTheirs =
      this.interactive && this.matches(":focus") && navigator.userActivation.isActive;
    if (isTheirs && !isEcho) void copyText(text);
  }

  /** The ratio changes with the browser's zoom, and on the way to another display. */
  #followPixelRatio(signal: AbortSignal): void {
    const changed = () => {
      this.#link?.rescale();
      this.#followPixelRatio(signal);
    };
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener("change", changed, { once: true, signal });
  }

  #emit<Type extends keyof ViewEvents>(type: Type, detail: ViewEvents[Type]): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }
}
