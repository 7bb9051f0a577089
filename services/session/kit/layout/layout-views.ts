// Views that exist for layouts: two that hold one, and two that only take room.
import type { RgbColor } from "../../../../proto/color.js";
import { B_HORIZONTAL } from "../../../../proto/constants/views.js";
import { extended } from "../../../../proto/extended.js";
import type { BSize } from "../../../../proto/geometry.js";
import {
  type ClassDescription,
  describe,
  type Options,
  type Properties,
  type Property,
  property,
  readOptions,
} from "../describe/description.js";
import * as t from "../describe/types.js";
import { B_TRANSPARENT_COLOR } from "../graphics/colors.js";
import { BView, type ViewOptions } from "../view/view.js";
import { BGridLayout, type GridLayoutOptions, gridProperties } from "./grid-layout.js";
import { BGroupLayout, type GroupLayoutOptions, groupProperties } from "./group-layout.js";
import { type BLayout, layoutProperties } from "./layout.js";
import { fixedSize, type SizeLimits, UNLIMITED } from "./sizes.js";

type HolderOptions = Omit<ViewOptions, "layout">;

/** A layout's keys as keys of the view that holds it. */
function throughLayout(properties: Readonly<Record<string, Property<never>>>): Properties<BView> {
  const entries = Object.entries({ ...layoutProperties, ...properties } as Properties<BLayout>);
  return Object.fromEntries(
    entries.map(([key, own]): [string, Property<BView>] => [
      key,
      {
        ...own,
        collection: undefined,
        secret: undefined,
        get: (view) => own.get?.(view.getLayout() as BLayout),
        set(view, value) {
          own.set?.(view.getLayout() as BLayout, value);
          view.changed(key);
        },
      },
    ]),
  );
}

class Blending extends BView {
  protected override defaultViewColor(): RgbColor {
    return this.backgroundColor();
  }
}

export class BGroupView extends Blending {
  static override readonly description: ClassDescription = describe<BGroupView>({
    name: "BGroupView",
    doc: "A view that lines its children up.",
    omit: ["layout"],
    properties: throughLayout(groupProperties),
  });

  constructor(options: HolderOptions & GroupLayoutOptions = {}) {
    super(extended(options, { layout: new BGroupLayout(options) }));
  }

  groupLayout(): BGroupLayout {
    return this.getLayout() as BGroupLayout;
  }
}

export class BGridView extends Blending {
  static override readonly description: ClassDescription = describe<BGridView>({
    name: "BGridView",
    doc: "A view that places its children in columns and rows.",
    omit: ["layout"],
    properties: throughLayout(gridProperties),
  });

  constructor(options: HolderOptions & GridLayoutOptions = {}) {
    super(extended(options, { layout: new BGridLayout(options) }));
  }

  gridLayout(): BGridLayout {
    return this.getLayout() as BGridLayout;
  }
}

const NO_SIZE: BSize = { width: -1, height: -1 };

export class BGlue extends BView {
  static override readonly description: ClassDescription = describe<BGlue>({
    name: "BGlue",
    doc: "Empty room that stretches, and so pushes its neighbours apart.",
    omit: ["layout", "children"],
  });

  override getPreferredSize(): BSize {
    return NO_SIZE;
  }

  override layoutLimits(): SizeLimits {
    return { min: NO_SIZE, max: this.alongGroup(UNLIMITED) };
  }

  /** In a group it takes no room across the line, and must not make the group grow that way. */
  protected alongGroup(size: BSize): BSize {
    const layout = this.container()?.getLayout();
    if (!(layout instanceof BGroupLayout)) return size;
    return layout.orientation() === B_HORIZONTAL ? { ...size, height: -1 } : { ...size, width: -1 };
  }

  protected override defaultViewColor(): RgbColor {
    return B_TRANSPARENT_COLOR;
  }
}

const strutProperties = {
  length: property(t.integer(0, 10_000), {
    doc: "The pixels that it takes.",
    default: 0,
    get: (strut: BStrut) => strut.length(),
    set: (strut, length) => strut.setLength(length),
  }),
};

export class BStrut extends BGlue {
  static override readonly description: ClassDescription = describe<BStrut>({
    name: "BStrut",
    doc: "Empty room of a fixed length.",
    properties: strutProperties,
  });

  #length: number;

  constructor(options: HolderOptions & Options<typeof strutProperties> = {}) {
    super(options);
    this.#length = readOptions(strutProperties, options).length;
  }

  length(): number {
    return this.#length;
  }

  setLength(length: number): void {
    this.#length = length;
    this.changed("length");
    this.invalidateLayout();
  }

  override layoutLimits(): SizeLimits {
    return fixedSize(this.alongGroup({ width: this.#length - 1, height: this.#length - 1 }));
  }
}
