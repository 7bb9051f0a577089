// The editor's tests, for vitest:
//
//   npx vitest run examples/editor
import { expect, fixtures, template } from "behest/testing";
import { test as base, describe } from "vitest";

describe.concurrent("a new editor", () => {
  const test = base.extend(fixtures({ app: "editor" }));

  test("shows an empty document", async ({ session }) => {
    await expect(session.window()).toMatchTree(`
      BWindow "Untitled" [active]
        BMenuBar #menus
          BMenuItem "File"
          BMenuItem "Edit"
          BMenuItem "Format"
        BTextView #text [focused]
        BStringView #status "0 words"
    `);
    await expect(session.window().menu("File", "Open")).toBeDisabled();
  });

  test("counts words as they are typed", async ({ session }) => {
    await session.textView().type("Hello, BeOS");
    await expect(session.stringView("status")).toHaveText("2 words, not saved");
    await expect(session.window()).toHaveScreenshot("two-words");
  });

  test("asks before it closes a changed document", async ({ session }) => {
    await session.window("Untitled").textView().type("Hello");
    await session.window("Untitled").menu("File", "Close").click();
    await session.alert().button("Save").click();
    await expect(session.window("Untitled")).toBeGone();
  });

  test("stays open if that is cancelled", async ({ session }) => {
    await session.textView().type("Hello");
    await session.press("Command+W");
    await expect(session.alert()).toContainText("Save the changes");
    await session.press("Escape");
    await expect(session.alert()).toBeGone();
    await expect(session.textView()).toHaveText("Hello");
  });

  test("marks one size at a time", async ({ session }) => {
    const size = session.window().menu("Format", "Size");
    await size.select("18 point");
    await expect(session).toHaveSent("size", { fields: { size: 18 } });
    await expect(size.menuItem("18 point")).toBeMarked();
    await expect(size.menuItem("12 point")).not.toBeMarked();
  });
});

describe.concurrent("an editor with a saved document", () => {
  // This runs once. Each test gets a fork of the result.
  const saved = template({ app: "editor" }, async (session) => {
    await session.textView().type("Dear Ada");
    await session.window().menu("File", "Save").click();
  });
  const test = base.extend(fixtures({ fork: saved }));

  test("undoes an edit", async ({ session }) => {
    await session.type(", hello");
    await expect(session.stringView("status")).toContainText("not saved");
    await session.window().menu("Edit", "Undo").click();
    await expect(session.textView()).toHaveText("Dear Ada");
  });

  test("pastes into another window", async ({ session }) => {
    for (const key of ["A", "C", "N", "V"]) await session.press(`Command+${key}`);
    await expect(session.window()).toHaveCount(2);
    await expect(session.window("Untitled 2").textView()).toHaveText("Dear Ada");
  });

  test("opens it again", async ({ session }) => {
    await session.window().menu("File", "New").click();
    await session.window("Untitled").remove();
    await session.window().menu("File", "Open", "Untitled").click();
    await expect(session.window("Untitled").textView()).toHaveText("Dear Ada");
  });
});
