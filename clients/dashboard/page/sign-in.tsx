import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Header } from "./header.js";
import { refusal, signIn } from "./token.js";

export function SignIn(): JSX.Element {
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), []);
  const submit = (event: Event) => {
    event.preventDefault();
    signIn(field.current?.value.trim() ?? "");
  };
  return (
    <>
      <Header />
      <main class="centered">
        <form class="window" onSubmit={submit}>
          <h1>Sign in</h1>
          <div class="window-body">
            <p>
              This server needs a token: the operator’s <code>BEHEST_TOKEN</code>, or one of a
              session’s own. It is kept in this tab only.
            </p>
            <label class="field">
              Token
              <input ref={field} type="password" required autocomplete="current-password" />
            </label>
            {refusal.value && (
              <p class="failure" role="alert">
                {refusal.value}
              </p>
            )}
            <button class="primary">Sign in</button>
          </div>
        </form>
      </main>
    </>
  );
}
