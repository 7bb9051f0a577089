/** The server as the browser sees it, with any proxy's sub-path. This script lies in its assets/. */
export const base = new URL("..", import.meta.url).href;

/** The id or the name in the address of a session's page. */
export const sessionReference =
  document.documentElement.dataset.page === "session"
    ? decodeURIComponent(/([^/]+)\/*$/.exec(location.pathname)?.[1] ?? "")
    : undefined;

export const pageOf = (id: string): string => `${base}sessions/${encodeURIComponent(id)}`;
