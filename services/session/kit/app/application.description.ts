import {
  B_ID_SPECIFIER,
  B_INDEX_SPECIFIER,
  B_NAME_SPECIFIER,
} from "../../../../proto/constants/specifiers.js";
import { B_NAME_NOT_FOUND } from "../../../../proto/constants/status.js";
import { StatusError } from "../../../../proto/status.js";
import { alertRows } from "../alert/alert.rows.js";
import { isInstance } from "../describe/class-info.js";
import { collection, describe, live, property } from "../describe/description.js";
import * as t from "../describe/types.js";
import type { Desktop } from "../desktop/desktop.js";
import { DEFAULT_SCREEN_SIZE, screenSize } from "../desktop/screen.js";
import { messengerType } from "../scripting/answer.js";
import type { ScriptRequest } from "../scripting/request.js";
import { BY_INDEX, type Suite, valueRow } from "../scripting/suite.js";
import type { BWindow } from "../window/window.js";
import type { BApplication } from "./application.js";
import type { BArchivable } from "./archivable.js";
import { applicationArchive } from "./looper.archive.js";
import type { BLooper } from "./looper.js";

const desktopOf = (app: BApplication): Desktop => app.desktop() as Desktop;
const windowReference = t.reference<BWindow>("BWindow");

/** A window has joined the application by the time that it exists, so this only sets its place. */
function placeWindow(app: BApplication, window: BWindow, index: number): void {
  const others = app.windows().filter((other) => other !== window);
  app.addLooper(window, others[index] ?? null);
}

export const properties = {
  signature: property(t.string, {
    doc: "The MIME type that identifies the application.",
    default: "application/x-vnd.behest-untitled",
    get: (app: BApplication) => app.signature(),
  }),
  screen: property(screenSize, {
    doc: "The screen's width and height in pixels.",
    default: DEFAULT_SCREEN_SIZE,
    get: (app: BApplication) => desktopOf(app).screen.size(),
    set: (app, size) => desktopOf(app).screen.setSize(size),
  }),
  pulseRate: property(t.microseconds, {
    doc: "Microseconds between calls of `pulse()`, or 0 for none.",
    default: 0,
    get: (app: BApplication) => app.pulseRate(),
    set: (app, rate) => app.setPulseRate(rate),
  }),
  windows: collection(t.list(t.object<BWindow>("BWindow", { implied: "BWindow" })), {
    doc: "Its windows, in the order that scripts count them.",
    item: "Window",
    get: (app: BApplication) => app.windows(),
    insert: placeWindow,
    move: placeWindow,
    remove: (_app, window) => window.quit(),
  }),
  held: {
    ...collection(t.list(t.object<BArchivable>("BArchivable")), {
      doc: "Objects that nothing else owns yet, such as an open pop-up menu.",
      item: "Loose",
      get: (app: BApplication) => app.looseObjects(),
      insert: (app, object) => app.holdLoose(object),
      remove: (app, object) => app.releaseLoose(object),
    }),
    scope: "live" as const,
  },
  stacking: live(t.list(windowReference), {
    doc: "The windows on the screen, from back to front.",
    get: (app: BApplication) => desktopOf(app).screen.stacking(),
    set: (app, windows) => desktopOf(app).screen.restack(windows),
  }),
  activeWindow: live(t.nullable(windowReference), {
    doc: "The window that takes keys.",
    get: (app: BApplication) => desktopOf(app).screen.activeWindow(),
    set: (app, window) => desktopOf(app).screen.setActiveWindow(window),
  }),
  clipboard: live(t.string, {
    doc: "The text on the session's clipboard.",
    get: (app: BApplication) => desktopOf(app).clipboard(),
    set: (app, text) => desktopOf(app).setClipboard(text),
  }),
};

const pickWindow = (app: BApplication, request: ScriptRequest): BWindow =>
  request.pick({ items: app.windows(), missing: B_NAME_NOT_FOUND });

const pickLooper = (app: BApplication, request: ScriptRequest): BLooper =>
  request.pick({
    items: app.loopers(),
    nameOf: (looper) => looper.name(),
    missing: B_NAME_NOT_FOUND,
  });

const idOf = ({ specifier }: ScriptRequest): number =>
  specifier.findInt32("id") ?? specifier.findInt32("index") ?? 0;

function looperById(app: BApplication, request: ScriptRequest): BArchivable {
  const object = desktopOf(app).objects.find(idOf(request));
  if (object && isInstance(object, "BLooper")) return object;
  throw new StatusError(B_NAME_NOT_FOUND, `No Looper has the id ${idOf(request)}.`);
}

const messengers = t.list(messengerType);

const suite: Suite<BApplication> = {
  name: "suite/vnd.Be-application",
  rows: [
    {
      name: "Window",
      usage: "Addresses a window by its place.",
      forms: BY_INDEX,
      resolve: pickWindow,
    },
    {
      name: "Window",
      usage: "Addresses a window by its title.",
      forms: [B_NAME_SPECIFIER],
      resolve: pickWindow,
    },
    {
      name: "Looper",
      usage: "Addresses a looper by its place.",
      forms: BY_INDEX,
      resolve: pickLooper,
    },
    {
      name: "Looper",
      usage: "Addresses a looper by its id.",
      forms: [B_ID_SPECIFIER],
      resolve: looperById,
    },
    {
      name: "Looper",
      usage: "Addresses a looper by its name.",
      forms: [B_NAME_SPECIFIER],
      resolve: pickLooper,
    },
    valueRow("Name", t.string, {
      usage: "The session's name.",
      get: (app: BApplication) => app.name(),
    }),
    { name: "Window", usage: "Counts the windows.", count: (app) => app.countWindows() },
    {
      name: "Loopers",
      usage: "A messenger for each looper.",
      type: messengers,
      get: (app) => app.loopers(),
    },
    {
      name: "Windows",
      usage: "A messenger for each window.",
      type: messengers,
      get: (app) => app.windows(),
    },
    { name: "Looper", usage: "Counts the loopers.", count: (app) => app.countLoopers() },
  ],
};

export const description = describe<BApplication>({
  name: "BApplication",
  doc: "The root of a session.",
  archive: applicationArchive,
  properties,
  omit: ["name"],
  hooks: {
    readyToRun: { doc: "The session has started. Open the first windows here." },
    aboutRequested: { doc: "Someone has asked about the application." },
    pulse: { doc: "Called at the pulse rate." },
  },
  suite,
  rows: [
    {
      name: "Object",
      usage: "Addresses any object by its id.",
      forms: [B_INDEX_SPECIFIER, B_ID_SPECIFIER],
      resolve: (app, request) => desktopOf(app).objects.get(idOf(request)),
    },
    ...alertRows,
  ],
  surface: { role: () => "application" },
});
