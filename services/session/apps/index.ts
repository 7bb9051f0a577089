import type { BApplication } from "behest/kit";

/** The applications that every server offers, by name. */
export const bundledApps: Record<string, new () => BApplication> = {};
