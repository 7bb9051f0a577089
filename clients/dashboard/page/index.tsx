// dashboard.js: the list of sessions, or one session's page.
import { render } from "preact";
import { sessionReference } from "./address.js";
import { ListPage } from "./list/list-page.js";
import { SessionPage } from "./session/session-page.js";
import { SignIn } from "./sign-in.js";
import "./styles/index.css";
import { Toasts } from "./toasts.js";
import { refusal, takeSharedToken, token } from "./token.js";

function Page() {
  if (refusal.value !== undefined) return <SignIn />;
  if (sessionReference === undefined) return <ListPage key={token.value} />;
  return <SessionPage key={token.value} reference={sessionReference} />;
}

export function start(): void {
  takeSharedToken();
  addEventListener("hashchange", takeSharedToken);
  document.body.replaceChildren();
  render([<Page key="page" />, <Toasts key="toasts" />], document.body);
}
