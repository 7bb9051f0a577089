import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Client, SessionInfo } from "../../../sdk/index.js";
import { pageOf } from "../address.js";
import { pngBlob } from "../files.js";
import { Tool } from "../icons.js";

interface Props {
  client: Client;
  info: SessionInfo;
}

const RETRY_MS = 3000;

const UNITS = [
  ["day", 86_400_000],
  ["hour", 3_600_000],
  ["minute", 60_000],
] as const;

function ago(time: string): string {
  const elapsed = Date.now() - Date.parse(time);
  const [unit, length] = UNITS.find(([, ms]) => elapsed >= ms) ?? [];
  if (!unit) return "just now";
  return new Intl.RelativeTimeFormat("en").format(-Math.floor(elapsed / length), unit);
}

/** Fetched, since an <img> cannot send a token; and only in sight, and only after a change. */
function Thumbnail({ client, info: { id, lastEvent } }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const [isInSight, setInSight] = useState(false);
  const [source, setSource] = useState<string>();
  const [failures, setFailures] = useState(0);
  useEffect(() => {
    const observer = new IntersectionObserver((seen) => setInSight(!!seen.at(-1)?.isIntersecting));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    if (!isInSight) return;
    const controller = new AbortController();
    client
      .session(id)
      .screenshot({}, { signal: controller.signal })
      .then((png) => setSource(URL.createObjectURL(pngBlob(png))))
      .catch(() => {
        // The renderer may be away for a while.
        if (!controller.signal.aborted) setTimeout(() => setFailures((n) => n + 1), RETRY_MS);
      });
    return () => controller.abort();
  }, [client, id, lastEvent, isInSight, failures]);
  useEffect(() => () => URL.revokeObjectURL(source ?? ""), [source]);
  return (
    <div ref={box} class="thumbnail">
      {source && <img src={source} alt="" />}
    </div>
  );
}

export function Card({ client, info, onEnd }: Props & { onEnd: () => void }): JSX.Element {
  return (
    <li class="card">
      <Thumbnail client={client} info={info} />
      <div class="card-text">
        <a href={pageOf(info.id)}>{info.name}</a>
        <p title={info.signature}>
          {info.app ?? info.signature.replace(/^application\/(x-vnd\.)?/, "")} ·{" "}
          <time dateTime={info.createdAt}>{ago(info.createdAt)}</time>
          {info.ephemeral && " · ephemeral"}
        </p>
      </div>
      <Tool icon="close" label={`End ${info.name}`} onClick={onEnd} />
    </li>
  );
}
