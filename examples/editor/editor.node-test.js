// The editor's tests, for Node's own runner:
//
//   node --test examples/editor/editor.node-test.js
import { test } from "node:test";
import { expect, openSession, testClient } from "behest/testing";

test("asks before it closes a changed document", async (t) => {
  const client = await testClient(t);
  const session = await client.createSession({ app: "editor" });
  await session.window("Untitled").textView().type("Hello");
  await session.window("Untitled").menu("File", "Close").click();
  await session.alert().button("Save").click();
  await expect(session.window("Untitled")).toBeGone();
});

test("saves with the keyboard", async (t) => {
  const session = await openSession(t, { app: "editor" });
  await session.type("Hello");
  await session.press("Command+S");
  await expect(session).toHaveSent("save");
  await expect(session.stringView("status")).toHaveText("1 word");
  await expect(session).toHaveState("files", [{ name: "Untitled", text: "Hello" }]);
});

test("stops wrapping lines", async (t) => {
  const session = await openSession(t, { app: "editor" });
  const wrap = session.window().menu("Format", "Wrap lines");
  await wrap.click();
  await expect(wrap).not.toBeMarked();
  await expect(session.textView()).toHaveState("wordWrap", false);
});
