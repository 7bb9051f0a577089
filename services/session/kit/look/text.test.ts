import { expect, test } from "vitest";
import { launch } from "../../../../test/support/kit.js";
import { expectGolden, paint } from "../../../../test/support/paint.js";
import { Pixels } from "../../../../test/support/pixels.js";

const BODY = "View body of Window 0";

function form() {
  const field = (label, text, more = {}) => ({ class: "BTextControl", label, text, ...more });
  const note = "Static text wraps to the width that it gets, and takes the height that it needs.";
  const body =
    "The quick brown fox jumps over the lazy dog, and then it does so again.\n\tA\ttab\n";
  const children = [
    field("Name:", "Ada Lovelace"),
    field("Password:", "secret", { hideTyping: true }),
    field("Host:", "localhost", { enabled: false }),
    field("Port:", "70000", { alignment: "B_ALIGN_RIGHT", invalid: true }),
    { class: "BTextView", text: note, editable: false, selectable: false },
    {
      class: "BScrollView",
      vertical: true,
      target: { class: "BTextView", name: "body", text: body.repeat(3) },
    },
  ];
  const layout = { class: "BGroupLayout", orientation: "B_VERTICAL", insets: 10 };
  const frame = [50, 50, 349, 339];
  return launch({ windows: [{ class: "BWindow", title: "Text", frame, layout, children }] });
}

const picture = (ui, scale = 1) =>
  paint(ui.desktop, { target: "Window 0", decorated: false, scale });

test("fields in every state, with the caret in the first", async () => {
  const ui = form();
  ui.press("Tab", "End");
  expectGolden(await picture(ui, 2), "text-fields");
});

test("a selection across lines", async () => {
  const ui = form();
  ui.click(BODY);
  ui.find(BODY).select(10, 74);
  expectGolden(await picture(ui, 2), "text-selection");
});

test("the caret does not blink", async () => {
  const ui = form();
  ui.click(BODY);
  const before = Pixels.of(await picture(ui));
  ui.desktop.clock.advance(500);
  expect(Pixels.of(await picture(ui)).differenceFrom(before)).toBeUndefined();
});
