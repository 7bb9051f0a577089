// What an application gets by overriding the kit's drawing and input hooks.
import {
  atLeast,
  B_LIST_SELECTED_BACKGROUND_COLOR,
  B_SECONDARY_MOUSE_BUTTON,
  BGradientLinear,
  type BPoint,
  BPopUpMenu,
  BMenuItem,
  BRect,
  BSlider,
  BStringItem,
  BView,
  type ClassDescription,
  type ColorLike,
  describe,
  property,
  rgb,
  type SizeLimits,
  t,
  uiColor,
} from "behest/kit";

export class RoundSlider extends BSlider {
  override drawThumb(): void {
    const { x, y } = this.thumbFrame().center();
    const disc = new BRect(x - 6, y - 6, x + 6, y + 6);
    this.fillEllipse(
      disc,
      new BGradientLinear(disc.leftTop(), disc.leftBottom(), [
        rgb(255, 235, 140),
        rgb(255, 190, 0),
      ]),
    );
    this.pushState();
    this.setHighColor(this.isFocus() ? [0, 0, 229] : [140, 105, 0]);
    this.strokeEllipse(disc);
    this.popState();
  }

  override drawFocusMark(): void {}

  override updateText(): string {
    return `${this.value()}%`;
  }
}

export const SWATCHES: Readonly<Record<string, ColorLike>> = {
  Crimson: [204, 51, 51],
  Amber: [255, 203, 0],
  Fern: [70, 160, 70],
  Ocean: [51, 102, 152],
  Plum: [130, 70, 150],
};

/** A row with a dot of the colour that it names. */
export class SwatchItem extends BStringItem {
  override drawItem(owner: BView, rect: BRect): void {
    owner.pushState();
    owner.setHighColor(
      this.isSelected() ? uiColor(B_LIST_SELECTED_BACKGROUND_COLOR) : owner.viewColor(),
    );
    owner.fillRect(rect);
    const { y } = rect.center();
    owner.setHighColor(SWATCHES[this.text()] ?? [152, 152, 152]);
    owner.fillEllipse([rect.left + 6, y - 5, rect.left + 16, y + 5]);
    owner.setHighColor([0, 0, 0]);
    owner.drawString(this.text(), [rect.left + 23, y + 5]);
    owner.popState();
  }
}

const MOST_POINTS = 2000;

/** A pad to draw on with the mouse. The secondary button opens a pop-up menu. */
export class Sketch extends BView {
  static override readonly description: ClassDescription = describe<Sketch>({
    name: "Sketch",
    doc: "A pad to draw on.",
    properties: {
      strokes: property(t.list(t.list(t.point)), {
        doc: "The lines drawn so far.",
        default: [],
        get: (sketch: Sketch) => sketch.#strokes,
        set: (sketch, strokes) => sketch.#show(strokes),
      }),
    },
    surface: { role: () => "img", label: () => "Sketch pad" },
  });

  #strokes: readonly (readonly BPoint[])[] = [];
  #isDrawing = false;

  override layoutLimits(): SizeLimits {
    return atLeast({ width: 160, height: 70 });
  }

  override mouseDown(where: BPoint): void {
    if (this.currentEvent().buttons & B_SECONDARY_MOUSE_BUTTON) return void this.#offerMenu(where);
    this.#isDrawing = true;
    this.setMouseEventMask();
    this.#show([...this.#strokes, [where]]);
  }

  override mouseMoved(where: BPoint): void {
    if (this.#isDrawing)
      this.#show([...this.#strokes.slice(0, -1), [...(this.#strokes.at(-1) ?? []), where]]);
  }

  override mouseUp(): void {
    this.#isDrawing = false;
  }

  async #offerMenu(where: BPoint): Promise<void> {
    const items = ["Undo stroke", "Clear"].map((label) => new BMenuItem({ label }));
    const menu = new BPopUpMenu({
      name: "Sketch menu",
      radioMode: false,
      labelFromMarked: false,
      items,
    });
    const choice = await menu.go(this.convertToScreen(where), false, true);
    if (choice) this.#show(choice === items[0] ? this.#strokes.slice(0, -1) : []);
  }

  #show(strokes: readonly (readonly BPoint[])[]): void {
    this.#strokes = strokes.flat().length > MOST_POINTS ? strokes.slice(1) : strokes;
    this.changed("strokes");
  }

  override draw(): void {
    if (this.#strokes.length === 0) {
      const hint = "Drag to draw. Right-click for a menu.";
      const { x, y } = this.bounds().center();
      this.setHighColor([128, 128, 128]);
      this.drawString(hint, [x - this.stringWidth(hint) / 2, y + 4]);
    }
    this.setHighColor([51, 102, 152]);
    this.setPenSize(2);
    for (const stroke of this.#strokes) this.strokePolygon(stroke, false);
  }
}
