// JSON, with the comments and trailing commas that editors allow.
import {
  findNodeAtLocation,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import type { Steps } from "../../kit/host.js";
import {
  type DocumentText,
  lineAt,
  MAX_DEPTH,
  type Path,
  refuseAt,
  refuseRepeat,
  TOO_DEEP,
} from "./source.js";
import { readYaml } from "./yaml.js";

const causes: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  PropertyNameExpected: "Expected a key in double quotes",
  ValueExpected: "Expected a value",
  ColonExpected: "Expected a colon",
  CommaExpected: "Expected a comma",
  CloseBraceExpected: "Expected a closing }",
  CloseBracketExpected: "Expected a closing ]",
  EndOfFileExpected: "Expected nothing after the document",
  UnexpectedEndOfComment: "A comment is never closed",
  UnexpectedEndOfString: "A string is never closed",
  InvalidEscapeCharacter: "A backslash in a string must be doubled",
  InvalidCharacter: "A tab or control character in a string must be escaped",
};

export function looksLikeJson(text: string): boolean {
  return /^\s*(\{\s*["}]|(\{\s*)?\/[/*])/.test(text);
}

export function* readJson(text: string): Steps<DocumentText> {
  const lineOf = (path: Path) => lineIn(text, path);
  const clean = parseClean(text);
  if (clean) return { document: clean, lineOf };

  const { root, error } = parseLoosely(text);
  if (root && !error) return { document: valueOf(root, text, 1), lineOf };
  const code = error ? printParseErrorCode(error.error) : "ValueExpected";
  // YAML's flow style starts as JSON does, then shows a bare word or a # comment.
  const yaml =
    code === "InvalidSymbol" && !/(^|\s)\/[/*]/.test(text) ? yield* tryYaml(text) : undefined;
  if (yaml) return yaml;
  const offset = error?.offset ?? 0;
  const found = /^.{1,20}/.exec(text.slice(offset, offset + 20))?.[0];
  const place = found ? `at ${found}` : "at the end of the file";
  return refuseAt(text, offset, `${causes[code] ?? "This is not JSON"}, ${place}`);
}

/** The fast path. JSON.parse hides a repeated key, which shows as more keys written than read. */
function parseClean(text: string): unknown {
  try {
    const document: unknown = JSON.parse(text);
    const outline = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[^":]+/g, "");
    return countKeys(document, 1) === outline.length ? document : undefined;
  } catch {
    return undefined;
  }
}

/** NaN where the value is too deep. */
function countKeys(value: unknown, depth: number): number {
  if (typeof value !== "object" || value === null) return 0;
  if (depth > MAX_DEPTH) return NaN;
  const children = Object.values(value);
  const own = Array.isArray(value) ? 0 : children.length;
  return children.reduce((sum: number, child) => sum + countKeys(child, depth + 1), own);
}

function parseLoosely(text: string): { root?: Node; error?: ParseError } {
  const errors: ParseError[] = [];
  try {
    const root = parseTree(text, errors, { allowTrailingComma: true });
    return { root, error: errors[0] };
  } catch (error) {
    // The parser recurses and has no limit of its own.
    if (error instanceof RangeError) refuseAt(text, 0, TOO_DEEP);
    throw error;
  }
}

function* tryYaml(text: string): Steps<DocumentText | undefined> {
  try {
    return yield* readYaml(text);
  } catch {
    return undefined;
  }
}

function valueOf(node: Node, text: string, depth: number): unknown {
  if (!node.children) return node.value;
  if (depth > MAX_DEPTH) refuseAt(text, node.offset, TOO_DEEP);
  if (node.type === "array") return node.children.map((item) => valueOf(item, text, depth + 1));
  const offsets = new Map<string, number>();
  const entries = node.children.map(({ children, offset }) => {
    const [name, value] = children as [Node, Node];
    const key = name.value as string;
    const first = offsets.get(key);
    if (first !== undefined) refuseRepeat(text, key, first, offset);
    offsets.set(key, offset);
    return [key, valueOf(value, text, depth + 1)] as const;
  });
  return Object.fromEntries(entries);
}

/** Parses again, because only a document with a mistake in it is ever asked for a line. */
function lineIn(text: string, path: Path): number | undefined {
  let { root: node } = parseLoosely(text);
  if (!node) return undefined;
  for (const step of path) {
    const child = findNodeAtLocation(node, [step]);
    if (!child) break;
    node = child;
  }
  return lineAt(text, (node.parent?.type === "property" ? node.parent : node).offset);
}
