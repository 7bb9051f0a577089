// Records what a session's screen shows. Nothing is kept: each picture is drawn from the state.
import type { RgbColor } from "../../../../proto/color.js";
import { B_NOT_ALLOWED } from "../../../../proto/constants/status.js";
import type { Box, Drawing } from "../../../../proto/drawing.js";
import { BPoint, BRect } from "../../../../proto/geometry.js";
import type { Target } from "../../../../proto/input.js";
import { StatusError } from "../../../../proto/status.js";
import type { BArchivable } from "../app/archivable.js";
import { classOf } from "../describe/class-info.js";
import { mention } from "../describe/state.js";
import type { Desktop } from "../desktop/desktop.js";
import { checkShown } from "../input/reach.js";
import { palette } from "../look/palette.js";
import { fill } from "../look/primitives.js";
import { drawDecor } from "../look/window.js";
import { locate } from "../scripting/resolve.js";
import type { BView } from "../view/view.js";
import { decorOf } from "../window/decor.js";
import type { BWindow } from "../window/window.js";
import { Drawable } from "./drawable.js";
import type { BPicture } from "./picture.js";
import { Recorder, toBox } from "./recorder.js";

export interface Picture extends Drawing {
  /** The part of the drawing that is the picture. */
  readonly area: Box;
}

export interface PictureOptions {
  /** Whether a window has its border and tab. */
  readonly decorated?: boolean;
}

/** Some rectangles of the screen. */
export function recordScreen(desktop: Desktop, areas: readonly BRect[]): Drawing {
  const scene = new Scene(desktop);
  for (const area of areas) scene.addWindows(desktop.screen.windows(), area);
  return scene.drawing();
}

/** The screen, or else one object without the windows that may cover it. */
export function recordPicture(
  desktop: Desktop,
  target: Target = [],
  { decorated = true }: PictureOptions = {},
): Picture {
  const object = desktop.run(() => locate(desktop.app(), target));
  if (object === desktop.app()) {
    const area = desktop.screen.frame();
    return { ...recordScreen(desktop, [area]), area: toBox(area) };
  }
  checkShown(object);
  const scene = new Scene(desktop);
  const { window, area } = placeOf(object);
  if (decorated && object === window) {
    const { extent } = decorOf(window);
    scene.addWindows([window], extent);
    return { ...scene.drawing(), area: toBox(extent) };
  }
  scene.addContent(window, area);
  return { ...scene.drawing(), area: toBox(area) };
}

function placeOf(object: BArchivable): { window: BWindow; area: BRect } {
  const place = classOf(object).surface.place?.(object);
  const window = place?.view.window();
  if (place && window && !place.view.isHidden()) {
    const { left, top, right, bottom } = place.view.visibleOnScreen(place.rect);
    const area = new BRect(
      Math.floor(left),
      Math.floor(top),
      Math.floor(right),
      Math.floor(bottom),
    );
    if (area.isValid()) return { window, area };
  }
  throw new StatusError(B_NOT_ALLOWED, `No part of ${mention(object)} shows in a window now.`);
}

class Scene {
  readonly #desktop: Desktop;
  readonly #recorder = new Recorder();
  /** Draws what belongs to no view, in screen coordinates. */
  readonly #pen = new Drawable();

  constructor(desktop: Desktop) {
    this.#desktop = desktop;
  }

  drawing(): Drawing {
    const { commands, bitmaps } = this.#recorder;
    return { commands, bitmaps };
  }

  /** The desktop and these windows, from back to front, within `area`. */
  addWindows(windows: readonly BWindow[], area: BRect): void {
    const covering = windows.findLastIndex((window) => window.frame().contains(area));
    if (covering < 0) this.#clear(area, palette.desktop);
    for (const window of windows.slice(Math.max(0, covering))) {
      const decor = decorOf(window);
      if (!decor.extent.intersects(area)) continue;
      this.addContent(window, area);
      if (decor.content.contains(area) && !decor.knob?.intersects(area)) continue;
      const pressed = this.#desktop.input().pressedButton(window);
      const state = { title: window.title(), active: window.isActive(), pressed };
      this.#recorder.place(BPoint.origin, area);
      this.#pen.recordDrawing(this.#recorder, () => drawDecor(this.#pen, decor, state));
    }
  }

  addContent(window: BWindow, area: BRect): void {
    const top = window.topView();
    const origin = window.frame().leftTop();
    const visible = area.intersection(window.frame());
    // A window hides what is behind it, whatever its views leave unpainted.
    if (top.viewColor().alpha === 0 || top.isHiddenItself()) this.#clear(visible, palette.panel);
    this.#desktop.run(() => this.#addView(top, origin, visible.offsetBy(-origin.x, -origin.y)));
  }

  /** `parentOrigin` is on the screen, and `parentVisible` in the parent's coordinates. */
  #addView(view: BView, parentOrigin: BPoint, parentVisible: BRect): void {
    const shown = view.frame().intersection(parentVisible);
    if (!shown.isValid() || view.isHiddenItself()) return;
    const origin = view.convertToParent(parentOrigin);
    const visible = view.convertFromParent(shown);
    // Of an async hook, only the part before its first `await` draws.
    const call = (hook: (updateRect: BRect) => unknown) => {
      this.#recorder.place(origin, visible);
      view.recordDrawing(this.#recorder, () => this.#desktop.guard(() => hook(visible)));
    };
    const replay = (picture?: BPicture) => picture && call(() => picture.playIn(view));

    const color = view.viewColor();
    if (color.alpha > 0) this.#clear(visible.offsetBy(origin.x, origin.y), color);
    call((updateRect) => view.draw(updateRect));
    replay(view.picture());
    for (const child of view.children()) this.#addView(child, origin, visible);
    call((updateRect) => view.drawAfterChildren(updateRect));
    replay(view.picture("overlay"));
  }

  #clear(area: BRect, color: RgbColor): void {
    this.#recorder.place(BPoint.origin, area);
    this.#pen.recordDrawing(this.#recorder, () => fill(this.#pen, area, color));
  }
}
