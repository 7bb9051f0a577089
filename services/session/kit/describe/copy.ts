// An export is opened on a desktop of its own and held against the session that it came from. What
// differs is what the export still has to say, so no class need list what its constructor works out.
import type { Json, JsonObject } from "../../../../proto/json.js";
import type { TreeNode } from "../../../../proto/tree.js";
import type { BArchivable } from "../app/archivable.js";
import { Desktop } from "../desktop/desktop.js";
import type { Steps } from "../desktop/steps.js";
import { growTree } from "../desktop/tree.js";
import { buildApplication } from "../document.js";
import { heldBy, partsOf } from "../state/snapshot.js";
import { BView } from "../view/view.js";
import { kitClassOf } from "./build.js";
import { classInfo, classOf, typeOf } from "./class-info.js";
import type { Property } from "./description.js";
import { applySettings, holds, mapReferences, MOST_ROUNDS, type Setting } from "./live-state.js";
import { innermost } from "./value-type.js";

/** What an export holds of the objects in an owning property: an open menu's window is left out. */
export function exportedIn(object: BArchivable, property: Property): BArchivable[] {
  return heldBy(object, property).filter((each) => !classOf(each).transient);
}

export class Copy {
  readonly #desktop: Desktop;
  /** The copy's object for each of the session's, owners first. */
  readonly #twins = new Map<BArchivable, BArchivable>();
  /** Its values that are meant to differ from the session's. */
  readonly #standIns: Setting[] = [];

  private constructor({ name, limits }: Desktop) {
    this.#desktop = new Desktop({ name, limits, wake: () => undefined });
  }

  static *open(original: Desktop, document: object): Steps<Copy> {
    const copy = new Copy(original);
    yield;
    copy.#desktop.launch(() => buildApplication(document));
    copy.#desktop.handleEvent();
    yield* copy.#pair(original.app(), copy.#desktop.app());
    return copy;
  }

  *#pair(original: BArchivable, twin: BArchivable): Steps {
    yield;
    this.#twins.set(original, twin);
    if (original instanceof BView && twin instanceof BView)
      this.#standIns.push(...sizeHints(original, twin));
    const groups = classOf(twin)
      .owned.filter(([, { scope }]) => scope === "document")
      .map(([, property]) => [exportedIn(original, property), heldBy(twin, property)] as const);
    for (const [originals, twins] of [...groups, [partsOf(original), partsOf(twin)] as const]) {
      for (const [index, each] of twins.entries()) {
        const other = originals[index];
        if (other && (originals.length === twins.length || typeOf(other) === typeOf(each)))
          yield* this.#pair(other, each);
      }
    }
  }

  /** The keys of each of the session's objects whose values the copy does not have. */
  *differingKeys(): Steps<[BArchivable, string][]> {
    const found: [BArchivable, string][] = [];
    for (const [original, twin] of this.#twins) {
      for (const { key } of this.#differences(original, twin)) found.push([original, key]);
      yield;
    }
    return found;
  }

  #differences(original: BArchivable, twin: BArchivable): Setting[] {
    // A string item stands in for an application's own kind, which has no text.
    const shared = classInfo(kitClassOf(typeOf(original))).properties;
    const properties = classOf(twin).kept.filter(({ key }) => shared.has(key));
    // The selection in a secret text would tell of its length.
    const isGuarded = properties.some((each) => each.key === "text" && each.secret?.(original));
    const settings: Setting[] = [];
    for (const property of properties) {
      const { key, isReference } = property;
      const isWithheld = property.secret?.(original) || (isGuarded && property.scope === "live");
      const found = isWithheld ? undefined : property.get(original);
      if (found === undefined || (found === property.get(twin) && !isReference)) continue;
      const setting = { object: twin, key, property, value: this.#translate(property, found) };
      if (!holds(setting)) settings.push(setting);
    }
    return settings;
  }

  /** The value, sharing nothing with the session. */
  #translate(property: Property, value: unknown): unknown {
    if (!isReference(property)) return property.type.parse(property.type.toJson(value));
    const twins = mapReferences(property, value, (each: BArchivable) => this.#twins.get(each));
    return Array.isArray(twins) ? twins.filter(Boolean) : (twins ?? null);
  }

  /** Brings the copy to the session's state, and returns that as a document's `state`. */
  *missingState(): Steps<JsonObject[]> {
    if (this.#standIns.length === 0 && (yield* this.differingKeys()).length === 0) return [];
    // A reader looks the objects up before it sets anything, such as a part's name.
    const { tree, steps } = growTree(this.#desktop);
    yield* steps;
    const settings = yield* this.#desktop.runSteps(this.#catchUp());
    return this.#entriesOf(settings.filter(holds), new Map(specifiersIn(tree)));
  }

  /** Returns what it has set. */
  *#catchUp(): Steps<Setting[]> {
    const settings = new Map(this.#standIns.map((each) => [placeOf(each), each]));
    applySettings(this.#desktop, [...settings.values()]);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      for (const pair of this.#twins) {
        for (const each of this.#differences(...pair)) {
          if (each.property.set && !settings.has(placeOf(each))) settings.set(placeOf(each), each);
        }
        yield;
      }
      applySettings(this.#desktop, [...settings.values()]);
    }
    return [...settings.values()];
  }

  #entriesOf(settings: readonly Setting[], specifiers: Map<number, string>): JsonObject[] {
    const wordsFor = (object: BArchivable): string => specifiers.get(object.id()) ?? "";
    const entries = new Map<BArchivable, JsonObject>();
    for (const { object, key, property, value } of settings) {
      const entry = entries.get(object) ?? (object.owner() ? { of: wordsFor(object) } : {});
      entry[key] = isReference(property)
        ? (mapReferences(property, value, wordsFor) as Json)
        : property.type.toJson(value);
      entries.set(object, entry);
    }
    return [...this.#twins.values()].map((twin) => entries.get(twin)).filter((entry) => !!entry);
  }
}

const isReference = ({ type }: Property): boolean => innermost(type).kind === "reference";
const placeOf = ({ object, key }: Setting): string => `${object.id()} ${key}`;

function* specifiersIn(node: TreeNode): Generator<[number, string]> {
  yield [node.id, node.specifier];
  for (const child of node.children) yield* specifiersIn(child);
}

/** An application's view may work out its own sizes. The kit's class must be told them. */
function sizeHints(original: BView, twin: BView): Setting[] {
  const kit = kitClassOf(typeOf(original)).prototype as BView;
  const sizesItself =
    original.getPreferredSize !== kit.getPreferredSize ||
    original.layoutLimits !== kit.layoutLimits;
  if (!sizesItself || !original.liesInLayout()) return [];
  const { min, max } = original.sizeLimits();
  const hints = { minSize: min, maxSize: max, preferredSize: original.preferredSize() };
  return Object.entries(hints).map(([key, value]) => {
    return { object: twin, key, property: classOf(twin).properties.get(key) as Property, value };
  });
}
