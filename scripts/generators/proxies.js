// The SDK's typed proxies, from the class descriptions.
import { format } from "prettier";
import { classes, innermost } from "../classes/model.js";
import { argumentType, defaultText, parameterList, resultType } from "../classes/types.js";

const quote = JSON.stringify;
const comment = (text) => (text ? `/** ${text.replaceAll("*/", "*\\/")} */\n` : "");
const OPTIONS = "options?: CallOptions";

function withDefaults(doc, named) {
  const defaults = named.filter((each) => each.default !== undefined);
  const notes = defaults.map((each) => `\`${each.name}\` is ${defaultText(each)}`);
  return notes.length > 0 ? `${doc} By default, ${notes.join(" and ")}.` : doc;
}

function reviverOf(type) {
  const kind = type ? innermost(type).kind : "status";
  const revivers = {
    status: "nothing",
    message: "messages",
    object: "objects",
    reference: "objects",
  };
  return kind in revivers ? `, p.${revivers[kind]}` : "";
}

/** For each role of a member: its signature, and its row in the class's table. */
const spellings = {
  getter: ({ key, type }) => [
    `(${OPTIONS}): Promise<${resultType(type)}>`,
    `p.getter(${quote(key)}${reviverOf(type)})`,
  ],
  setter: ({ key, type }) => [
    `(value: ${argumentType(type)}, ${OPTIONS}): Promise<void>`,
    `p.setter(${quote(key)})`,
  ],
  part: ({ key, className }) => [`(): ${className}`, `p.part(${quote(key)}, ${quote(className)})`],
  counter: ({ item }) => [`(${OPTIONS}): Promise<number>`, `p.counter(${quote(item)})`],
  member: ({ name, item, className }) => [
    `(index: number): ${className}`,
    `p.member(${quote(name)}, ${quote(item)}, ${quote(className)})`,
  ],
  method({ name, key, params, returns }) {
    const names = params.map((param) => param.name);
    const row = `p.method(${quote(key)}, ${quote(names)}${reviverOf(returns)})`;
    return [
      `(${[...parameterList(params, argumentType), OPTIONS].join()}): Promise<${resultType(returns)}>`,
      name === "select" ? `p.orByLabel(${row})` : row,
    ];
  },
};

const spell = (member) => spellings[member.role](member);
const keyType = (key) => `?: ${argumentType(key.type)}`;
const hookType = ({ params, returns }) =>
  `(${parameterList(params, resultType).join()}): ${resultType(returns)}`;

/** What a class has that its base lacks or spells otherwise, and what it drops or replaces. */
function difference(model, part, spelling) {
  const inherited = classes.get(model.base)?.[part] ?? new Map();
  const isSame = (a, b) => a && b && String(spelling(a)) === String(spelling(b));
  return {
    own: [...model[part].values()].filter((each) => !isSame(each, inherited.get(each.name))),
    gone: [...inherited.values()].filter((each) => !isSame(each, model[part].get(each.name))),
  };
}

function declare(model, suffix, { own, gone }, line) {
  const base = `${model.base}${suffix}`;
  const kept =
    gone.length > 0 ? `Omit<${base}, ${gone.map(({ name }) => quote(name)).join("|")}>` : base;
  const head = `${model.name}${suffix}${model.base ? ` extends ${kept}` : ""}`;
  return `export interface ${head} {${own.map((each) => `${line(each)};\n`).join("")}}`;
}

function classSource(model) {
  const { name, base = "Locator", doc, lineage } = model;
  const members = difference(model, "members", spell);
  const keys = difference(model, "keys", keyType);
  const hooks = difference(model, "hooks", hookType);
  const rows = members.own.map((member) => `${member.name}: ${spell(member)[1]},\n`);
  const dropped = members.gone.filter((member) => !model.members.has(member.name));
  rows.push(...dropped.map((member) => `${member.name}: undefined,\n`));
  if (!model.base) rows.push("hook: p.hook,\n");
  const options = model.abstract ? "never" : `${name}Options`;
  return `
    // ${name}

    ${declare(model, "Options", keys, (key) => `${comment(key.doc)}${key.name}${keyType(key)}`)}
    ${declare(model, "Hooks", hooks, (hook) => `${comment(hook.doc)}${hook.name}${hookType(hook)}`)}
    ${declare(model, "Members", members, (member) => {
      const text = member.doc && withDefaults(member.doc, member.params ?? []);
      return `${comment(text)}${member.name}${spell(member)[0]}`;
    })}
    ${comment(doc)}export type ${name} =
      Instance<${lineage.map((each) => quote(each)).join("|")}> & ${name}Members & Hookable<${name}Hooks>;
    export const ${name} = p.defineProxy<${name}, ${options}>(${quote(name)}, ${base}, {${rows.join("")}});
  `;
}

/** What may stand where a class is asked for: an object that exists, or a node to build. */
function unionSource(base) {
  const fitting = [...classes.values()].filter(
    (each) => !each.abstract && each.lineage.includes(base),
  );
  const nodes = fitting.map(({ name }) => `({ class: ${quote(name)} } & ${name}Options)`);
  return `export type Any${base} = ${[`Instance<${quote(base)}>`, ...nodes].join("|")};`;
}

export default async function generate() {
  const body = [...classes.values()].map(classSource).join("");
  const unions = [...classes.keys()].filter((name) => new RegExp(`\\bAny${name}\\b`).test(body));
  const source = `
    // Generated from the kit's class descriptions by \`npm run generate\`. Do not edit.
    import type * as C from "../../../proto/constants/index.js";
    import type { CallOptions } from "../connection.js";
    import type { Hookable } from "../hooks/types.js";
    import { Locator } from "../locators/locator.js";
    import * as p from "../locators/proxy.js";
    import type { Instance } from "../locators/proxy.js";
    import type {
      BMessage, ColorArgument, ColorTuple, Flags, Json, MessageArgument,
      PointLike, PointTuple, RectLike, RectTuple, SizeTuple,
    } from "../locators/values.js";
    ${body}
    // Document nodes

    ${unions.map(unionSource).join("\n")}
  `;
  const text = await format(source, { parser: "typescript", printWidth: 120 });
  return { "clients/sdk/generated/proxies.ts": text };
}
