import type { ComponentChildren, JSX } from "preact";
import { base } from "./address.js";
import { Tool } from "./icons.js";
import { recall, remember } from "./storage.js";
import { refusal, signOut, token } from "./token.js";

const { style } = document.documentElement;
style.colorScheme = recall("localStorage", "theme") ?? "";

/** Going back to the system's scheme forgets the choice, so that the page follows it again. */
function switchTheme(): void {
  const other = matchMedia("(prefers-color-scheme: dark)").matches ? "light" : "dark";
  style.colorScheme = style.colorScheme === other ? "" : other;
  remember("localStorage", "theme", style.colorScheme || undefined);
}

interface Props {
  /** What follows the logo. */
  children?: ComponentChildren;
  tools?: ComponentChildren;
}

export function Header({ children, tools }: Props): JSX.Element {
  return (
    <header class="header">
      <div class="header-title">
        <a class="logo" href={base}>
          <svg viewBox="0 0 20 18" aria-hidden="true">
            <path d="M0 1a1 1 0 0 1 1-1h10a1 1 0 0 1 1 1v4H0z" fill="#ffcb00" />
            <path d="M0 5h19a1 1 0 0 1 1 1v11a1 1 0 0 1-1 1H1a1 1 0 0 1-1-1z" fill="#336698" />
            <path d="M4 8.5l3 3-3 3 M9.5 14.5H14" fill="none" stroke="#fff" stroke-width="1.5" />
          </svg>
          Behest
        </a>
        {children}
      </div>
      <div class="header-tools">
        {tools}
        <Tool icon="theme" label="Switch between light and dark" onClick={switchTheme} />
        {token.value !== undefined && refusal.value === undefined && (
          <button class="quiet" onClick={signOut}>
            Sign out
          </button>
        )}
      </div>
    </header>
  );
}
