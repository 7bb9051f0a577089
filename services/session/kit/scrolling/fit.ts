import type { BScrollBar } from "./scroll-bar.js";

/** Sets a bar up for content of which only part shows. Both lengths are in pixels. */
export function fitScrollBar(bar: BScrollBar, shown: number, content: number, line: number): void {
  const overflows = content > shown;
  bar.setRange(0, overflows ? content - shown : 0);
  bar.setProportion(overflows ? shown / content : 0);
  bar.setSteps(line, shown - 1);
}
