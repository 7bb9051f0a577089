import type { JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Icon } from "../icons.js";
import type { Directory } from "./directory.js";

/** Takes a file dropped anywhere on the page, and says whether one hovers over it. */
function useDrop(directory: Directory): boolean {
  const [depth, setDepth] = useState(0);
  useLayoutEffect(() => {
    const controller = new AbortController();
    const on = (
      type: "dragenter" | "dragover" | "dragleave" | "drop",
      act?: (files: FileList) => void,
    ) => {
      const listener = (event: DragEvent) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act?.(event.dataTransfer.files);
      };
      addEventListener(type, listener, { signal: controller.signal });
    };
    on("dragenter", () => setDepth((count) => count + 1));
    on("dragleave", () => setDepth((count) => Math.max(0, count - 1)));
    on("dragover");
    on("drop", ([file]) => {
      setDepth(0);
      if (file) directory.openFile(file);
    });
    return () => controller.abort();
  }, [directory]);
  return depth > 0;
}

export function NewSession({ directory }: { directory: Directory }): JSX.Element {
  const chooser = useRef<HTMLInputElement>(null);
  const isHovering = useDrop(directory);
  const isBusy = directory.isCreating.value || directory.isOffline.value;
  const chosen = ({ currentTarget: input }: { currentTarget: HTMLInputElement }) => {
    const file = input.files?.[0];
    if (file) directory.openFile(file);
    input.value = "";
  };
  return (
    <section class={isHovering ? "new-session hovering" : "new-session"} aria-labelledby="new">
      <div>
        <h2 id="new">New session</h2>
        <p>
          {isHovering
            ? "Drop the file to open it."
            : "Start an app, or drop a JSON or YAML document, a Be archive or an .rsrc file."}
        </p>
      </div>
      <div class="buttons">
        {directory.apps.value.map((app) => (
          <button key={app} disabled={isBusy} onClick={() => directory.openApp(app)}>
            <Icon name="plus" />
            {app}
          </button>
        ))}
        <button disabled={isBusy} onClick={() => chooser.current?.click()}>
          <Icon name="file" />
          Open a file…
        </button>
        <input ref={chooser} type="file" hidden onChange={chosen} />
      </div>
      {directory.failure.value && (
        <p class="failure" role="alert">
          {directory.failure.value}
        </p>
      )}
    </section>
  );
}
