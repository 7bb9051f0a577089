// YAML text to one checked syntax tree. yaml-values.ts turns the tree into values.
import {
  type Alias,
  Composer,
  type CST,
  type Document,
  isAlias,
  isScalar,
  Lexer,
  type Node,
  Parser,
  visit,
  type YAMLError,
} from "yaml";
import type { Steps } from "../../kit/host.js";
import { type DocumentText, MAX_DEPTH, MAX_TOKENS, refuse, refuseAt, TOO_DEEP } from "./source.js";
import { QUOTE_IT, startOf, YamlValues } from "./yaml-values.js";

const TOKENS_IN_A_STEP = 500;
const TOO_LONG = `The YAML has more than ${MAX_TOKENS} tokens. Give a document this large as JSON.`;

const causes: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "YAML cannot be indented with tabs. Use spaces.",
  TAG_RESOLVE_FAILED: `A value that starts with ! is a YAML tag. ${QUOTE_IT}`,
  BLOCK_AS_IMPLICIT_KEY:
    'There is a second "key: value" on this line, or the next is indented too far. ' +
    'Text that holds ": " needs quotes.',
};

export function* readYaml(text: string): Steps<DocumentText> {
  const parsed = yield* parseDocuments(text);
  yield;
  for (const { errors, warnings } of parsed) {
    const problem = errors[0] ?? warnings.find(({ code }) => code === "TAG_RESOLVE_FAILED");
    if (problem) refuseProblem(text, problem);
  }
  // A `---` with nothing after it is no second document.
  const [root, second] = parsed.flatMap(({ contents }) =>
    contents === null || (isScalar(contents) && contents.source === "") ? [] : [contents],
  );
  if (!root) refuse("The document is empty.");
  if (second) refuseAt(text, startOf(second), "A second YAML document starts here. Give only one.");
  return new YamlValues(text, resolveAliases(root, text)).read(root);
}

/** Feeds the parser by hand, so as to stop at a limit before the costly work. */
function* parseDocuments(text: string): Steps<Document.Parsed[]> {
  const parser = new Parser();
  const tokens: CST.Token[] = [];
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    // The stack also holds the document and the current scalar.
    if (parser.stack.length > MAX_DEPTH + 2) refuseAt(text, parser.offset, TOO_DEEP);
    if (++count > MAX_TOKENS) refuseAt(text, parser.offset, TOO_LONG);
    if (tokens.at(-1)?.type === "error") break;
    if (count % TOKENS_IN_A_STEP === 0) yield;
  }
  tokens.push(...parser.end());
  // The library's check for repeated keys takes quadratic time, so we make our own.
  const composer = new Composer({ uniqueKeys: false, resolveKnownTags: false });
  return [...composer.compose(tokens, true, text.length)];
}

function refuseProblem(text: string, { code, message, pos: [offset] }: YAMLError): never {
  const [line = ""] = text.slice(text.lastIndexOf("\n", offset - 1) + 1).split("\n", 1);
  // These two cannot be seen, and show up as some other mistake.
  if (/[:-]\u00a0/.test(line))
    refuseAt(text, offset, "A no-break space stands for a plain one. Retype it.");
  const cause = causes[/^ *\t/.test(line) ? "TAB_AS_INDENT" : code];
  refuseAt(text, offset, cause ?? `${message}.`);
}

/** Finds each alias's node in one pass, where the library would search the document for each. */
function resolveAliases(root: Node, text: string): Map<Alias, Node> {
  const anchors = new Map<string, Node>();
  const targets = new Map<Alias, Node>();
  const unusedScalars = new Set<Node>();
  visit(root, {
    Node(_, node) {
      if (isAlias(node)) {
        const cause = `*${node.source} refers to no anchor. ${QUOTE_IT}`;
        const target = anchors.get(node.source) ?? refuseAt(text, startOf(node), cause);
        targets.set(node, target);
        unusedScalars.delete(target);
      } else if (node.anchor) {
        anchors.set(node.anchor, node);
        if (isScalar(node) && node.type === "PLAIN") unusedScalars.add(node);
      }
    },
  });
  // `label: &Save As` would lose its first word.
  for (const node of unusedScalars) {
    const cause = `&${node.anchor ?? ""} is a YAML anchor that nothing uses. ${QUOTE_IT}`;
    refuseAt(text, startOf(node), cause);
  }
  return targets;
}
