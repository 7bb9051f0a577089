// How long one session waits while the server does a heavy request of another's.
import assert from "node:assert/strict";
import { stringify } from "yaml";
import { formDocument } from "./form.js";
import { isQuick, ms, summarize, table } from "./measure.js";
import { read, withBehest } from "./work.js";

const TARGET_MS = 100;
const LINE = "A line of some forty characters of text.\n";

/** A hundred times the usual size, and about the most that the default limits let in. */
const VIEWS = [5000, 49_900];
const ROWS = [10_000, 199_000];
const LINES = [5000, 100_000];
const YAML_VIEWS = [5000, 8000];

/** The answer stays in bytes, so that this process is free to time the other session. */
async function ask(url, method = "GET", body = undefined) {
  const response = await fetch(url, { method, body });
  const answer = await response.blob();
  if (!response.ok) assert.fail(await answer.text());
  const made = response.headers.get("location");
  if (made) await ask(made, "DELETE");
}

const opening =
  (key, { write = JSON.stringify, ephemeral = true } = {}) =>
  ({ url }, size) => {
    const body = Buffer.from(write(formDocument({ [key]: size })));
    return () => ask(`${url}/v1/sessions?ephemeral=${ephemeral}`, "POST", body);
  };

const onViews =
  (route, method) =>
  async ({ openForm }, views) => {
    const { url } = await openForm({ document: formDocument({ views }) });
    return () => ask(`${url}/${route}`, method);
  };

const onText =
  (method, route, bodyOf) =>
  async ({ openForm }, size) => {
    const { url } = await openForm();
    const body = Buffer.from(JSON.stringify(bodyOf(size)));
    return () => ask(`${url}/${route}`, method, body);
  };

const setting = onText("PUT", "objects/Window:0/View:notes/Text", (lines) => LINE.repeat(lines));
const typing = onText("POST", "input", (count) => ({
  actions: [{ type: "fill", target: "View notes of Window 0", text: "".padEnd(count, LINE) }],
}));

/** The request, what grows, its sizes, and what sets one up. */
const CASES = [
  ["Open JSON", "views", VIEWS, opening("views")],
  ["Open JSON", "list rows", ROWS, opening("listRows")],
  ["Open JSON, stored", "views", VIEWS, opening("views", { ephemeral: false })],
  ["Open YAML", "views", YAML_VIEWS, opening("views", { write: stringify })],
  ["Fork", "views", VIEWS, onViews("fork", "POST")],
  ["Read the tree", "views", VIEWS, onViews("tree")],
  ["Export a document", "views", VIEWS, onViews("document")],
  ["Export an archive", "views", VIEWS, onViews("archive")],
  ["Screenshot at scale 3", "views", VIEWS, onViews("screenshot.png?scale=3")],
  ["Set a text", "lines", LINES, setting],
  ["Type", "characters", [5000, 100_000], typing],
];

async function longestWait(heavy, { run, check }) {
  let [isDone, longest] = [false, 0];
  const done = heavy().finally(() => (isDone = true));
  while (!isDone) {
    const start = performance.now();
    assert.ok(check(await run()));
    longest = Math.max(longest, performance.now() - start);
  }
  await done;
  return longest;
}

async function measure(server, setUp, size) {
  const [heavy, bystander] = [await setUp(server, size), read(await server.openForm())];
  const waits = [];
  await heavy();
  while (waits.length < (isQuick ? 1 : 5)) waits.push(await longestWait(heavy, bystander));
  const { median } = summarize(waits);
  return median < TARGET_MS ? ms(median) : `**${ms(median)}**`;
}

export async function fairness() {
  const row = table(
    "Another session's longest wait",
    ...["Request", "Large", "Wait", "At the limit", "Wait"],
  );
  for (const [request, noun, sizes, setUp] of CASES) {
    const cells = [];
    for (const size of sizes) {
      const wait = await withBehest((server) => measure(server, setUp, size));
      cells.push(`${size.toLocaleString("en")} ${noun}`, wait);
    }
    row(request, ...cells);
  }
}
