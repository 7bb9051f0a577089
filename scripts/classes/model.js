// Reads the class descriptions from the sources, and works out what each class's proxy has.
import { build } from "esbuild";
import { root } from "../project.js";

const entry = `
  import "./services/session/kit/index.ts";
  export * as constants from "./proto/constants/index.ts";
  export { scriptName } from "./proto/specifier.ts";
  export { registeredClasses } from "./services/session/kit/describe/build.ts";
  export { classInfo } from "./services/session/kit/describe/class-info.ts";
  export { collectionMethods, singular } from "./services/session/kit/describe/collection-methods.ts";
  export { innermost } from "./services/session/kit/describe/value-type.ts";
  export { Locator } from "./clients/sdk/locators/locator.ts";`;

const { outputFiles } = await build({
  stdin: { contents: entry, resolveDir: root },
  bundle: true,
  format: "esm",
  write: false,
});
const kit = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);

export const { innermost } = kit;

/** The name under which the constants export an enum's table, if they do. */
export function tableNameOf(names) {
  return Object.keys(kit.constants).find((name) => kit.constants[name] === names);
}

/** The methods that one description states, and those that follow from its collections. */
export function layerMethods({ methods, properties = {} }) {
  const derived = Object.entries(properties).map((entry) => kit.collectionMethods(...entry));
  return Object.assign({}, methods, ...derived);
}

const locator = new kit.Locator();
const isTaken = (name) => name in locator || name === "then";
const prefixed = (prefix, key) => prefix + kit.scriptName(key);

/** A class's descriptions as the tree names them, the most derived first. */
const chainOf = (type) => kit.classInfo(type).chain;
const chainText = (chain) => chain.map(({ name }) => name).join();
const types = [...kit.registeredClasses().values()];
const chains = new Set(types.map((type) => chainText(chainOf(type))));

/** Its own description, and those of the mixins that lie between it and its base. */
function layersOf(chain) {
  const end = chain.findIndex((_, at) => at > 0 && chains.has(chainText(chain.slice(at))));
  return end < 0 ? chain : chain.slice(0, end);
}

function propertyMembers(key, property) {
  const { type, doc, collection } = property;
  const { kind, className } = innermost(type);
  const name = isTaken(key) ? prefixed("get", key) : key;
  const isPart = kind === "object" && type.kind !== "list";
  const members = [];
  // A secret that does not depend on the object can never be read.
  if (property.get && property.secret?.length !== 0)
    members.push({ role: isPart ? "part" : "getter", name, type, className, doc });
  if (property.get && property.set)
    members.push({ role: "setter", name: prefixed("set", key), type });
  if (collection) {
    const { item } = collection;
    members.push(
      { role: "counter", name: prefixed("count", key), item },
      { role: "member", name: `${kit.singular(key)}At`, item, className },
    );
  }
  const methods = methodMembers(kit.collectionMethods(key, property));
  return [...members.map((member) => ({ key, ...member })), ...methods];
}

function methodMembers(methods = {}) {
  return Object.entries(methods).map(([key, signature]) => {
    const name = isTaken(key) && key !== "select" ? prefixed("do", key) : key;
    return { role: "method", name, key, params: [], ...signature };
  });
}

const byName = (items) => new Map(items.map((item) => [item.name, item]));

/** What a class has with all its bases: its members, its constructor's keys and its hooks. */
function wholeOf(chain) {
  const { properties } = kit.classInfo(types.find((type) => chainOf(type)[0] === chain[0]));
  const layers = chain.toReversed();
  const keys = [...properties].map(([name, property]) => ({ name, ...property }));
  const inherited = layers.flatMap((layer) => Object.entries(layer.properties ?? {}));
  // `itemAt()` of an outline list counts rows, as its base's does, and not the full list.
  const counted = (key, property) =>
    inherited.find(([other, { collection }]) => other === key && collection)?.[1] ?? property;
  const hooks = layers.flatMap((layer) => Object.entries(layer.hooks ?? {}));
  return {
    members: byName([
      ...[...properties].flatMap(([key, own]) => propertyMembers(key, counted(key, own))),
      ...layers.flatMap((layer) => methodMembers(layer.methods)),
    ]),
    keys: byName(keys.filter(({ scope }) => scope === "document")),
    hooks: byName(hooks.map(([name, hook]) => ({ name, params: [], ...hook }))),
    properties,
  };
}

function modelOf(type) {
  const chain = chainOf(type);
  const layers = layersOf(chain);
  const { name, doc, abstract = false } = chain[0];
  const lineage = chain.map((each) => each.name);
  return { name, doc, abstract, lineage, layers, base: lineage[layers.length], ...wholeOf(chain) };
}

/** Every class by name, each after its base. */
export const classes = byName(
  types
    .map(modelOf)
    .sort((a, b) =>
      a.lineage.toReversed().join().localeCompare(b.lineage.toReversed().join(), "en"),
    ),
);
