import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { messageOf } from "../../common/failures.js";
import { Tool } from "../icons.js";
import { copy } from "../toasts.js";
import { shareLink, token } from "../token.js";
import type { Model } from "./model.js";

export function Share({ model }: { model: Model }): JSX.Element {
  const [link, setLink] = useState("");
  const [failure, setFailure] = useState("");
  const issue = () => {
    const id = model.info.value?.id;
    if (link || !id) return;
    setFailure("");
    model.session.call("share", {}).then(
      ({ viewToken }) => setLink(shareLink(id, viewToken)),
      (error: unknown) => setFailure(messageOf(error)),
    );
  };
  return (
    <>
      <Tool
        icon="link"
        label="Share a view-only link"
        opens="share"
        disabled={!model.canChange.value}
        onClick={issue}
      />
      <div id="share" class="popover" popover="auto">
        <h2>View-only link</h2>
        {failure ? (
          <p class="failure" role="alert">
            {failure}
          </p>
        ) : (
          <div class="row">
            <input
              aria-label="View-only link"
              readOnly
              value={link}
              onFocus={(event) => event.currentTarget.select()}
            />
            <button disabled={!link} onClick={() => copy(link, "the link")}>
              Copy
            </button>
          </div>
        )}
        <p>
          Whoever has it can watch and inspect this session.{" "}
          {token.value === undefined
            ? "This server asks for no token, so anyone who reaches it can also do more."
            : "They cannot change it, or see any other."}
        </p>
      </div>
    </>
  );
}
