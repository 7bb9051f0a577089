// Perform Actions: the ticks of several input sources, as events of one mouse and one keyboard.
import { setImmediate as giveWay, setTimeout as sleep } from "node:timers/promises";
import type { MouseButton } from "../../../../proto/input.js";
import { limits, overLimit } from "../../sessions/limits.js";
import { type Body, numberIn, objectsIn, textIn } from "./arguments.js";
import { command } from "./command.js";
import type { Driver } from "./driver.js";
import { invalid, WebDriverError } from "./errors.js";
import { keyOf, shifted } from "./keys.js";
import { referencedId, targetOf } from "./page.js";

type Step = (driver: Driver) => Promise<void>;
type Point = readonly [x: number, y: number];

const BUTTONS: readonly MouseButton[] = ["primary", "tertiary", "secondary"];
const LONGEST_PAUSE = 60_000;
const MOVES_IN_A_DRAG = 5;
const PIXELS_PER_NOTCH = 48;

/** The middle of an element, which is brought into view first if it is out of sight. */
async function middleOf(driver: Driver, id: string): Promise<Point> {
  const find = async () => {
    const { page, window } = await driver.window();
    return driver.elementIn(page, window, id);
  };
  let node = await find();
  if (!node.visible) {
    await driver.input({ type: "hover", target: targetOf(node) });
    node = await find();
  }
  const [left = 0, top = 0, right = 0, bottom = 0] = node.frame ?? [];
  return [Math.floor((left + right) / 2), Math.floor((top + bottom) / 2)];
}

/** Checks an action's place now, and works it out when the action's turn comes. */
function placeOf(action: Body): (driver: Driver) => Promise<Point> {
  const [x = 0, y = 0] = [numberIn(action, "x"), numberIn(action, "y")];
  const { origin = "viewport" } = action;
  const id = referencedId(origin);
  if (id === undefined && origin !== "viewport" && origin !== "pointer") {
    throw invalid('"origin" must be "viewport", "pointer" or an element.');
  }
  return async (driver) => {
    const base =
      id === undefined
        ? origin === "pointer"
          ? driver.state.pointer
          : [0, 0]
        : await middleOf(driver, id);
    const point = [base[0] + x, base[1] + y] as const;
    const [width, height] = (await driver.page()).screenSize();
    if (point[0] >= 0 && point[1] >= 0 && point[0] < width && point[1] < height) return point;
    throw new WebDriverError(
      "move target out of bounds",
      `(${point.join(", ")}) is off the screen of ${width} by ${height}.`,
    );
  };
}

function pause(action: Body): Step {
  const duration = numberIn(action, "duration", 0, LONGEST_PAUSE) ?? 0;
  return async () => {
    if (duration > 0) await sleep(duration);
  };
}

function key(type: "keyDown" | "keyUp"): (action: Body) => Step {
  return (action) => {
    const value = textIn(action, "value");
    if (!/^.$/su.test(value)) throw invalid('A key action\'s "value" must be one character.');
    const name = keyOf(value);
    return async (driver) => {
      if (name === undefined) return;
      const { heldKeys } = driver.state;
      if (type === "keyDown") heldKeys.add(name);
      else heldKeys.delete(name);
      await driver.input({ type, key: shifted(name, heldKeys) });
    };
  };
}

function button(type: "pointerDown" | "pointerUp"): (action: Body) => Step {
  return (action) => {
    const index = numberIn(action, "button", 0, BUTTONS.length - 1);
    if (index === undefined) throw invalid('A pointer action needs its "button".');
    return async (driver) => {
      const { heldButtons, pointer } = driver.state;
      if (type === "pointerDown") heldButtons.add(index);
      else heldButtons.delete(index);
      await driver.input({ type, button: BUTTONS[index], at: pointer });
    };
  };
}

function pointerMove(action: Body): Step {
  const place = placeOf(action);
  return async (driver) => {
    const { state } = driver;
    const [[fromX, fromY], [toX, toY]] = [state.pointer, await place(driver)];
    const steps = state.heldButtons.size > 0 ? MOVES_IN_A_DRAG : 1;
    const shares = Array.from({ length: steps }, (_, step) => (step + 1) / steps);
    const points = shares.map((share): Point => [
      fromX + (toX - fromX) * share,
      fromY + (toY - fromY) * share,
    ]);
    state.pointer = [toX, toY];
    await driver.input(...points.map((at) => ({ type: "pointerMove" as const, at })));
  };
}

function scroll(action: Body): Step {
  const place = placeOf(action);
  const [deltaX, deltaY] = ["deltaX", "deltaY"].map(
    (name) => (numberIn(action, name) ?? 0) / PIXELS_PER_NOTCH,
  );
  return async (driver) => driver.input({ type: "wheel", at: await place(driver), deltaX, deltaY });
}

const SOURCES = new Map<unknown, Readonly<Record<string, (action: Body) => Step>>>([
  ["none", { pause }],
  ["key", { pause, keyDown: key("keyDown"), keyUp: key("keyUp") }],
  ["wheel", { pause, scroll }],
  [
    "pointer",
    {
      pause,
      pointerMove,
      pointerDown: button("pointerDown"),
      pointerUp: button("pointerUp"),
      pointerCancel: () => (driver) => driver.input({ type: "release" }),
    },
  ],
]);

function stepsOf(source: Body): Step[] {
  const readers = SOURCES.get(source.type);
  if (!readers)
    throw invalid(`An input source's "type" must be one of: ${[...SOURCES.keys()].join(", ")}.`);
  return objectsIn(source, "actions").map((action) => {
    const type = textIn(action, "type");
    const read = Object.hasOwn(readers, type) ? readers[type] : undefined;
    if (!read) throw invalid(`A ${textIn(source, "type")} source has no action "${type}".`);
    return read(action);
  });
}

export const actionCommands = [
  command("POST /actions", "Perform Actions", async (driver, body) => {
    const sources = objectsIn(body, "actions").map(stepsOf);
    if (sources.flat().length > limits.inputActions) throw overLimit("inputActions");
    await driver.window();
    const ticks = sources.reduce((most, steps) => Math.max(most, steps.length), 0);
    for (let tick = 0; tick < ticks; tick++) {
      for (const step of sources.flatMap((steps) => steps[tick] ?? [])) {
        await step(driver);
        await giveWay();
      }
    }
  }),
  command("DELETE /actions", "Release Actions", async (driver) => {
    const { heldKeys, heldButtons } = driver.state;
    await driver.input(
      ...[...heldButtons].map((index) => ({ type: "pointerUp" as const, button: BUTTONS[index] })),
      ...[...heldKeys].map((key) => ({ type: "keyUp" as const, key })),
    );
    heldKeys.clear();
    heldButtons.clear();
  }),
];
