import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { PropertyRow } from "../../../../proto/property-info.js";
import { B_SET_PROPERTY, type Json, type TreeNode } from "../../../sdk/index.js";
import { messageOf } from "../../common/failures.js";
import { Tool } from "../icons.js";
import { copy } from "../toasts.js";
import type { Model } from "./model.js";
import { allows, suiteRows } from "./suites.js";

/** What people look for most comes first. The rest keep their class's order. */
const FIRST = ["name", "title", "label", "text", "value", "enabled", "marked", "message", "frame"];

const rank = (key: string): number => (FIRST.includes(key) ? FIRST.indexOf(key) : FIRST.length);
const scriptName = (key: string): string => key.charAt(0).toUpperCase() + key.slice(1);

const textOf = (value: Json): string =>
  typeof value === "string"
    ? value
    : JSON.stringify(value, null, 1)
        .replace(/\n */g, " ")
        .replace(/(?<=\[) | (?=\])/g, "");

/** A text stays a text. Anything else is JSON, or a bare word such as a constant's name. */
function valueFrom(text: string, old: Json): Json {
  if (typeof old === "string") return text;
  try {
    return JSON.parse(text) as Json;
  } catch {
    return text;
  }
}

interface FieldProps {
  name: string;
  value: Json;
  usage: string | undefined;
  /** Undefined where it cannot be set. */
  set: ((value: Json) => Promise<unknown>) | undefined;
}

function Field({ name, value, usage, set }: FieldProps) {
  const [draft, setDraft] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const id = `property-${name}`;
  const reset = () => {
    setDraft(undefined);
    setFailure(undefined);
  };
  const apply = (next: Json) =>
    set?.(next).then(reset, (error: unknown) => setFailure(messageOf(error)));
  const commit = () => void (draft !== undefined && apply(valueFrom(draft, value)));
  const keyDown = (event: KeyboardEvent) => {
    if (event.key === "Escape") reset();
    if (event.key !== "Enter" || event.shiftKey || event.isComposing) return;
    event.preventDefault();
    commit();
  };
  return (
    <div class="property">
      <label for={id} title={usage}>
        {name}
      </label>
      {typeof value === "boolean" ? (
        <input
          id={id}
          type="checkbox"
          checked={value}
          disabled={!set}
          onChange={() => void apply(!value)}
        />
      ) : (
        <textarea
          id={id}
          data-type={value === null ? "null" : typeof value}
          rows={1}
          spellcheck={false}
          readOnly={!set}
          aria-invalid={failure !== undefined}
          value={draft ?? textOf(value)}
          onInput={(event) => setDraft(event.currentTarget.value)}
          onKeyDown={keyDown}
          onBlur={commit}
        />
      )}
      {failure && (
        <p class="failure" role="alert">
          {failure}
        </p>
      )}
    </div>
  );
}

export function Properties({ model, node }: { model: Model; node: TreeNode }): JSX.Element {
  const [rows, setRows] = useState<PropertyRow[]>([]);
  const isLive = model.isLive.value;
  useEffect(() => {
    // Without the suites, the values still show.
    if (isLive) suiteRows(model.session, ["Object", `${node.id}`]).then(setRows, () => undefined);
  }, [model, node.id, isLive]);

  const field = ([key, value]: [string, Json]) => {
    const own = rows.filter(({ name }) => name === scriptName(key));
    const target = `${scriptName(key)} of Object ${node.id}`;
    const set = (data: Json) => model.session.script({ verb: "set", target, args: { data } });
    const canSet = model.canChange.value && own.some((row) => allows(row, B_SET_PROPERTY));
    const usage = own.at(-1)?.usage;
    return (
      <Field key={key} name={key} value={value} usage={usage} set={canSet ? set : undefined} />
    );
  };
  return (
    <section class="properties" aria-label="Properties">
      <header>
        <h2>
          {node.class} <span>Object {node.id}</span>
        </h2>
        {node.specifier && (
          <div class="specifier">
            <code>{node.specifier}</code>
            <Tool
              icon="copy"
              label="Copy the specifier"
              onClick={() => copy(node.specifier, "the specifier")}
            />
          </div>
        )}
      </header>
      <div class="property-list">
        {Object.entries(node.state)
          .sort(([a], [b]) => rank(a) - rank(b))
          .map(field)}
      </div>
    </section>
  );
}
