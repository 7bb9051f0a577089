// Our answers where Haiku's are wrong. docs/compatibility.md gives the reasons.
import { expect, test } from "vitest";
import { plainResult } from "../../proto/codecs/json.js";
import { messageFromJson } from "../../clients/sdk/index.js";
import { useServer } from "../support/server.js";
import { expectHaikusAnswer, isComparable, scenarios, transports, wordsOf } from "./scenarios.js";

/** Any other answer is the result of a step that succeeds. */
const [same, done, refused] = ["as Haiku", "done", "refused"].map((name) => Symbol(name));

const forEach = (ids, answers) => Object.fromEntries(ids.map((id) => [id, answers]));
const creations = ["0", "4", "end", "rev0", "rev1", "rev9"].map((n) => `menu/create-menuitem-${n}`);
const longTitle = "w>A window with a rather long t";

/** For each scenario, the answers from its first `haiku_bug` step on. */
const answers = {
  "menu/enabled-menu-is-plain-item": [refused, refused, refused, same],
  "menu/label-menu-is-plain-item": [refused, refused, refused, same],
  "menu/mark-menu-is-plain-item": [refused, refused, refused, same],
  "menu/do-menu": [refused],
  "menu/name-search-menu-vs-item": [refused, same, same],
  ...forEach(creations, [refused]),
  "menu/delete-item-nested-name": [done, 9, 4, refused],
  "menu/delete-item-shadowed-name": [done, 9, 1, done],
  "menu/delete-menu-nested-name": [done, 5, 4],
  "menu/create-item-via-hey": [done, 10],
  "menu/create-item-via-let": [done, 6],
  "menu/create-menu-via-let": [done, 6],
  "menu/create-menuitem-name": [done, 10, "Added", done, refused],
  "menu/create-menu-name": [done, 10, "Added", done, 0],
  "menu/create-in-radio-no-message": [refused, false, false, true],
  "menu/inherited-internal-name": [refused, refused, same, same],
  "menu/inherited-hidden": [refused, same, same],
  "menu/inherited-frame": [done],
  "menu/inherited-set-hidden-on-item": [refused, false],
  "menu/let-submenu": [9],

  "application/quit-window": [6],
  "application/looper-after-quit": ["w>Hidden window", "w>42", longTitle, "42"],
  "application/looper-id": [done],
  "window/resizeto": [done, [100, 100, 130, 140]],
  "window/resizeby": [done, [100, 100, 529, 439]],
  ...forEach(["window/resizeto-bad-data", "window/resizeby-bad-data"], [refused, same]),
  "view/index-errors": [refused, same, same, same],
  "view/odd-forms": [refused, same, same, same],
  "view/name-self-then-child": [[0, 0, 199, 299], "left"],

  "control/user-odd-values": [done, "2", done, "-3", done, "1000"],
  "text-view/insert-range-longer-than-data": [done, 45, "abThe quick brown fox\njumps ov"],
  "text-view/selection-capitalised": [[0, 0]],
  "text-view/selection-set": [done, [4, 9]],
  "text-view/selection-select-all": [done, [4, 4]],
  "text-view/selection-in-specifier": [done, [4, 9]],
  "text-view/run-array-get": [done],
  "text-view/run-array-set": [refused],
  "text-view/reverse-range-get": ["dog"],
  "text-view/reverse-range-set": [done, "The quick brown fox\njumps over the lazy abdog"],

  "list-view/single-select-b1-to-4": [refused, null, 0],
  "list-view/single-do-b4-to-5": [done, 4],
  "list-view/single-select-b4-to-5": [done, 4, 1],
  "list-view/single-do-b0-to-5": [refused, null],
  "list-view/single-select-b0-to-5": [refused, null, 0],
  "list-view/single-select-all": [refused, null, same, same],
  "list-view/single-reverse-range-3-2": [refused, null, refused, null],
  "list-view/single-reverse-range-1-1": [done, 4, done, 4],
  "list-view/multi-do-b5-to-6": [done, 5],
  "list-view/multi-select-b5-to-6": [done, 5, 1],
  "list-view/multi-do-b0-to-6": [done, [0, 1, 2, 3, 4, 5]],
  "list-view/multi-select-b0-to-6": [done, [0, 1, 2, 3, 4, 5], 6],
  "list-view/multi-reverse-range-1-1": [done, 5, done, 5],
};

function expectAnswer(step, answer, expected) {
  if (expected === same) {
    if (isComparable(step)) expectHaikusAnswer(step, answer);
    return;
  }
  const reply = messageFromJson(answer.reply);
  const place = `${wordsOf(step)}: ${reply.findString("message") ?? "no error"}`;
  expect(reply.findInt32("error") !== 0, place).toBe(expected === refused);
  if (typeof expected !== "symbol") expect(plainResult(reply), place).toEqual(expected);
}

const { open } = useServer();

test.each(scenarios.filter(({ steps }) => steps.some((step) => step.haiku_bug)))(
  "$id",
  async ({ id, fixture, steps }) => {
    const first = steps.findIndex((step) => step.haiku_bug);
    expect(answers[id]).toHaveLength(steps.length - first);
    const session = await open(fixture);
    const { perform } = await transports["behest.v1.proto"](session);
    for (const [index, step] of steps.entries()) {
      expectAnswer(step, await perform(step), index < first ? same : answers[id][index - first]);
    }
    await session.close();
  },
);
