import { expect, test } from "vitest";
import { useServer } from "../../test/support/server.js";
import { BMessage, fourCC, ScriptError } from "./index.js";

const server = useServer();
const children = [
  { class: "BTextControl", name: "who" },
  { class: "BButton", label: "OK", message: "okay" },
];
const open = () => server.open({ windows: [{ title: "Form", children }] });

test("a batch gives each call's own result", async () => {
  const session = await open();
  const [, click, text, count, tree, { reply }] = await session.batch(() => [
    session.textControl().fill("Ann"),
    session.button().click(),
    session.textControl().text(),
    session.button("Nothing").count(),
    session.button().tree(),
    session.send(new BMessage("B_GET_SUPPORTED_SUITES")),
  ]);
  expect([text, count, tree.label]).toEqual(["Ann", 0, "OK"]);
  expect(click.invoked.map(({ what }) => what)).toEqual([fourCC("okay")]);
  expect(reply.findAll("suites")).toContain("suite/vnd.Be-application");
});

test("nobody sees a state from the middle of a batch", async () => {
  const session = await open();
  const titles = [];
  session.on("changed", ({ state }) => titles.push(state.title));
  await session.batch(() => ["A", "B", "C"].map((title) => session.window().setTitle(title)));
  expect(titles).toEqual(["C"]);
});

test("a failure keeps what was done, and drops the rest", async () => {
  const session = await open();
  let calls;
  const batch = session.batch(
    () =>
      (calls = [
        session.window().setTitle("First"),
        session.button("Nothing").label(),
        session.window().setTitle("Third"),
      ]),
  );
  await expect(batch).rejects.toThrow(/^button\("Nothing"\): calls\[1\]: No BButton "Nothing"/);
  const outcomes = await Promise.allSettled(calls);
  expect(outcomes.map(({ reason }) => reason?.code)).toEqual([
    undefined,
    "B_NAME_NOT_FOUND",
    "B_CANCELED",
  ]);
  expect(outcomes[1].reason).toBeInstanceOf(ScriptError);
  expect(await session.window().title()).toBe("First");
});

test.each([
  ["is malformed", (session) => session.press("Hyper+X"), "calls[1]: actions[0]"],
  ["cannot be in a batch", (session) => session.screenshot(), 'Unknown value "screenshot"'],
])("a call that %s stops all of them", async (_, call, reason) => {
  const session = await open();
  const batch = session.batch(() => [session.window().setTitle("First"), call(session)]);
  await expect(batch).rejects.toThrow(reason);
  expect(await session.window().title()).toBe("Form");
});

test("a batch can be posted over HTTP", async () => {
  const session = await open();
  const calls = ["set Title of Window 0 to New", "get Title of Window 0"].map((line) => {
    return { op: "hey", params: { line } };
  });
  const response = await fetch(`${session.url}/batch`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ calls }),
  });
  expect((await response.json()).results.map(({ result }) => result)).toEqual([null, "New"]);
});
