import type { HookCall } from "../../../../proto/hooks.js";
import { BPicture } from "../../kit/host.js";
import type { BView } from "../../kit/index.js";
import type { Sequel } from "./calls.js";
import { intercept } from "./intercept.js";

const LAYERS = { draw: "picture", drawAfterChildren: "overlay" } as const;

type DrawingHook = keyof typeof LAYERS;
type Ask = (details: Omit<HookCall, "type" | "id">, sequel: Sequel) => void;

export const isDrawingHook = (hook: string): hook is DrawingHook => Object.hasOwn(LAYERS, hook);

/** The views that are taking a picture in. That invalidates them, but makes nothing stale. */
const receiving = new WeakSet<BView>();

/** Keeps a view's picture up to date. No repaint waits for the client: it shows the last one. */
export class RemoteDrawing {
  readonly stop: () => void;
  readonly #view: BView;
  readonly #hook: DrawingHook;
  readonly #ask: Ask;
  #isStale = true;
  #bounds = "";
  #asked = 0;
  #shown = 0;

  constructor(view: BView, hook: DrawingHook, ask: Ask) {
    this.#view = view;
    this.#hook = hook;
    this.#ask = ask;
    this.stop = intercept(view, "invalidate", (proceed) => {
      if (!receiving.has(view)) this.#isStale = true;
      return proceed();
    });
  }

  askIfStale(): void {
    const bounds = this.#view.bounds().toJSON();
    if (!this.#view.window() || (!this.#isStale && bounds.join() === this.#bounds)) return;
    this.#isStale = false;
    this.#bounds = bounds.join();
    const number = ++this.#asked;
    this.#ask(
      { hook: this.#hook, args: [{ value: bounds }], draws: true },
      { answered: ({ picture }) => picture && this.#show(new BPicture(picture), number) },
    );
  }

  #show(picture: BPicture, number: number): void {
    if (number < this.#shown) return;
    this.#shown = number;
    receiving.add(this.#view);
    try {
      this.#view.setPicture(picture, LAYERS[this.#hook]);
    } finally {
      receiving.delete(this.#view);
    }
  }
}
