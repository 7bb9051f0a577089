import { B_NOT_ALLOWED } from "../../../../proto/constants/status.js";
import { BPoint, BRect, type PointLike, type RectLike } from "../../../../proto/geometry.js";
import { StatusError } from "../../../../proto/status.js";
import {
  type ClassDescription,
  describe,
  live,
  type Options,
  property,
  readOptions,
} from "../describe/description.js";
import { mention } from "../describe/state.js";
import * as t from "../describe/types.js";
import { ValueError } from "../describe/value-type.js";
import type { BMenuItem } from "./item.js";
import { markingProperties } from "./menu.description.js";
import { BMenu, type MenuOptions } from "./menu.js";

const properties = {
  asyncAutoDestruct: property(t.bool, {
    doc: "Whether it leaves the session once an asynchronous `go()` has ended.",
    default: false,
    get: (menu: BPopUpMenu) => menu.asyncAutoDestruct(),
    set: (menu, on) => menu.setAsyncAutoDestruct(on),
  }),
};

export type PopUpMenuOptions = Omit<MenuOptions, "width" | "height"> & Options<typeof properties>;

/** Null comes at once from an asynchronous `go()`. */
type Choice = Promise<BMenuItem | null> | null;

/** A menu that opens over the item that controls it, or anywhere on the screen. */
export class BPopUpMenu extends BMenu {
  static override readonly description: ClassDescription = describe<BPopUpMenu>({
    name: "BPopUpMenu",
    doc: "A menu that opens over the item that controls it, or anywhere on the screen.",
    properties: {
      ...markingProperties(true),
      ...properties,
      temporary: live(t.bool, {
        doc: "Whether it is in the session only for as long as it is open.",
        default: false,
        get: (menu: BPopUpMenu) => menu.leavesWhenClosed(),
        set: (menu, temporary) => menu.setLeavesWhenClosed(temporary),
      }),
    },
    omit: ["width", "height"],
    methods: {
      go: {
        doc: "Opens it at a point of the screen, and answers with the item that is chosen.",
        params: [
          { name: "where", type: t.point },
          { name: "deliversMessage", type: t.bool, default: false },
          { name: "openAnyway", type: t.bool, default: false },
          { name: "clickToOpenRect", type: t.rect, optional: true },
          { name: "asynchronous", type: t.bool, default: false },
        ],
        returns: t.nullable(t.reference("BMenuItem")),
      },
    },
  });

  #autoDestruct: boolean;
  #wentAsynchronously = false;

  constructor(options: PopUpMenuOptions = {}) {
    const own = readOptions(properties, options);
    super(options);
    if (this.isMatrix()) throw new ValueError("A pop-up menu is a row or a column.", ["layout"]);
    this.#autoDestruct = own.asyncAutoDestruct;
  }

  asyncAutoDestruct(): boolean {
    return this.#autoDestruct;
  }

  setAsyncAutoDestruct(on: boolean): void {
    this.#autoDestruct = on;
    this.changed("asyncAutoDestruct");
  }

  /**
   * Opens it with its top left corner at a point of the screen, and resolves to the chosen item.
   * As on BeOS, `asynchronous` may stand in the place of `clickToOpenRect`.
   */
  go(
    where: PointLike,
    deliversMessage = false,
    openAnyway = false,
    clickToOpenRect: RectLike | boolean | null = null,
    asynchronous = clickToOpenRect === true,
  ): Choice {
    if (this.isInline()) {
      throw new StatusError(B_NOT_ALLOWED, `${mention(this)} lies in a window, so it cannot open.`);
    }
    const rect = typeof clickToOpenRect === "boolean" ? null : clickToOpenRect;
    const tracker = this.startTracking({
      where: BPoint.from(where),
      silent: !deliversMessage,
      sticky: openAnyway,
      staysOpenIn: rect ? BRect.from(rect) : undefined,
    });
    this.#wentAsynchronously = asynchronous;
    this.changed("temporary");
    return asynchronous ? null : tracker.outcome();
  }

  override leavesWhenClosed(): boolean {
    return super.leavesWhenClosed() || (this.#autoDestruct && this.#wentAsynchronously);
  }

  override coversSuperitem(): boolean {
    return this.supermenu()?.isInline() ?? false;
  }

  /** Puts the item that the controlling item shows, or else the first, over that one. */
  override screenLocation(): BPoint {
    const [item, bar] = [this.superitem(), this.supermenu()];
    if (!item || !bar || !this.coversSuperitem()) return super.screenLocation();
    const shown = this.isLabelFromMarked() ? this.findMarked() : null;
    return bar
      .convertToScreen(item.frame().leftTop())
      .minus(shown?.frame().leftTop() ?? BPoint.origin);
  }
}
