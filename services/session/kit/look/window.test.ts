import { expect, test } from "vitest";
import { launch, performInput } from "../../../../test/support/kit.js";
import { expectGolden, paint } from "../../../../test/support/paint.js";
import { Pixels } from "../../../../test/support/pixels.js";
import { B_NOT_CLOSABLE, B_NOT_RESIZABLE, B_NOT_ZOOMABLE, BRect, BView } from "../index.js";
import { decorOf } from "../window/decor.js";
import { palette } from "./palette.js";
import * as parts from "./primitives.js";

function open(windows, size = { width: 600, height: 330 }) {
  const { desktop } = launch({ windows });
  desktop.screen.setSize(size);
  return desktop;
}

const window = (title, look, left, top, more = {}) => ({
  class: "BWindow",
  title,
  look: `B_${look}_WINDOW_LOOK`,
  frame: [left, top, left + 160, top + 50],
  ...more,
});

test.each([1, 2])("every window look is decorated, at scale %i", async (scale) => {
  const fixed = { flags: B_NOT_CLOSABLE | B_NOT_ZOOMABLE | B_NOT_RESIZABLE };
  const desktop = open([
    window("Titled", "TITLED", 20, 40),
    window("Inactive", "DOCUMENT", 215, 40),
    window("A title that is far too long to fit", "TITLED", 410, 40),
    window("Floating", "FLOATING", 20, 140),
    window("Modal", "MODAL", 215, 140),
    window("Fixed", "TITLED", 410, 140, fixed),
    window("Bordered", "BORDERED", 20, 240),
    window("Borderless", "NO_BORDER", 215, 240),
    window("Document", "DOCUMENT", 340, 260),
  ]);
  expectGolden(await paint(desktop, { scale }), `window-looks@${scale}`);
});

test.each(["close", "zoom"])("the %s button looks pressed while it is held", async (name) => {
  const desktop = open([window("Titled", "TITLED", 20, 40)]);
  const { x, y } = decorOf(desktop.screen.windows()[0]).tab[name].leftTop();
  const colorThere = async () => Pixels.of(await paint(desktop)).at(x + 2, y + 2);
  const raised = await colorThere();
  performInput(desktop, { type: "pointerDown", at: [x + 2, y + 2] });
  expect((await colorThere())[0]).toBeLessThan(raised[0] - 20);
  performInput(desktop, { type: "pointerMove", at: [300, 300] });
  expect(await colorThere()).toEqual(raised);
});

class Parts extends BView {
  draw() {
    const states = [{}, { pressed: true }, { focused: true }, { disabled: true }];
    states.forEach((state, row) => {
      const at = (left, width) => new BRect(left, 8, left + width, 32).offsetBy(0, row * 32);
      const face = parts.drawButtonShape(this, at(8, 74), state);
      parts.drawLabel(this, "Label", [30, parts.centeredBaseline(face, this.font())], state);
      parts.fill(this, parts.drawSunkenFrame(this, at(90, 24), state), palette.document);
      (row % 2 ? parts.drawCheckMark : parts.drawCrossMark)(this, at(90, 24).insetBy(7));
      parts.drawRaisedFrame(this, at(122, 40), state);
      parts.drawGrooveFrame(this, at(170, 40), state);
      const direction = ["left", "up", "right", "down"][row];
      parts.drawFace(this, parts.drawOutline(this, at(218, 24), parts.edgeColor(state)), state);
      parts.drawArrow(this, at(218, 24).insetBy(5), direction);
      parts.drawArrow(this, at(250, 24).insetBy(5), direction, { solid: true });
    });
  }
}

test("the shared parts have a look for each state", async () => {
  const desktop = open([window("Parts", "TITLED", 20, 40, { frame: [20, 40, 300, 176] })]);
  const view = new Parts({ frame: [0, 0, 280, 136], viewColor: palette.panel });
  desktop.screen.windows()[0].addChild(view);
  expectGolden(await paint(desktop, { target: "Window 0", scale: 2 }), "look-parts@2");
});
