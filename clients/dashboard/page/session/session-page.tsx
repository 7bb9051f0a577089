import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Status } from "../../view/link.js";
import { Header } from "../header.js";
import { Icon, Tool } from "../icons.js";
import { takeWarnings } from "../warnings.js";
import { Model } from "./model.js";
import { Screen } from "./screen.js";
import { SidePanel } from "./side-panel.js";
import { Toolbar } from "./toolbar.js";

const STATUS_LABELS: Record<Status, string> = {
  connecting: "Connecting",
  live: "Live",
  offline: "Offline",
  ended: "Ended",
  missing: "Not found",
  refused: "Refused",
};

function Warnings({ reference }: { reference: string }) {
  const [warnings, setWarnings] = useState(() => takeWarnings(reference));
  if (warnings.length === 0) return null;
  return (
    <div class="warnings" role="alert">
      <ul>
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
      <Tool icon="close" label="Dismiss the warnings" onClick={() => setWarnings([])} />
    </div>
  );
}

export function SessionPage({ reference }: { reference: string }): JSX.Element {
  const [model] = useState(() => new Model(reference));
  const name = model.info.value?.name ?? reference;
  const status = model.status.value;
  useEffect(() => void (document.title = `${name} · Behest`), [name]);
  return (
    <div class="session-page">
      <Header tools={<Toolbar model={model} />}>
        <h1>{name}</h1>
        <span class={`badge status ${status}`}>{STATUS_LABELS[status]}</span>
        {model.isWatching.value && (
          <span class="badge">
            <Icon name="eye" />
            View only
          </span>
        )}
      </Header>
      <Warnings reference={reference} />
      <div class="workspace">
        <Screen model={model} />
        {status !== "missing" && <SidePanel model={model} />}
      </div>
    </div>
  );
}
