import { signal } from "@preact/signals";
import type { JSX } from "preact";
import { copyText } from "../common/clipboard.js";
import { messageOf } from "../common/failures.js";

const SHOWN_MS = { note: 2500, failure: 7000 };

const toast = signal<{ text: string; kind: keyof typeof SHOWN_MS } | undefined>(undefined);

function show(text: string, kind: keyof typeof SHOWN_MS): void {
  const shown = (toast.value = { text, kind });
  setTimeout(() => {
    if (toast.value === shown) toast.value = undefined;
  }, SHOWN_MS[kind]);
}

export const showFailure = (error: unknown): void => show(messageOf(error), "failure");

export function copy(text: string, what: string): void {
  void copyText(text).then((isCopied) => {
    if (isCopied) show(`Copied ${what}.`, "note");
    else showFailure("The browser does not let this page use the clipboard.");
  });
}

export function Toasts(): JSX.Element {
  return (
    <div class="toasts" aria-live="polite">
      {toast.value && <p class={`toast ${toast.value.kind}`}>{toast.value.text}</p>}
    </div>
  );
}
