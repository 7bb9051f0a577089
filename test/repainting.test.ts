// Viewers repaint only what is invalidated, so every widget must invalidate all that it changes.
import fc from "fast-check";
import { expect, test } from "vitest";
import { BRect } from "../proto/geometry.js";
import { renderNow } from "../services/renderer/direct.js";
import Gallery from "../services/session/apps/gallery/index.js";
import { recordScreen, toBox } from "../services/session/kit/host.js";
import { Damage } from "../services/session/sessions/display/damage.js";
import { launch } from "./support/kit.js";
import { Pixels } from "./support/pixels.js";
import { fixture } from "./support/server.js";

const keys =
  "Tab Shift+Tab Space Enter Escape ArrowUp ArrowDown ArrowLeft ArrowRight Shift+ArrowLeft Home End PageDown Backspace a Command+A Command+Escape";
const share = fc.nat(100).map((n) => n / 100);

/** Each gives an action for a point on some object. */
const gesture = fc.oneof(
  fc
    .constantFrom("click", "click", "pointerMove", "pointerDown", "pointerUp")
    .map((type) => (at) => ({ type, at })),
  fc.constantFrom(-3, 3).map((deltaY) => (at) => ({ type: "wheel", at, deltaY })),
  fc.constantFrom(...keys.split(" ")).map((key) => () => ({ type: "press", key })),
);
const steps = fc.array(fc.tuple(gesture, fc.nat(), share, share), { minLength: 40, maxLength: 40 });

const framesIn = (node) => [
  ...(node.visible && node.frame ? [node.frame] : []),
  ...(node.children ?? []).flatMap(framesIn),
];

function pixelsOf(desktop, area) {
  return Pixels.of(
    renderNow({ ...recordScreen(desktop, [area]), areas: [toBox(area)], scale: 1 })[0],
  );
}

test.each(["controls", "lists", "menus", "gallery"])(
  "after random input on %s, repainting equals painting afresh",
  (name) => {
    const property = fc.property(steps, (steps) => {
      const ui = launch(name === "gallery" ? () => new Gallery() : fixture(name));
      const { screen } = ui.desktop;
      const { right, bottom } = screen
        .windows()
        .reduce((all, w) => all.union(w.frame()), BRect.invalid);
      screen.setSize({ width: right + 20, height: bottom + 20 });
      const picture = pixelsOf(ui.desktop, screen.frame());
      const log = [];

      for (const [actionAt, pick, across, down] of steps) {
        const frames = framesIn(ui.tree());
        if (frames.length === 0) return;
        const [left, top, right, bottom] = frames[pick % frames.length];
        log.push(
          actionAt([
            Math.round(left + across * (right - left)),
            Math.round(top + down * (bottom - top)),
          ]),
        );
        const damage = new Damage();
        screen.watch((area) => damage.include(area));
        ui.input(log.at(-1));
        for (const area of damage.areas())
          picture.paste(pixelsOf(ui.desktop, area), area.left, area.top);
        expect(
          picture.differenceFrom(pixelsOf(ui.desktop, screen.frame())),
          JSON.stringify(log),
        ).toBeUndefined();
      }
    });
    fc.assert(property, { seed: 3, numRuns: 1, endOnFailure: true });
  },
);
