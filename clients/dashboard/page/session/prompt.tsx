import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { PropertyRow } from "../../../../proto/property-info.js";
import { recall, remember } from "../storage.js";
import { complete, type Completion, samplesOf } from "./completion.js";
import type { Model } from "./model.js";
import { suiteRows } from "./suites.js";

const HISTORY_KEPT = 200;

/** The lines entered in this tab, and a place among them. */
class History {
  #lines = JSON.parse(recall("sessionStorage", "history") ?? "[]") as string[];
  #index = this.#lines.length;
  #draft = "";

  add(line: string): void {
    this.#lines = [...this.#lines.filter((old) => old !== line), line].slice(-HISTORY_KEPT);
    this.#index = this.#lines.length;
    remember("sessionStorage", "history", JSON.stringify(this.#lines));
  }

  step(by: number, current: string): string {
    if (this.#index === this.#lines.length) this.#draft = current;
    this.#index = Math.max(0, Math.min(this.#lines.length, this.#index + by));
    return this.#lines[this.#index] ?? this.#draft;
  }
}

/** Asks each class for its suites once, and only when someone types. */
function useSuites(model: Model, isWanted: boolean): ReadonlyMap<string, PropertyRow[]> {
  const [suites, setSuites] = useState<ReadonlyMap<string, PropertyRow[]>>(new Map());
  const asked = useRef(new Set<string>());
  const tree = isWanted && model.isLive.value ? model.tree.value : undefined;
  useEffect(() => {
    for (const { class: name, id } of tree ? samplesOf(tree) : []) {
      if (asked.current.has(name)) continue;
      asked.current.add(name);
      suiteRows(model.session, ["Object", `${id}`]).then(
        (rows) => setSuites((old) => new Map(old).set(name, rows)),
        () => asked.current.delete(name),
      );
    }
  }, [model, tree]);
  return suites;
}

/** Goes round the offers, and through -1 between the last and the first. */
const cycle = (index: number, by: number, count: number): number =>
  ((index + by + count + 2) % (count + 1)) - 1;

interface Props {
  model: Model;
  onEnter: (line: string) => void;
}

export function Prompt({ model, onEnter }: Props): JSX.Element {
  const [history] = useState(() => new History());
  const [line, setLine] = useState("");
  const [isOffering, setOffering] = useState(false);
  /** The completion that the arrows have reached, or -1. */
  const [active, setActive] = useState(-1);
  const suites = useSuites(model, isOffering);
  const tree = isOffering ? model.tree.value : undefined;
  const offers = tree ? complete(line, tree, suites) : [];
  useEffect(() => {
    document.getElementById(`offer-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [active]);

  const show = (text: string, offering: boolean) => {
    setLine(text);
    setOffering(offering && text !== "");
    setActive(-1);
  };
  const take = (offer: Completion) => show(offer.line, offer.line.endsWith(" "));
  const enter = (text: string) => {
    if (text.trim() === "") return;
    history.add(text);
    onEnter(text);
    show("", false);
  };
  const keyDown = (event: KeyboardEvent & { currentTarget: HTMLInputElement }) => {
    const { key, currentTarget } = event;
    const by = { ArrowUp: -1, ArrowDown: 1 }[key];
    const isTab = key === "Tab" && !event.shiftKey;
    const offer = offers[isTab ? Math.max(active, 0) : active];
    if (event.isComposing) return;
    if (by && offers.length > 0) setActive(cycle(active, by, offers.length));
    else if (by) show(history.step(by, line), false);
    else if (offer && (isTab || key === "Enter")) take(offer);
    else if (key === "Enter") enter(currentTarget.value);
    else if (key === "Escape") setOffering(false);
    else return;
    event.preventDefault();
  };

  return (
    <div class="prompt">
      <ul
        id="offers"
        class="offers"
        role="listbox"
        aria-label="Completions"
        hidden={!offers.length}
      >
        {offers.map((offer, index) => (
          <li
            key={offer.line}
            id={`offer-${index}`}
            role="option"
            aria-selected={index === active}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => take(offer)}
          >
            <code>{offer.text}</code> <span>{offer.note}</span>
          </li>
        ))}
      </ul>
      <label for="command" aria-hidden="true">
        hey
      </label>
      <input
        id="command"
        role="combobox"
        aria-label="hey command"
        aria-autocomplete="list"
        aria-controls="offers"
        aria-expanded={offers.length > 0}
        aria-activedescendant={offers[active] && `offer-${active}`}
        placeholder="get Title of Window 0"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        disabled={!model.isLive.value}
        value={line}
        onInput={(event) => show(event.currentTarget.value, true)}
        onKeyDown={keyDown}
        onBlur={() => setOffering(false)}
      />
    </div>
  );
}
