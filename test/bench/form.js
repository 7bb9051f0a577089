// One form in two spellings: a menu bar and about 50 objects, 640 by 480.

const MENUS = {
  File: ["New", "Open", "Save", "Quit"],
  Edit: ["Cut", "Copy", "Paste"],
  Help: ["About"],
};
const ROWS = 8;
const rows = Array.from({ length: ROWS }, (_, row) => row);

/** `extra` views, menu items, list rows and lines of text come before the ones that are measured. */
export function formDocument(extra = {}) {
  const { views = 0, items = 0, listRows = 0, lines = 0 } = extra;
  const many = (count, make) => Array.from({ length: count }, (_, n) => make(n));
  const item = (label) => ({ class: "BMenuItem", label, message: "menu" });
  const menus = Object.entries(MENUS).map(([name, labels]) => ({
    class: "BMenu",
    name,
    items: labels.map(item),
  }));
  if (items)
    menus.unshift({ class: "BMenu", name: "More", items: many(items, (n) => item(`Item ${n}`)) });

  const rowOf = (row) => {
    const at = (left, right) => [left, 40 + row * 36, right, 66 + row * 36];
    return [
      {
        class: "BTextControl",
        name: `field${row}`,
        label: `Field ${row}:`,
        text: "text",
        frame: at(10, 300),
      },
      {
        class: "BCheckBox",
        name: `check${row}`,
        label: `Option ${row}`,
        message: "chck",
        frame: at(320, 480),
      },
      {
        class: "BButton",
        name: `button${row}`,
        label: `Button ${row}`,
        message: "butn",
        frame: at(500, 620),
      },
    ];
  };
  const children = [
    { class: "BMenuBar", name: "bar", items: menus },
    ...many(views, (n) => ({ class: "BView", name: `view${n}`, frame: [630, 30, 635, 35] })),
    ...rows.flatMap(rowOf),
    {
      class: "BListView",
      name: "list",
      frame: [10, 340, 300, 470],
      items: many(listRows + 3, (n) => `Row ${n}`),
    },
    {
      class: "BTextView",
      name: "notes",
      frame: [320, 340, 620, 470],
      text: "A line of some forty characters of text.\n".repeat(lines + 1),
    },
  ];
  return { screen: [660, 520], windows: [{ title: "Form", frame: [10, 32, 649, 511], children }] };
}

export const formHtml = `<!doctype html><title>Form</title>
<nav>${Object.entries(MENUS)
  .map(
    ([name, labels]) =>
      `<details style="display:inline-block"><summary>${name}</summary>${labels.map((label) => `<button>${label}</button>`).join("")}</details>`,
  )
  .join("")}</nav>
${rows
  .map(
    (row) => `<p><label>Field ${row}: <input name="field${row}" value="text"></label>
  <label><input type="checkbox" name="check${row}"> Option ${row}</label> <button name="button${row}">Button ${row}</button></p>`,
  )
  .join("\n")}
<select size="3"><option>Row 0<option>Row 1<option>Row 2</select> <textarea>A line of some forty characters of text.</textarea>`;
