import type { BApplication } from "behest/kit";
import Editor from "./editor.js";
import Gallery from "./gallery/index.js";
import Monitor from "./monitor.js";

/** The applications that every server offers, by name. */
export const bundledApps: Record<string, new () => BApplication> = {
  editor: Editor,
  gallery: Gallery,
  monitor: Monitor,
};
