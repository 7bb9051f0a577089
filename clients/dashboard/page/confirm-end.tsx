import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";

interface Props {
  name: string;
  onAnswer: (isConfirmed: boolean) => void;
}

export function ConfirmEnd({ name, onAnswer }: Props): JSX.Element {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const answer = (value: string) => () => dialog.current?.close(value);
  return (
    <dialog
      ref={dialog}
      class="window"
      aria-labelledby="confirm-title"
      onClose={() => onAnswer(dialog.current?.returnValue === "end")}
    >
      <h2 id="confirm-title">End this session?</h2>
      <div class="window-body">
        <p>
          <strong>{name}</strong> and everything in it will be gone for everyone who uses it.
        </p>
        <div class="buttons">
          <button onClick={answer("keep")}>Cancel</button>
          <button class="danger" onClick={answer("end")}>
            End session
          </button>
        </div>
      </div>
    </dialog>
  );
}
