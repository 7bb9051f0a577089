// docs/classes.md, from the class descriptions.
import { format } from "prettier";
import { classes, innermost, layerMethods, tableNameOf } from "../classes/model.js";
import { defaultText, isOptional } from "../classes/types.js";

const INTRODUCTION = `
<!-- Generated from the kit's class descriptions by \`npm run generate\`. Do not edit. -->

# Classes

Each class lists what it adds to its base, or changes. One name serves in every place:

| In the table | Document | hey | [SDK](sdk.md) |
| --- | --- | --- | --- |
| Property \`label\` | \`label: OK\` | \`get Label\`, \`set Label\` | \`label()\`, \`setLabel(text)\` |
| Collection \`children\` | \`children: […]\` | \`count View\`, \`View 0\` | \`countChildren()\`, \`childAt(0)\` |
| Method \`moveBy\` | | \`do MoveBy with dx=5 and dy=0\` | \`moveBy(5, 0)\` |
| Hook \`frameMoved\` | | | \`hook({ frameMoved })\` |

A _live_ property belongs to a running session, and is no key of documents or constructors. A _derived_
one can only be read, a _fixed_ one only given at construction, and a _write-only_ one only set.
`;

const code = (text) => `\`${text}\``;
const link = (name) => `[${name}](#${name.toLowerCase()})`;

/** Each set of names gets one entry at the end of the page, however many properties take it. */
const nameSets = new Map();

function namesLink({ kind, names }) {
  const title = tableNameOf(names);
  if (!title) return Object.keys(names).map(code).join(", ");
  nameSets.set(title, names);
  return `${kind === "flags" ? "any" : "one"} of [${title}](#constants)`;
}

function typeText(type) {
  if (type.kind === "nullable") return `${typeText(type.element)} or null`;
  if (type.kind === "list") return `list of ${typeText(type.element)}`;
  if (type.kind === "record") return code(`{ ${Object.keys(type.fields).join(", ")} }`);
  if (type.names) return namesLink(type);
  return type.className ? link(type.className) : type.kind;
}

function table(head, rows) {
  const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return rows.length === 0 ? "" : [head, head.map(() => "---"), ...rows].map(line).join("\n");
}

function useOf({ scope, set, secret }) {
  if (secret?.length === 0) return "_Write-only._";
  if (scope !== "document") return scope === "live" ? "_Live._" : "_Derived._";
  return set ? "" : "_Fixed._";
}

function propertyRow([key, property], { members }) {
  const fallback = innermost(property.type).className ? undefined : defaultText(property);
  const renamed = [...members.values()].find(
    (each) => ["getter", "part"].includes(each.role) && each.key === key && each.name !== key,
  );
  const notes = [
    useOf(property),
    property.doc,
    property.collection && `Scripts call one ${code(property.collection.item)}.`,
    renamed && `The SDK reads it with ${code(`${renamed.name}()`)}.`,
  ];
  const doc = notes.filter(Boolean).join(" ");
  return [code(key), typeText(property.type), fallback ? code(fallback) : "", doc];
}

function parameterText(param) {
  const fallback = defaultText(param);
  const name = fallback
    ? `${param.name} = ${fallback}`
    : param.name + (isOptional(param) ? "?" : "");
  return `${code(name)}: ${typeText(param.type)}`;
}

function signatureRow([name, { params = [], returns, doc }]) {
  return [code(name), params.map(parameterText).join(", "), returns ? typeText(returns) : "", doc];
}

function section(model) {
  const { name, doc, abstract, lineage, layers, properties } = model;
  const own = (part) => layers.toReversed().flatMap((layer) => Object.entries(part(layer) ?? {}));
  const kept = own((layer) => layer.properties).filter(
    ([key, each]) => properties.get(key) === each,
  );
  const dropped = layers.flatMap(({ omit = [] }) => omit).filter((key) => !properties.has(key));
  const facts = [
    doc,
    abstract && "No document can name it.",
    lineage.length > 1 && `It inherits from ${lineage.slice(1).map(link).join(", ")}.`,
    dropped.length > 0 && `It lacks ${dropped.map(code).join(", ")}.`,
  ];
  return [
    `## ${name}`,
    facts.filter(Boolean).join(" "),
    table(
      ["Property", "Type", "Default", "Meaning"],
      kept.map((entry) => propertyRow(entry, model)),
    ),
    table(["Method", "Parameters", "Result", "Meaning"], own(layerMethods).map(signatureRow)),
    table(
      ["Hook", "Parameters", "Result", "Meaning"],
      own((layer) => layer.hooks).map(signatureRow),
    ),
  ].join("\n\n");
}

function outlineEntry({ name }) {
  let depth = 0;
  for (let { base } = classes.get(name); base; { base } = classes.get(base)) depth++;
  return `${"  ".repeat(depth)}- ${link(name)}`;
}

export default async function generate() {
  const models = [...classes.values()];
  const sections = models.map(section);
  const constants = [...nameSets].map(
    ([title, names]) => `- **${title}**: ${Object.keys(names).map(code).join(", ")}`,
  );
  const parts = [INTRODUCTION, models.map(outlineEntry).join("\n"), ...sections];
  const page = [...parts, "## Constants", constants.sort().join("\n")].join("\n\n");
  return { "docs/classes.md": await format(page, { parser: "markdown", printWidth: 100 }) };
}
