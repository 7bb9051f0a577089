// The element's shadow tree: the canvas, what lies over it, and its size.
import { scaleForRatio } from "../../../proto/frames.js";
import type { PointTuple } from "../../../proto/geometry.js";
import type { TreeNode } from "../../../proto/tree.js";
import { keyboardNode } from "../common/nodes.js";
import { ariaTreeOf } from "./aria.js";
import { Overlay } from "./overlay.js";
import css from "./view.css" with { type: "text" };

function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export class Stage {
  readonly canvas = make("canvas", { "aria-hidden": "true", width: "0", height: "0" });
  /** Has the browser's focus while keys go to the session. */
  readonly sink = make("textarea", {
    class: "sink",
    role: "application",
    "aria-label": "Live screen",
    "aria-description": "Press Escape and then Tab to leave.",
    "aria-owns": "objects",
    autocapitalize: "off",
    autocomplete: "off",
    spellcheck: "false",
    wrap: "off",
  });
  readonly #objects = make("div", { id: "objects" });
  /** Covers the screen, and hears the pointer and the keys. */
  readonly surface = make("div", { class: "surface" }, this.#objects, this.sink);
  readonly #screen = make("div", { class: "screen", part: "screen" }, this.canvas, this.surface);
  readonly #room = make("div", { class: "room" }, this.#screen);
  readonly #notice = make("div", { class: "notice", part: "notice", role: "status" });
  readonly #overlay = new Overlay(this.#objects);
  readonly #host: HTMLElement;
  readonly #onZoom: () => void;
  #size = { width: 1024, height: 768 };
  #zoom = 1;

  constructor(host: HTMLElement, onZoom: () => void) {
    this.#onZoom = onZoom;
    this.#host = host;
    this.#screen.append(make("slot", {}));
    const root = host.attachShadow({ mode: "open" });
    // Unlike a <style>, this passes a strict Content-Security-Policy.
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [sheet];
    root.append(this.#room, this.#notice);
    new ResizeObserver(() => this.fit()).observe(this.#room);
  }

  setSize(width: number, height: number): void {
    this.#size = { width, height };
    this.fit();
  }

  /** Shrinks the screen into the element. It never grows by itself, which would only blur it. */
  fit(): void {
    const { width, height } = this.#size;
    const room = this.#room;
    room.style.aspectRatio = `${width} / ${height}`;
    const fitting = Math.min(1, room.clientWidth / width, room.clientHeight / height);
    const asked = Number(this.#host.getAttribute("zoom"));
    const zoom = asked > 0 ? asked : fitting;
    room.classList.toggle("scrolls", asked > 0);
    this.#screen.style.width = `${width * zoom}px`;
    this.#screen.style.height = `${height * zoom}px`;
    // Centred on whole pixels, or the browser may resample the canvas.
    const margin = (spare: number) => `${Math.max(0, Math.floor(spare / 2))}px`;
    this.#screen.style.marginLeft = margin(room.clientWidth - width * zoom);
    this.#screen.style.marginTop = margin(room.clientHeight - height * zoom);
    this.#screen.style.setProperty("--zoom", String(zoom));
    this.#zoom = zoom;
    this.#onZoom();
  }

  /** The least scale of frames that gives each of the display's pixels one of its own. */
  scale(): number {
    return scaleForRatio(devicePixelRatio * this.#zoom);
  }

  pointOf({ clientX, clientY }: Pick<MouseEvent, "clientX" | "clientY">): PointTuple {
    const box = this.canvas.getBoundingClientRect();
    return [
      Math.floor(((clientX - box.left) * this.#size.width) / (box.width || 1)),
      Math.floor(((clientY - box.top) * this.#size.height) / (box.height || 1)),
    ];
  }

  showTree(tree: TreeNode | undefined): void {
    this.#overlay.show(tree ? ariaTreeOf(tree) : []);
    const node = tree && keyboardNode(tree);
    const element = this.#overlay.elementFor(node?.id);
    if (element) this.sink.setAttribute("aria-activedescendant", element.id);
    else this.sink.removeAttribute("aria-activedescendant");
    // A phone should raise its keyboard only for text.
    this.sink.inputMode = node?.role === "textbox" ? "text" : "none";
    if (!element) return;
    // An input method opens its candidates beside the sink, which therefore follows the focus.
    const [box, screen] = [element.getBoundingClientRect(), this.canvas.getBoundingClientRect()];
    this.sink.style.left = `${box.left - screen.left}px`;
    this.sink.style.top = `${box.top - screen.top}px`;
  }

  /** An empty title takes the notice away. */
  showNotice(title: string, detail: string): void {
    const lines = title ? [make("strong", {}, title), make("span", {}, detail)] : [];
    this.#notice.replaceChildren(...lines);
    this.#room.classList.toggle("stale", title !== "");
  }

  setInteractive(isInteractive: boolean): void {
    this.sink.readOnly = !isInteractive;
    this.surface.classList.toggle("passive", !isInteractive);
  }
}
