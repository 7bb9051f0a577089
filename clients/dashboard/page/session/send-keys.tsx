import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { isMac } from "../../common/platform.js";
import { Tool } from "../icons.js";
import type { Model } from "./model.js";

/** Chords that a browser or the system keeps to itself. */
const CHORDS = {
  "Command+W": "Close the window",
  "Command+Q": "Quit",
  "Command+N": "New",
  "Command+Escape": "Go to the menu bar",
};

export function SendKeys({ model }: { model: Model }): JSX.Element {
  const popover = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);
  const press = (key: string) => {
    popover.current?.hidePopover();
    model.view.focus();
    model.view.send({ type: "press", key });
  };
  const submit = (event: Event) => {
    event.preventDefault();
    press(field.current?.value.trim() ?? "");
  };
  return (
    <>
      <Tool icon="keyboard" label="Send keys" opens="keys" disabled={!model.canChange.value} />
      <div ref={popover} id="keys" class="popover" popover="auto">
        {Object.entries(CHORDS).map(([chord, meaning]) => (
          <button key={chord} class="choice" onClick={() => press(chord)}>
            {meaning} <kbd>{chord}</kbd>
          </button>
        ))}
        <form class="row" onSubmit={submit}>
          <input ref={field} aria-label="Other keys" placeholder="Command+Shift+T" required />
          <button>Send</button>
        </form>
        <p>
          {isMac
            ? "On the screen, Control stands for Command with W, Q, N and T."
            : "On the screen, both Alt and Ctrl are Command. Use Alt where the browser takes Ctrl."}
        </p>
      </div>
    </>
  );
}
