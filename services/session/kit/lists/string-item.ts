import type { BRect } from "../../../../proto/geometry.js";
import { field } from "../archive/field.js";
import {
  type ClassDescription,
  describe,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import type { BFont } from "../graphics/font.js";
import { drawTextRow, textRowSize } from "../look/lists.js";
import type { BView } from "../view/view.js";
import { BListItem, type ListItemOptions } from "./list-item.js";

const properties = {
  text: property(t.string, {
    doc: "What it says.",
    default: "",
    get: (item: BStringItem) => item.text(),
    set: (item, text) => item.setText(text),
  }),
};

export type StringItemOptions = ListItemOptions & Options<typeof properties>;

/** A row that shows one line of text. */
export class BStringItem extends BListItem {
  static override readonly description: ClassDescription = describe<BStringItem>({
    name: "BStringItem",
    doc: "A row that shows one line of text. In a list's `items`, a plain string stands for one.",
    archive: [field("_label", "text", { always: true })],
    properties,
    surface: { label: (item) => item.text() },
  });

  #text: string;

  constructor(options: StringItemOptions = {}) {
    super(options);
    this.#text = readOptions(properties, options).text;
  }

  text(): string {
    return this.#text;
  }

  setText(text: string): void {
    this.#text = text;
    this.changed("text");
  }

  override update(_owner: BView, font: BFont): void {
    const { width, height } = textRowSize(this.#text, font);
    this.setWidth(width);
    this.setHeight(height);
  }

  drawItem(owner: BView, rect: BRect, complete = false): void {
    drawTextRow(owner, rect, this.#text, {
      selected: this.isSelected(),
      disabled: !this.isEnabled(),
      color: owner.highColor(),
      background: owner.viewColor(),
      complete,
    });
  }
}
