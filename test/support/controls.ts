// What the tests of controls do beyond a click.
import { paint } from "./paint.js";
import { Pixels } from "./pixels.js";

/** Mouse actions at a point in a view's own coordinates. */
export function mouseOn(ui, view) {
  const at = (type) => (x, y) =>
    ui.input({ type, at: view.convertToScreen(view.bounds().offsetTo(x, y)).leftTop().toJSON() });
  return { down: at("pointerDown"), move: at("pointerMove"), up: at("pointerUp") };
}

/** A view's pixels, in its own coordinates. */
export async function pixelsOf(ui, view) {
  return Pixels.of(await paint(ui.desktop, { target: `Object ${view.id()}` }));
}

/** The values of an int32 field in the messages sent since the last call. */
export const sentField = (ui, name) => ui.invoked.splice(0).map((sent) => sent.findInt32(name));
