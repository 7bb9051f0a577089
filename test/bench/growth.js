// What one request costs as the session around it grows.
import { formDocument } from "./form.js";
import { compare, ms, table, time } from "./measure.js";
import { clickThenRead, formOf, inputToFrame, read, watch, withBehest, write } from "./work.js";

const SCALES = [1, 10, 100];

const sent = ({ invoked }) => invoked.length === 1;

function chooseItem(session) {
  const item = formOf(session).menu("File", "Quit");
  return { run: () => item.click(), check: sent };
}

function selectRow(session) {
  const list = formOf(session).listView("list");
  const rows = [1, 2].map((n) => list.item(`Row ${n}`));
  return { run: (n) => rows[n % 2].click(), check: (_, n) => rows[n % 2].get("selected") };
}

function appendRow(session) {
  const list = formOf(session).listView("list");
  return {
    run: () => list.addItem("Last"),
    check: (item) => item.exists(),
    after: (item) => item.remove(),
  };
}

function typeKey(session) {
  const notes = formOf(session).textView("notes");
  const length = async () => (await session.hey("count Text of View notes of Window 0")).result;
  let before;
  return {
    before: async () => (before = await length()),
    run: () => notes.type("x"),
    check: async () => (await length()) === before + 1,
    after: () => notes.press("Backspace"),
  };
}

/** What grows, its usual amount, the request, and how the session is kept. */
const CASES = [
  ["views", 50, "Read a property", read],
  ["views", 50, "Click, then read", clickThenRead],
  ["views", 50, "A stored write", write, { ephemeral: false }],
  ["items", 10, "Choose from another menu", chooseItem],
  ["listRows", 100, "Click a row", selectRow],
  ["listRows", 100, "Append a row", appendRow],
  ["listRows", 100, "Append a row, stored", appendRow, { ephemeral: false }],
  ["lines", 50, "Type a character", typeKey],
  ["lines", 50, "Type a character, stored", typeKey, { ephemeral: false }],
];

const NOUNS = {
  views: "views",
  items: "menu items",
  listRows: "list rows",
  lines: "lines of text",
};

export function growth() {
  return withBehest(async ({ openForm }) => {
    const row = table(
      "Growth",
      "Request (median)",
      "Usual size",
      ...SCALES.map((scale) => `${scale}×`),
    );
    const medians = (results) => results.map(({ median }) => ms(median));
    const open = (key, amount, params) =>
      openForm({ document: formDocument({ [key]: amount }), ...params });

    for (const [key, usual, request, work, params] of CASES) {
      const sessions = await Promise.all(SCALES.map((scale) => open(key, usual * scale, params)));
      row(request, `${usual} ${NOUNS[key]}`, ...medians(await compare(600, ...sessions.map(work))));
      await Promise.all(sessions.map((session) => session.close()));
    }

    const sessions = await Promise.all(SCALES.map((scale) => open("views", 50 * scale)));
    const dump = (session) => ({
      run: () => session.tree(),
      check: ({ children }) => children.length === 1,
    });
    row("The whole tree", "50 views", ...medians(await compare(20, ...sessions.map(dump))));

    const session = await openForm();
    const results = [];
    for (const scale of SCALES) {
      const viewers = await Promise.all(Array.from({ length: scale }, () => watch(session)));
      results.push(await time(100, inputToFrame(session, viewers)));
      for (const viewer of viewers) viewer.close();
    }
    row("Input to frame at every viewer", "1 viewer", ...medians(results));
  });
}
