// Generated from the kit's class descriptions by `npm run generate`. Do not edit.
import type * as C from "../../../proto/constants/index.js";
import type { CallOptions } from "../connection.js";
import type { Hookable } from "../hooks/types.js";
import { Locator } from "../locators/locator.js";
import * as p from "../locators/proxy.js";
import type { Instance } from "../locators/proxy.js";
import type {
  BMessage,
  ColorArgument,
  ColorTuple,
  Flags,
  Json,
  MessageArgument,
  PointLike,
  PointTuple,
  RectLike,
  RectTuple,
  SizeTuple,
} from "../locators/values.js";

// BArchivable

export interface BArchivableOptions {}
export interface BArchivableHooks {}
export interface BArchivableMembers {}
/** The root of every class that scripts can address. */
export type BArchivable = Instance<"BArchivable"> & BArchivableMembers & Hookable<BArchivableHooks>;
export const BArchivable = p.defineProxy<BArchivable, never>("BArchivable", Locator, { hook: p.hook });

// BHandler

export interface BHandlerOptions extends BArchivableOptions {
  /** The name that scripts and `findView()` know it by. */
  name?: string | null;
}
export interface BHandlerHooks extends BArchivableHooks {
  /** A message has arrived. Pass those that you do not take to `super`. */
  messageReceived(message: BMessage): void;
}
export interface BHandlerMembers extends BArchivableMembers {
  /** The name that scripts and `findView()` know it by. */
  name(options?: CallOptions): Promise<string | null>;
  setName(value: string | null, options?: CallOptions): Promise<void>;
}
/** Takes messages from a looper. */
export type BHandler = Instance<"BHandler" | "BArchivable"> & BHandlerMembers & Hookable<BHandlerHooks>;
export const BHandler = p.defineProxy<BHandler, BHandlerOptions>("BHandler", BArchivable, {
  name: p.getter("name"),
  setName: p.setter("name"),
});

// BLooper

export interface BLooperOptions extends BHandlerOptions {}
export interface BLooperHooks extends BHandlerHooks {
  /** Asked before it quits. It may await the answer. */
  quitRequested(): boolean;
}
export interface BLooperMembers extends BHandlerMembers {
  /** Ends it without asking. */
  quit(options?: CallOptions): Promise<void>;
  /** Queues a message for it. */
  postMessage(message: MessageArgument, options?: CallOptions): Promise<void>;
}
/** Delivers messages to its handlers. */
export type BLooper = Instance<"BLooper" | "BHandler" | "BArchivable"> & BLooperMembers & Hookable<BLooperHooks>;
export const BLooper = p.defineProxy<BLooper, BLooperOptions>("BLooper", BHandler, {
  quit: p.method("quit", [], p.nothing),
  postMessage: p.method("postMessage", ["message"], p.nothing),
});

// BApplication

export interface BApplicationOptions extends Omit<BLooperOptions, "name"> {
  /** The MIME type that identifies the application. */
  signature?: string;
  /** The screen's width and height in pixels. */
  screen?: SizeTuple;
  /** Microseconds between calls of `pulse()`, or 0 for none. */
  pulseRate?: number;
  /** Its windows, in the order that scripts count them. */
  windows?: readonly (AnyBWindow | BWindowOptions)[];
}
export interface BApplicationHooks extends BLooperHooks {
  /** The session has started. Open the first windows here. */
  readyToRun(): void;
  /** Someone has asked about the application. */
  aboutRequested(): void;
  /** Called at the pulse rate. */
  pulse(): void;
}
export interface BApplicationMembers extends Omit<BLooperMembers, "name" | "setName"> {
  /** The MIME type that identifies the application. */
  signature(options?: CallOptions): Promise<string>;
  /** The screen's width and height in pixels. */
  screen(options?: CallOptions): Promise<SizeTuple>;
  setScreen(value: SizeTuple, options?: CallOptions): Promise<void>;
  /** Microseconds between calls of `pulse()`, or 0 for none. */
  pulseRate(options?: CallOptions): Promise<number>;
  setPulseRate(value: number, options?: CallOptions): Promise<void>;
  /** Its windows, in the order that scripts count them. */
  windows(options?: CallOptions): Promise<BWindow[]>;
  setWindows(value: readonly (AnyBWindow | BWindowOptions)[], options?: CallOptions): Promise<void>;
  countWindows(options?: CallOptions): Promise<number>;
  windowAt(index: number): BWindow;
  /** Objects that nothing else owns yet, such as an open pop-up menu. */
  held(options?: CallOptions): Promise<BArchivable[]>;
  setHeld(value: readonly AnyBArchivable[], options?: CallOptions): Promise<void>;
  countHeld(options?: CallOptions): Promise<number>;
  heldAt(index: number): BArchivable;
  /** The windows on the screen, from back to front. */
  stacking(options?: CallOptions): Promise<BWindow[]>;
  setStacking(value: readonly Instance<"BWindow">[], options?: CallOptions): Promise<void>;
  /** The window that takes keys. */
  activeWindow(options?: CallOptions): Promise<BWindow | null>;
  setActiveWindow(value: Instance<"BWindow"> | null, options?: CallOptions): Promise<void>;
  /** The text on the session's clipboard. */
  clipboard(options?: CallOptions): Promise<string>;
  setClipboard(value: string, options?: CallOptions): Promise<void>;
}
/** The root of a session. */
export type BApplication = Instance<"BApplication" | "BLooper" | "BHandler" | "BArchivable"> &
  BApplicationMembers &
  Hookable<BApplicationHooks>;
export const BApplication = p.defineProxy<BApplication, BApplicationOptions>("BApplication", BLooper, {
  signature: p.getter("signature"),
  screen: p.getter("screen"),
  setScreen: p.setter("screen"),
  pulseRate: p.getter("pulseRate"),
  setPulseRate: p.setter("pulseRate"),
  windows: p.getter("windows", p.objects),
  setWindows: p.setter("windows"),
  countWindows: p.counter("Window"),
  windowAt: p.member("windowAt", "Window", "BWindow"),
  held: p.getter("held", p.objects),
  setHeld: p.setter("held"),
  countHeld: p.counter("Loose"),
  heldAt: p.member("heldAt", "Loose", "BArchivable"),
  stacking: p.getter("stacking", p.objects),
  setStacking: p.setter("stacking"),
  activeWindow: p.getter("activeWindow", p.objects),
  setActiveWindow: p.setter("activeWindow"),
  clipboard: p.getter("clipboard"),
  setClipboard: p.setter("clipboard"),
  name: undefined,
  setName: undefined,
});

// BWindow

export interface BWindowOptions extends Omit<BLooperOptions, "name"> {
  /** The text on its tab, and the name that scripts know it by. */
  title?: string;
  /** Its content's rectangle on the screen. Without one, it fits its views and centres itself. */
  frame?: RectLike;
  /** A look and a feel in one word. */
  type?: keyof typeof C.windowTypes | number;
  /** Its border and tab. By default, titled. */
  look?: keyof typeof C.windowLooks | number;
  /** Whether it floats or is modal. By default, neither. */
  feel?: keyof typeof C.windowFeels | number;
  /** What a person may do to it. A new window also has `B_ASYNCHRONOUS_CONTROLS`. */
  flags?: Flags<keyof typeof C.windowFlags>;
  /** A bit for each workspace. It is kept, but a session has only one. */
  workspaces?: number;
  /** Keeps a document's window off the screen. One made in code is hidden until `show()`. */
  hidden?: boolean;
  /** Its least size. */
  minSize?: SizeTuple;
  /** Its greatest size. */
  maxSize?: SizeTuple;
  /** Microseconds between calls of its views' `pulse()`, or 0 for none. */
  pulseRate?: number;
  /** What works out its children's frames. */
  layout?: AnyBLayout | BGroupLayoutOptions | null;
  /** The views in it, from back to front. */
  children?: readonly AnyBView[];
}
export interface BWindowHooks extends BLooperHooks {
  /** It has moved. */
  frameMoved(leftTop: PointTuple): void;
  /** It has a new size. */
  frameResized(width: number, height: number): void;
  /** It became active or inactive. */
  windowActivated(active: boolean): void;
  /** One of its menus is about to open, or a shortcut to be used. */
  menusBeginning(): void;
  /** Its menus have closed. */
  menusEnded(): void;
}
export interface BWindowMembers extends Omit<BLooperMembers, "name" | "setName"> {
  /** The text on its tab, and the name that scripts know it by. */
  title(options?: CallOptions): Promise<string>;
  setTitle(value: string, options?: CallOptions): Promise<void>;
  /** Its content's rectangle on the screen. Without one, it fits its views and centres itself. */
  frame(options?: CallOptions): Promise<RectTuple>;
  setFrame(value: RectLike, options?: CallOptions): Promise<void>;
  /** Its border and tab. By default, titled. */
  look(options?: CallOptions): Promise<keyof typeof C.windowLooks>;
  setLook(value: keyof typeof C.windowLooks | number, options?: CallOptions): Promise<void>;
  /** Whether it floats or is modal. By default, neither. */
  feel(options?: CallOptions): Promise<keyof typeof C.windowFeels>;
  setFeel(value: keyof typeof C.windowFeels | number, options?: CallOptions): Promise<void>;
  /** What a person may do to it. A new window also has `B_ASYNCHRONOUS_CONTROLS`. */
  flags(options?: CallOptions): Promise<(keyof typeof C.windowFlags)[] | number>;
  setFlags(value: Flags<keyof typeof C.windowFlags>, options?: CallOptions): Promise<void>;
  /** A bit for each workspace. It is kept, but a session has only one. */
  workspaces(options?: CallOptions): Promise<number>;
  setWorkspaces(value: number, options?: CallOptions): Promise<void>;
  /** Keeps a document's window off the screen. One made in code is hidden until `show()`. */
  hidden(options?: CallOptions): Promise<boolean>;
  setHidden(value: boolean, options?: CallOptions): Promise<void>;
  /** Its least size. */
  minSize(options?: CallOptions): Promise<SizeTuple>;
  setMinSize(value: SizeTuple, options?: CallOptions): Promise<void>;
  /** Its greatest size. */
  maxSize(options?: CallOptions): Promise<SizeTuple>;
  setMaxSize(value: SizeTuple, options?: CallOptions): Promise<void>;
  /** Microseconds between calls of its views' `pulse()`, or 0 for none. */
  pulseRate(options?: CallOptions): Promise<number>;
  setPulseRate(value: number, options?: CallOptions): Promise<void>;
  /** What works out its children's frames. */
  layout(options?: CallOptions): Promise<Json | null>;
  setLayout(value: AnyBLayout | BGroupLayoutOptions | null, options?: CallOptions): Promise<void>;
  /** The views in it, from back to front. */
  children(options?: CallOptions): Promise<BView[]>;
  setChildren(value: readonly AnyBView[], options?: CallOptions): Promise<void>;
  countChildren(options?: CallOptions): Promise<number>;
  childAt(index: number): BView;
  /** Adds one to its children, at an index or at the end. */
  addChild(child: AnyBView, index?: number, options?: CallOptions): Promise<BView>;
  /** Takes one out of its children. It is `Loose` until it is added again or deleted. */
  removeChild(child: Instance<"BView">, options?: CallOptions): Promise<void>;
  /** Whether it is minimized. */
  minimized(options?: CallOptions): Promise<boolean>;
  setMinimized(value: boolean, options?: CallOptions): Promise<void>;
  /** While it is zoomed, the frame that it goes back to. */
  unzoomedFrame(options?: CallOptions): Promise<RectTuple | null>;
  setUnzoomedFrame(value: RectLike | null, options?: CallOptions): Promise<void>;
  /** The view that takes its keys. */
  focus(options?: CallOptions): Promise<BView | null>;
  setFocus(value: Instance<"BView"> | null, options?: CallOptions): Promise<void>;
  /** The menu bar that the keyboard works. */
  keyMenuBar(options?: CallOptions): Promise<BMenuBar | null>;
  setKeyMenuBar(value: Instance<"BMenuBar"> | null, options?: CallOptions): Promise<void>;
  /** The windows that it blocks, if its feel is subset-modal. */
  subset(options?: CallOptions): Promise<BWindow[]>;
  setSubset(value: readonly Instance<"BWindow">[], options?: CallOptions): Promise<void>;
  /** The button that Enter presses. */
  defaultButton(options?: CallOptions): Promise<BButton | null>;
  /** Whether it takes keys. */
  active(options?: CallOptions): Promise<boolean>;
  /** Undoes one `hide()`, and so puts it on the screen. */
  show(options?: CallOptions): Promise<void>;
  /** Takes it off the screen, until as many calls of `show()` have followed. */
  hide(options?: CallOptions): Promise<void>;
  /** Its content's rectangle in its own coordinates. */
  bounds(options?: CallOptions): Promise<RectTuple>;
  /** Puts its content's top left corner here. */
  moveTo(x: number, y: number, options?: CallOptions): Promise<void>;
  /** Moves it. */
  moveBy(dx: number, dy: number, options?: CallOptions): Promise<void>;
  /** Gives it this size, within its limits. */
  resizeTo(width: number, height: number, options?: CallOptions): Promise<void>;
  /** Grows it, within its limits. */
  resizeBy(dx: number, dy: number, options?: CallOptions): Promise<void>;
  /** Gives it the size that suits its views. */
  resizeToPreferred(options?: CallOptions): Promise<void>;
  /** Moves it to the middle of the screen. */
  centerOnScreen(options?: CallOptions): Promise<void>;
  /** Fills the screen, or goes back to the frame that it had. */
  zoom(options?: CallOptions): Promise<void>;
  /** Raises it and gives it the keyboard. By default, `active` is true. */
  activate(active?: boolean, options?: CallOptions): Promise<void>;
}
/** A looper that shows a tree of views on the screen. */
export type BWindow = Instance<"BWindow" | "BLooper" | "BHandler" | "BArchivable"> &
  BWindowMembers &
  Hookable<BWindowHooks>;
export const BWindow = p.defineProxy<BWindow, BWindowOptions>("BWindow", BLooper, {
  title: p.getter("title"),
  setTitle: p.setter("title"),
  frame: p.getter("frame"),
  setFrame: p.setter("frame"),
  look: p.getter("look"),
  setLook: p.setter("look"),
  feel: p.getter("feel"),
  setFeel: p.setter("feel"),
  flags: p.getter("flags"),
  setFlags: p.setter("flags"),
  workspaces: p.getter("workspaces"),
  setWorkspaces: p.setter("workspaces"),
  hidden: p.getter("hidden"),
  setHidden: p.setter("hidden"),
  minSize: p.getter("minSize"),
  setMinSize: p.setter("minSize"),
  maxSize: p.getter("maxSize"),
  setMaxSize: p.setter("maxSize"),
  pulseRate: p.getter("pulseRate"),
  setPulseRate: p.setter("pulseRate"),
  layout: p.getter("layout"),
  setLayout: p.setter("layout"),
  children: p.getter("children", p.objects),
  setChildren: p.setter("children"),
  countChildren: p.counter("View"),
  childAt: p.member("childAt", "View", "BView"),
  addChild: p.method("addChild", ["child", "index"], p.objects),
  removeChild: p.method("removeChild", ["child"], p.nothing),
  minimized: p.getter("minimized"),
  setMinimized: p.setter("minimized"),
  unzoomedFrame: p.getter("unzoomedFrame"),
  setUnzoomedFrame: p.setter("unzoomedFrame"),
  focus: p.getter("focus", p.objects),
  setFocus: p.setter("focus"),
  keyMenuBar: p.getter("keyMenuBar", p.objects),
  setKeyMenuBar: p.setter("keyMenuBar"),
  subset: p.getter("subset", p.objects),
  setSubset: p.setter("subset"),
  defaultButton: p.getter("defaultButton", p.objects),
  active: p.getter("active"),
  show: p.method("show", [], p.nothing),
  hide: p.method("hide", [], p.nothing),
  bounds: p.method("bounds", []),
  moveTo: p.method("moveTo", ["x", "y"], p.nothing),
  moveBy: p.method("moveBy", ["dx", "dy"], p.nothing),
  resizeTo: p.method("resizeTo", ["width", "height"], p.nothing),
  resizeBy: p.method("resizeBy", ["dx", "dy"], p.nothing),
  resizeToPreferred: p.method("resizeToPreferred", [], p.nothing),
  centerOnScreen: p.method("centerOnScreen", [], p.nothing),
  zoom: p.method("zoom", [], p.nothing),
  activate: p.method("activate", ["active"], p.nothing),
  name: undefined,
  setName: undefined,
});

// BAlert

export interface BAlertOptions extends Omit<BWindowOptions, "type"> {
  /** Its icon. */
  type?: keyof typeof C.alertTypes | number;
  /** What it says. */
  text?: string;
  /** The buttons' labels, from left to right. The last is the default. With none, it gets OK. */
  buttons?: string | readonly string[];
  /** The key that presses each button: a character, a name such as Escape, or "" for none. */
  shortcuts?: string | readonly string[];
  /** How wide its buttons are. */
  buttonWidth?: keyof typeof C.buttonWidths | number;
  /** Whether the first button stands apart from the rest. */
  buttonSpacing?: keyof typeof C.buttonSpacings | number;
  /** What it sends when it is answered, with the button's index as `which`. */
  message?: MessageArgument | null;
}
export interface BAlertHooks extends BWindowHooks {}
export interface BAlertMembers extends BWindowMembers {
  /** Its icon. */
  getType(options?: CallOptions): Promise<keyof typeof C.alertTypes>;
  setType(value: keyof typeof C.alertTypes | number, options?: CallOptions): Promise<void>;
  /** What it says. */
  text(options?: CallOptions): Promise<string>;
  setText(value: string, options?: CallOptions): Promise<void>;
  /** The buttons' labels, from left to right. The last is the default. With none, it gets OK. */
  buttons(options?: CallOptions): Promise<string[]>;
  setButtons(value: string | readonly string[], options?: CallOptions): Promise<void>;
  /** The key that presses each button: a character, a name such as Escape, or "" for none. */
  shortcuts(options?: CallOptions): Promise<string[]>;
  setShortcuts(value: string | readonly string[], options?: CallOptions): Promise<void>;
  /** How wide its buttons are. */
  buttonWidth(options?: CallOptions): Promise<keyof typeof C.buttonWidths>;
  setButtonWidth(value: keyof typeof C.buttonWidths | number, options?: CallOptions): Promise<void>;
  /** Whether the first button stands apart from the rest. */
  buttonSpacing(options?: CallOptions): Promise<keyof typeof C.buttonSpacings>;
  setButtonSpacing(value: keyof typeof C.buttonSpacings | number, options?: CallOptions): Promise<void>;
  /** What it sends when it is answered, with the button's index as `which`. */
  message(options?: CallOptions): Promise<BMessage | null>;
  setMessage(value: MessageArgument | null, options?: CallOptions): Promise<void>;
  /** Who gets its message. With none, the application does. */
  target(options?: CallOptions): Promise<BHandler | null>;
  setTarget(value: Instance<"BHandler"> | null, options?: CallOptions): Promise<void>;
  /** Shows it and waits. Gives the pressed button's index, or -1 if it was closed otherwise. */
  go(options?: CallOptions): Promise<number>;
  /** Adds a button at the right, which becomes the default. */
  addButton(label: string, key?: string, options?: CallOptions): Promise<void>;
}
/** A modal window with a text and some buttons, any of which closes it. */
export type BAlert = Instance<"BAlert" | "BWindow" | "BLooper" | "BHandler" | "BArchivable"> &
  BAlertMembers &
  Hookable<BAlertHooks>;
export const BAlert = p.defineProxy<BAlert, BAlertOptions>("BAlert", BWindow, {
  getType: p.getter("type"),
  setType: p.setter("type"),
  text: p.getter("text"),
  setText: p.setter("text"),
  buttons: p.getter("buttons"),
  setButtons: p.setter("buttons"),
  shortcuts: p.getter("shortcuts"),
  setShortcuts: p.setter("shortcuts"),
  buttonWidth: p.getter("buttonWidth"),
  setButtonWidth: p.setter("buttonWidth"),
  buttonSpacing: p.getter("buttonSpacing"),
  setButtonSpacing: p.setter("buttonSpacing"),
  message: p.getter("message", p.messages),
  setMessage: p.setter("message"),
  target: p.getter("target", p.objects),
  setTarget: p.setter("target"),
  go: p.method("go", []),
  addButton: p.method("addButton", ["label", "key"], p.nothing),
});

// BView

export interface BViewOptions extends BHandlerOptions {
  /** Its rectangle in its parent. Without one, a layout places it or it takes its preferred size. */
  frame?: RectLike;
  /** Which of its parent's edges it follows. */
  resizingMode?: Flags<keyof typeof C.resizingModes>;
  /** Which hooks it wants, and whether Tab stops at it. */
  flags?: Flags<keyof typeof C.viewFlags>;
  /** Whether it is hidden itself, whatever its ancestors are. */
  hidden?: boolean;
  /** Its background. Without one, a plain view is white and a widget blends in. */
  viewColor?: ColorArgument | null;
  /** The colour that it draws in. */
  highColor?: ColorArgument;
  /** The second colour of its patterns. */
  lowColor?: ColorArgument;
  /** Its font, if not the plain one. */
  font?: { family?: string; face?: Flags<keyof typeof C.fontFaces>; size?: number };
  /** In a group, its share of the room. */
  weight?: number;
  /** In a grid: its column and row, then how many of each it spans. */
  cell?: readonly number[] | null;
  /** In a layout, its least size. A side of -1 is left to the view. */
  minSize?: SizeTuple | null;
  /** In a layout, its greatest size. A side of -1 is left to the view. */
  maxSize?: SizeTuple | null;
  /** In a layout, its preferred size. A side of -1 is left to the view. */
  preferredSize?: SizeTuple | null;
  /** Where it lies in a cell too wide for it. By default, at the left. */
  horizontalAlignment?: keyof typeof C.alignments | number | null;
  /** Where it lies in a cell too tall for it. By default, in the middle. */
  verticalAlignment?: keyof typeof C.verticalAlignments | number | null;
  /** What works out its children's frames. */
  layout?: AnyBLayout | BGroupLayoutOptions | null;
  /** The views in it, from back to front. */
  children?: readonly AnyBView[];
}
export interface BViewHooks extends BHandlerHooks {
  /** It has joined a window. Parents hear first. */
  attachedToWindow(): void;
  /** It and all its children have joined a window. */
  allAttached(): void;
  /** It is about to leave its window. */
  detachedFromWindow(): void;
  /** Its children have been told that they are leaving. */
  allDetached(): void;
  /** It has moved. Needs `B_FRAME_EVENTS`. */
  frameMoved(leftTop: PointTuple): void;
  /** It has a new size. Needs `B_FRAME_EVENTS`. */
  frameResized(width: number, height: number): void;
  /** A mouse button went down in it. */
  mouseDown(where: PointTuple): void;
  /** The last mouse button came up. */
  mouseUp(where: PointTuple): void;
  /** The pointer moved in, over or out of it. */
  mouseMoved(where: PointTuple, transit: number): void;
  /** A key went down while it had the focus. */
  keyDown(bytes: string): void;
  /** A key came up while it had the focus. */
  keyUp(bytes: string): void;
  /** Its window became active or inactive. */
  windowActivated(active: boolean): void;
  /** Called at its window's pulse rate. Needs `B_PULSE_NEEDED`. */
  pulse(): void;
  /** Draws it, while someone is watching. */
  draw(updateRect: RectTuple): void;
  /** Draws over its children. Needs `B_DRAW_ON_CHILDREN`. */
  drawAfterChildren(updateRect: RectTuple): void;
}
export interface BViewMembers extends BHandlerMembers {
  /** Its rectangle in its parent. Without one, a layout places it or it takes its preferred size. */
  frame(options?: CallOptions): Promise<RectTuple>;
  setFrame(value: RectLike, options?: CallOptions): Promise<void>;
  /** Which of its parent's edges it follows. */
  resizingMode(options?: CallOptions): Promise<(keyof typeof C.resizingModes)[] | number>;
  setResizingMode(value: Flags<keyof typeof C.resizingModes>, options?: CallOptions): Promise<void>;
  /** Which hooks it wants, and whether Tab stops at it. */
  flags(options?: CallOptions): Promise<(keyof typeof C.viewFlags)[] | number>;
  setFlags(value: Flags<keyof typeof C.viewFlags>, options?: CallOptions): Promise<void>;
  /** Whether it is hidden itself, whatever its ancestors are. */
  hidden(options?: CallOptions): Promise<boolean>;
  setHidden(value: boolean, options?: CallOptions): Promise<void>;
  /** Its background. Without one, a plain view is white and a widget blends in. */
  viewColor(options?: CallOptions): Promise<ColorTuple | null>;
  setViewColor(value: ColorArgument | null, options?: CallOptions): Promise<void>;
  /** The colour that it draws in. */
  highColor(options?: CallOptions): Promise<ColorTuple>;
  setHighColor(value: ColorArgument, options?: CallOptions): Promise<void>;
  /** The second colour of its patterns. */
  lowColor(options?: CallOptions): Promise<ColorTuple>;
  setLowColor(value: ColorArgument, options?: CallOptions): Promise<void>;
  /** Its font, if not the plain one. */
  font(
    options?: CallOptions,
  ): Promise<{ family?: string; face?: (keyof typeof C.fontFaces)[] | number; size?: number }>;
  setFont(
    value: { family?: string; face?: Flags<keyof typeof C.fontFaces>; size?: number },
    options?: CallOptions,
  ): Promise<void>;
  /** In a group, its share of the room. */
  weight(options?: CallOptions): Promise<number>;
  setWeight(value: number, options?: CallOptions): Promise<void>;
  /** In a grid: its column and row, then how many of each it spans. */
  cell(options?: CallOptions): Promise<number[] | null>;
  setCell(value: readonly number[] | null, options?: CallOptions): Promise<void>;
  /** In a layout, its least size. A side of -1 is left to the view. */
  minSize(options?: CallOptions): Promise<SizeTuple | null>;
  setMinSize(value: SizeTuple | null, options?: CallOptions): Promise<void>;
  /** In a layout, its greatest size. A side of -1 is left to the view. */
  maxSize(options?: CallOptions): Promise<SizeTuple | null>;
  setMaxSize(value: SizeTuple | null, options?: CallOptions): Promise<void>;
  /** In a layout, its preferred size. A side of -1 is left to the view. */
  preferredSize(options?: CallOptions): Promise<SizeTuple | null>;
  setPreferredSize(value: SizeTuple | null, options?: CallOptions): Promise<void>;
  /** Where it lies in a cell too wide for it. By default, at the left. */
  horizontalAlignment(options?: CallOptions): Promise<keyof typeof C.alignments | null>;
  setHorizontalAlignment(value: keyof typeof C.alignments | number | null, options?: CallOptions): Promise<void>;
  /** Where it lies in a cell too tall for it. By default, in the middle. */
  verticalAlignment(options?: CallOptions): Promise<keyof typeof C.verticalAlignments | null>;
  setVerticalAlignment(value: keyof typeof C.verticalAlignments | number | null, options?: CallOptions): Promise<void>;
  /** What works out its children's frames. */
  layout(options?: CallOptions): Promise<Json | null>;
  setLayout(value: AnyBLayout | BGroupLayoutOptions | null, options?: CallOptions): Promise<void>;
  /** The views in it, from back to front. */
  children(options?: CallOptions): Promise<BView[]>;
  setChildren(value: readonly AnyBView[], options?: CallOptions): Promise<void>;
  countChildren(options?: CallOptions): Promise<number>;
  childAt(index: number): BView;
  /** Adds one to its children, at an index or at the end. */
  addChild(child: AnyBView, index?: number, options?: CallOptions): Promise<BView>;
  /** Takes one out of its children. It is `Loose` until it is added again or deleted. */
  removeChild(child: Instance<"BView">, options?: CallOptions): Promise<void>;
  /** How many more times it has been hidden than shown. */
  hideCount(options?: CallOptions): Promise<number>;
  setHideCount(value: number, options?: CallOptions): Promise<void>;
  /** How far it has scrolled: the top left corner of its bounds. */
  scrollOffset(options?: CallOptions): Promise<PointTuple>;
  setScrollOffset(value: PointLike, options?: CallOptions): Promise<void>;
  setPicture(value: Json | null, options?: CallOptions): Promise<void>;
  setOverlay(value: Json | null, options?: CallOptions): Promise<void>;
  /** The events that it gets wherever the pointer and the focus are. */
  eventMask(options?: CallOptions): Promise<(keyof typeof C.eventMasks)[] | number>;
  setEventMask(value: Flags<keyof typeof C.eventMasks>, options?: CallOptions): Promise<void>;
  /** Undoes one `hide()`. */
  show(options?: CallOptions): Promise<void>;
  /** Hides it, until as many calls of `show()` have followed. */
  hide(options?: CallOptions): Promise<void>;
  /** Its rectangle in its own coordinates. */
  bounds(options?: CallOptions): Promise<RectTuple>;
  /** The view that it lies in. */
  parent(options?: CallOptions): Promise<BView | null>;
  /** How wide a text is in its font. */
  stringWidth(text: string, options?: CallOptions): Promise<number>;
  /** Puts its top left corner here. */
  moveTo(x: number, y: number, options?: CallOptions): Promise<void>;
  /** Moves it. */
  moveBy(dx: number, dy: number, options?: CallOptions): Promise<void>;
  /** Gives it this size. */
  resizeTo(width: number, height: number, options?: CallOptions): Promise<void>;
  /** Grows it. */
  resizeBy(dx: number, dy: number, options?: CallOptions): Promise<void>;
  /** Gives it the size that suits its content. */
  resizeToPreferred(options?: CallOptions): Promise<void>;
  /** The size that suits its content. */
  getPreferredSize(options?: CallOptions): Promise<SizeTuple>;
  /** Scrolls until this point is at its top left. */
  scrollTo(x: number, y: number, options?: CallOptions): Promise<void>;
  /** Scrolls further. */
  scrollBy(dx: number, dy: number, options?: CallOptions): Promise<void>;
  /** Takes or gives up the keyboard. By default, `focus` is true. */
  makeFocus(focus?: boolean, options?: CallOptions): Promise<void>;
  /** Whether it has its window's keyboard focus. */
  isFocus(options?: CallOptions): Promise<boolean>;
  /** Has it drawn again. */
  invalidate(rect?: RectLike, options?: CallOptions): Promise<void>;
}
/** A rectangle in a window that draws and takes input. */
export type BView = Instance<"BView" | "BHandler" | "BArchivable"> & BViewMembers & Hookable<BViewHooks>;
export const BView = p.defineProxy<BView, BViewOptions>("BView", BHandler, {
  frame: p.getter("frame"),
  setFrame: p.setter("frame"),
  resizingMode: p.getter("resizingMode"),
  setResizingMode: p.setter("resizingMode"),
  flags: p.getter("flags"),
  setFlags: p.setter("flags"),
  hidden: p.getter("hidden"),
  setHidden: p.setter("hidden"),
  viewColor: p.getter("viewColor"),
  setViewColor: p.setter("viewColor"),
  highColor: p.getter("highColor"),
  setHighColor: p.setter("highColor"),
  lowColor: p.getter("lowColor"),
  setLowColor: p.setter("lowColor"),
  font: p.getter("font"),
  setFont: p.setter("font"),
  weight: p.getter("weight"),
  setWeight: p.setter("weight"),
  cell: p.getter("cell"),
  setCell: p.setter("cell"),
  minSize: p.getter("minSize"),
  setMinSize: p.setter("minSize"),
  maxSize: p.getter("maxSize"),
  setMaxSize: p.setter("maxSize"),
  preferredSize: p.getter("preferredSize"),
  setPreferredSize: p.setter("preferredSize"),
  horizontalAlignment: p.getter("horizontalAlignment"),
  setHorizontalAlignment: p.setter("horizontalAlignment"),
  verticalAlignment: p.getter("verticalAlignment"),
  setVerticalAlignment: p.setter("verticalAlignment"),
  layout: p.getter("layout"),
  setLayout: p.setter("layout"),
  children: p.getter("children", p.objects),
  setChildren: p.setter("children"),
  countChildren: p.counter("View"),
  childAt: p.member("childAt", "View", "BView"),
  addChild: p.method("addChild", ["child", "index"], p.objects),
  removeChild: p.method("removeChild", ["child"], p.nothing),
  hideCount: p.getter("hideCount"),
  setHideCount: p.setter("hideCount"),
  scrollOffset: p.getter("scrollOffset"),
  setScrollOffset: p.setter("scrollOffset"),
  setPicture: p.setter("picture"),
  setOverlay: p.setter("overlay"),
  eventMask: p.getter("eventMask"),
  setEventMask: p.setter("eventMask"),
  show: p.method("show", [], p.nothing),
  hide: p.method("hide", [], p.nothing),
  bounds: p.method("bounds", []),
  parent: p.method("parent", [], p.objects),
  stringWidth: p.method("stringWidth", ["text"]),
  moveTo: p.method("moveTo", ["x", "y"], p.nothing),
  moveBy: p.method("moveBy", ["dx", "dy"], p.nothing),
  resizeTo: p.method("resizeTo", ["width", "height"], p.nothing),
  resizeBy: p.method("resizeBy", ["dx", "dy"], p.nothing),
  resizeToPreferred: p.method("resizeToPreferred", [], p.nothing),
  getPreferredSize: p.method("getPreferredSize", []),
  scrollTo: p.method("scrollTo", ["x", "y"], p.nothing),
  scrollBy: p.method("scrollBy", ["dx", "dy"], p.nothing),
  makeFocus: p.method("makeFocus", ["focus"], p.nothing),
  isFocus: p.method("isFocus", []),
  invalidate: p.method("invalidate", ["rect"], p.nothing),
});

// BBox

export interface BBoxOptions extends BViewOptions {
  /** The text on its top edge. It replaces a label view. */
  label?: string | null;
  /** A view on its top edge, such as a check box. It replaces a text label. */
  labelView?: AnyBView | null;
  /** The line around it. */
  border?: keyof typeof C.borderStyles | number;
}
export interface BBoxHooks extends BViewHooks {}
export interface BBoxMembers extends BViewMembers {
  /** The text on its top edge. It replaces a label view. */
  label(options?: CallOptions): Promise<string | null>;
  setLabel(value: string | null, options?: CallOptions): Promise<void>;
  /** A view on its top edge, such as a check box. It replaces a text label. */
  labelView(): BView;
  setLabelView(value: AnyBView | null, options?: CallOptions): Promise<void>;
  /** The line around it. */
  border(options?: CallOptions): Promise<keyof typeof C.borderStyles>;
  setBorder(value: keyof typeof C.borderStyles | number, options?: CallOptions): Promise<void>;
}
/** A labelled border around other views. */
export type BBox = Instance<"BBox" | "BView" | "BHandler" | "BArchivable"> & BBoxMembers & Hookable<BBoxHooks>;
export const BBox = p.defineProxy<BBox, BBoxOptions>("BBox", BView, {
  label: p.getter("label"),
  setLabel: p.setter("label"),
  labelView: p.part("labelView", "BView"),
  setLabelView: p.setter("labelView"),
  border: p.getter("border"),
  setBorder: p.setter("border"),
});

// BGlue

export interface BGlueOptions extends Omit<BViewOptions, "layout" | "children"> {}
export interface BGlueHooks extends BViewHooks {}
export interface BGlueMembers extends Omit<
  BViewMembers,
  "layout" | "setLayout" | "children" | "setChildren" | "countChildren" | "childAt" | "addChild" | "removeChild"
> {}
/** Empty room that stretches, and so pushes its neighbours apart. */
export type BGlue = Instance<"BGlue" | "BView" | "BHandler" | "BArchivable"> & BGlueMembers & Hookable<BGlueHooks>;
export const BGlue = p.defineProxy<BGlue, BGlueOptions>("BGlue", BView, {
  layout: undefined,
  setLayout: undefined,
  children: undefined,
  setChildren: undefined,
  countChildren: undefined,
  childAt: undefined,
  addChild: undefined,
  removeChild: undefined,
});

// BStrut

export interface BStrutOptions extends BGlueOptions {
  /** The pixels that it takes. */
  length?: number;
}
export interface BStrutHooks extends BGlueHooks {}
export interface BStrutMembers extends BGlueMembers {
  /** The pixels that it takes. */
  length(options?: CallOptions): Promise<number>;
  setLength(value: number, options?: CallOptions): Promise<void>;
}
/** Empty room of a fixed length. */
export type BStrut = Instance<"BStrut" | "BGlue" | "BView" | "BHandler" | "BArchivable"> &
  BStrutMembers &
  Hookable<BStrutHooks>;
export const BStrut = p.defineProxy<BStrut, BStrutOptions>("BStrut", BGlue, {
  length: p.getter("length"),
  setLength: p.setter("length"),
});

// BGridView

export interface BGridViewOptions extends Omit<BViewOptions, "layout"> {
  /** The room left around the views: one number, or [left, top, right, bottom]. */
  insets?: number | readonly number[];
  /** Views without a `cell` fill rows of this many. */
  columns?: number;
  /** The pixels between two columns. */
  horizontalSpacing?: number;
  /** The pixels between two rows. */
  verticalSpacing?: number;
  /** Each column's share of the room. 1 unless listed. */
  columnWeights?: readonly number[];
  /** Each row's share of the room. 1 unless listed. */
  rowWeights?: readonly number[];
}
export interface BGridViewHooks extends BViewHooks {}
export interface BGridViewMembers extends Omit<BViewMembers, "layout" | "setLayout"> {
  /** The room left around the views: one number, or [left, top, right, bottom]. */
  insets(options?: CallOptions): Promise<number[]>;
  setInsets(value: number | readonly number[], options?: CallOptions): Promise<void>;
  /** Views without a `cell` fill rows of this many. */
  columns(options?: CallOptions): Promise<number>;
  setColumns(value: number, options?: CallOptions): Promise<void>;
  /** The pixels between two columns. */
  horizontalSpacing(options?: CallOptions): Promise<number>;
  setHorizontalSpacing(value: number, options?: CallOptions): Promise<void>;
  /** The pixels between two rows. */
  verticalSpacing(options?: CallOptions): Promise<number>;
  setVerticalSpacing(value: number, options?: CallOptions): Promise<void>;
  /** Each column's share of the room. 1 unless listed. */
  columnWeights(options?: CallOptions): Promise<number[]>;
  setColumnWeights(value: readonly number[], options?: CallOptions): Promise<void>;
  /** Each row's share of the room. 1 unless listed. */
  rowWeights(options?: CallOptions): Promise<number[]>;
  setRowWeights(value: readonly number[], options?: CallOptions): Promise<void>;
}
/** A view that places its children in columns and rows. */
export type BGridView = Instance<"BGridView" | "BView" | "BHandler" | "BArchivable"> &
  BGridViewMembers &
  Hookable<BGridViewHooks>;
export const BGridView = p.defineProxy<BGridView, BGridViewOptions>("BGridView", BView, {
  insets: p.getter("insets"),
  setInsets: p.setter("insets"),
  columns: p.getter("columns"),
  setColumns: p.setter("columns"),
  horizontalSpacing: p.getter("horizontalSpacing"),
  setHorizontalSpacing: p.setter("horizontalSpacing"),
  verticalSpacing: p.getter("verticalSpacing"),
  setVerticalSpacing: p.setter("verticalSpacing"),
  columnWeights: p.getter("columnWeights"),
  setColumnWeights: p.setter("columnWeights"),
  rowWeights: p.getter("rowWeights"),
  setRowWeights: p.setter("rowWeights"),
  layout: undefined,
  setLayout: undefined,
});

// BGroupView

export interface BGroupViewOptions extends Omit<BViewOptions, "layout"> {
  /** The room left around the views: one number, or [left, top, right, bottom]. */
  insets?: number | readonly number[];
  /** Whether the views stand side by side or one below another. */
  orientation?: keyof typeof C.orientations | number;
  /** The pixels between two views. */
  spacing?: number;
}
export interface BGroupViewHooks extends BViewHooks {}
export interface BGroupViewMembers extends Omit<BViewMembers, "layout" | "setLayout"> {
  /** The room left around the views: one number, or [left, top, right, bottom]. */
  insets(options?: CallOptions): Promise<number[]>;
  setInsets(value: number | readonly number[], options?: CallOptions): Promise<void>;
  /** Whether the views stand side by side or one below another. */
  orientation(options?: CallOptions): Promise<keyof typeof C.orientations>;
  setOrientation(value: keyof typeof C.orientations | number, options?: CallOptions): Promise<void>;
  /** The pixels between two views. */
  spacing(options?: CallOptions): Promise<number>;
  setSpacing(value: number, options?: CallOptions): Promise<void>;
}
/** A view that lines its children up. */
export type BGroupView = Instance<"BGroupView" | "BView" | "BHandler" | "BArchivable"> &
  BGroupViewMembers &
  Hookable<BGroupViewHooks>;
export const BGroupView = p.defineProxy<BGroupView, BGroupViewOptions>("BGroupView", BView, {
  insets: p.getter("insets"),
  setInsets: p.setter("insets"),
  orientation: p.getter("orientation"),
  setOrientation: p.setter("orientation"),
  spacing: p.getter("spacing"),
  setSpacing: p.setter("spacing"),
  layout: undefined,
  setLayout: undefined,
});

// BControl

export interface BControlOptions extends BViewOptions {
  /** The message that it sends. */
  message?: MessageArgument | null;
  /** The text that it shows. */
  label?: string | null;
  /** Its setting. Setting it sends no message. */
  value?: number;
  /** Whether it takes input. */
  enabled?: boolean;
}
export interface BControlHooks extends BViewHooks {}
export interface BControlMembers extends BViewMembers {
  /** The message that it sends. */
  message(options?: CallOptions): Promise<BMessage | null>;
  setMessage(value: MessageArgument | null, options?: CallOptions): Promise<void>;
  /** Who gets its messages. With none, its window does. */
  target(options?: CallOptions): Promise<BHandler | null>;
  setTarget(value: Instance<"BHandler"> | null, options?: CallOptions): Promise<void>;
  /** The text that it shows. */
  label(options?: CallOptions): Promise<string | null>;
  setLabel(value: string | null, options?: CallOptions): Promise<void>;
  /** Its setting. Setting it sends no message. */
  value(options?: CallOptions): Promise<number>;
  setValue(value: number, options?: CallOptions): Promise<void>;
  /** Whether it takes input. */
  enabled(options?: CallOptions): Promise<boolean>;
  setEnabled(value: boolean, options?: CallOptions): Promise<void>;
  /** Sends its message, or the one given, without any gesture. */
  invoke(message?: MessageArgument, options?: CallOptions): Promise<void>;
}
/** A view that sends a message when a person works it. */
export type BControl = Instance<"BControl" | "BInvoker" | "BView" | "BHandler" | "BArchivable"> &
  BControlMembers &
  Hookable<BControlHooks>;
export const BControl = p.defineProxy<BControl, BControlOptions>("BControl", BView, {
  message: p.getter("message", p.messages),
  setMessage: p.setter("message"),
  target: p.getter("target", p.objects),
  setTarget: p.setter("target"),
  label: p.getter("label"),
  setLabel: p.setter("label"),
  value: p.getter("value"),
  setValue: p.setter("value"),
  enabled: p.getter("enabled"),
  setEnabled: p.setter("enabled"),
  invoke: p.method("invoke", ["message"], p.nothing),
});

// BButton

export interface BButtonOptions extends BControlOptions {
  /** Whether Enter presses it wherever the focus is. Its frame includes the ring that says so. */
  default?: boolean;
  /** Whether it takes its frame as given. Otherwise one too low for its label grows. */
  keepsFrame?: boolean;
  /** Whether it springs back, stays in, or has an arrow that sends a second message. */
  behavior?: keyof typeof C.buttonBehaviors | number;
  /** What the arrow of a pop-up button sends. */
  popUpMessage?: MessageArgument | null;
}
export interface BButtonHooks extends BControlHooks {}
export interface BButtonMembers extends BControlMembers {
  /** Whether Enter presses it wherever the focus is. Its frame includes the ring that says so. */
  default(options?: CallOptions): Promise<boolean>;
  setDefault(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether it takes its frame as given. Otherwise one too low for its label grows. */
  keepsFrame(options?: CallOptions): Promise<boolean>;
  setKeepsFrame(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether it springs back, stays in, or has an arrow that sends a second message. */
  behavior(options?: CallOptions): Promise<keyof typeof C.buttonBehaviors>;
  setBehavior(value: keyof typeof C.buttonBehaviors | number, options?: CallOptions): Promise<void>;
  /** What the arrow of a pop-up button sends. */
  popUpMessage(options?: CallOptions): Promise<BMessage | null>;
  setPopUpMessage(value: MessageArgument | null, options?: CallOptions): Promise<void>;
  /** Sends its pop-up message, as its arrow does. */
  popUp(options?: CallOptions): Promise<void>;
}
/** A labelled control that sends its message when it is clicked. */
export type BButton = Instance<"BButton" | "BControl" | "BInvoker" | "BView" | "BHandler" | "BArchivable"> &
  BButtonMembers &
  Hookable<BButtonHooks>;
export const BButton = p.defineProxy<BButton, BButtonOptions>("BButton", BControl, {
  default: p.getter("default"),
  setDefault: p.setter("default"),
  keepsFrame: p.getter("keepsFrame"),
  setKeepsFrame: p.setter("keepsFrame"),
  behavior: p.getter("behavior"),
  setBehavior: p.setter("behavior"),
  popUpMessage: p.getter("popUpMessage", p.messages),
  setPopUpMessage: p.setter("popUpMessage"),
  popUp: p.method("popUp", [], p.nothing),
});

// BCheckBox

export interface BCheckBoxOptions extends BControlOptions {
  /** Whether a click turns it off, and not on, while its value is `B_CONTROL_PARTIALLY_ON`. */
  partialStateToOff?: boolean;
}
export interface BCheckBoxHooks extends BControlHooks {}
export interface BCheckBoxMembers extends BControlMembers {
  /** Whether a click turns it off, and not on, while its value is `B_CONTROL_PARTIALLY_ON`. */
  partialStateToOff(options?: CallOptions): Promise<boolean>;
  setPartialStateToOff(value: boolean, options?: CallOptions): Promise<void>;
}
/** A control that each click turns on or off. */
export type BCheckBox = Instance<"BCheckBox" | "BControl" | "BInvoker" | "BView" | "BHandler" | "BArchivable"> &
  BCheckBoxMembers &
  Hookable<BCheckBoxHooks>;
export const BCheckBox = p.defineProxy<BCheckBox, BCheckBoxOptions>("BCheckBox", BControl, {
  partialStateToOff: p.getter("partialStateToOff"),
  setPartialStateToOff: p.setter("partialStateToOff"),
});

// BColorControl

export interface BColorControlOptions extends BControlOptions {
  /** Its value as a colour. Given both, this one counts. */
  color?: ColorArgument;
  /** The columns and rows of the palette whose room its ramps take. */
  cells?: keyof typeof C.colorControlLayouts | number;
  /** The side of one of those cells: a whole number, and at least 6. */
  cellSize?: number;
}
export interface BColorControlHooks extends BControlHooks {}
export interface BColorControlMembers extends BControlMembers {
  /** Its value as a colour. Given both, this one counts. */
  color(options?: CallOptions): Promise<ColorTuple>;
  setColor(value: ColorArgument, options?: CallOptions): Promise<void>;
  /** The columns and rows of the palette whose room its ramps take. */
  cells(options?: CallOptions): Promise<keyof typeof C.colorControlLayouts>;
  setCells(value: keyof typeof C.colorControlLayouts | number, options?: CallOptions): Promise<void>;
  /** The side of one of those cells: a whole number, and at least 6. */
  cellSize(options?: CallOptions): Promise<number>;
  setCellSize(value: number, options?: CallOptions): Promise<void>;
  /** The ramp that the arrow keys move along: 1 is red, 2 green and 3 blue. */
  focusedRamp(options?: CallOptions): Promise<number>;
  setFocusedRamp(value: number, options?: CallOptions): Promise<void>;
}
/** A control that picks a colour, with ramps and a number field for each channel. */
export type BColorControl = Instance<"BColorControl" | "BControl" | "BInvoker" | "BView" | "BHandler" | "BArchivable"> &
  BColorControlMembers &
  Hookable<BColorControlHooks>;
export const BColorControl = p.defineProxy<BColorControl, BColorControlOptions>("BColorControl", BControl, {
  color: p.getter("color"),
  setColor: p.setter("color"),
  cells: p.getter("cells"),
  setCells: p.setter("cells"),
  cellSize: p.getter("cellSize"),
  setCellSize: p.setter("cellSize"),
  focusedRamp: p.getter("focusedRamp"),
  setFocusedRamp: p.setter("focusedRamp"),
});

// BRadioButton

export interface BRadioButtonOptions extends BControlOptions {}
export interface BRadioButtonHooks extends BControlHooks {}
export interface BRadioButtonMembers extends BControlMembers {}
/** One of several choices. Turning it on turns its siblings off. */
export type BRadioButton = Instance<"BRadioButton" | "BControl" | "BInvoker" | "BView" | "BHandler" | "BArchivable"> &
  BRadioButtonMembers &
  Hookable<BRadioButtonHooks>;
export const BRadioButton = p.defineProxy<BRadioButton, BRadioButtonOptions>("BRadioButton", BControl, {});

// BSlider

export interface BSliderOptions extends BControlOptions {
  /** Its least value. Setting it above `max` raises that too. */
  min?: number;
  /** Its greatest value. Setting it below `min` lowers that too. */
  max?: number;
  /** Whether its values rise to the right or upwards. */
  orientation?: keyof typeof C.orientations | number;
  /** The shape of its thumb. */
  style?: keyof typeof C.thumbStyles | number;
  /** The sides of the bar that have marks. */
  hashMarks?: keyof typeof C.hashMarkLocations | number;
  /** How many marks are spread along the bar. */
  hashMarkCount?: number;
  /** The text at its least end. */
  minLimitLabel?: string | null;
  /** The text at its greatest end. */
  maxLimitLabel?: string | null;
  /** How far an arrow key moves it. */
  keyIncrementValue?: number;
  /** What it sends at each step while a person moves it. */
  modificationMessage?: MessageArgument | null;
  /** Microseconds between looks at the mouse on BeOS. It is kept, but every move is followed. */
  snoozeAmount?: number;
  /** The bar's colour. */
  barColor?: ColorArgument;
  /** Another colour for the bar from its least end to the thumb. */
  fillColor?: ColorArgument | null;
  /** The bar's size across: a whole number, and at least 1. */
  barThickness?: number;
}
export interface BSliderHooks extends BControlHooks {
  /** Calls the five hooks below, in their order. */
  drawSlider(): void;
  /** Draws the bar, in `barFrame()`. */
  drawBar(): void;
  /** Draws the marks, in `hashMarksFrame()`. */
  drawHashMarks(): void;
  /** Draws the thumb, in `thumbFrame()`. */
  drawThumb(): void;
  /** Shows that it has the focus, if it has. */
  drawFocusMark(): void;
  /** Draws the labels and the status text. */
  drawText(): void;
  /** A status text to show beside the label, or null. */
  updateText(): string | null;
}
export interface BSliderMembers extends BControlMembers {
  /** Its least value. Setting it above `max` raises that too. */
  min(options?: CallOptions): Promise<number>;
  setMin(value: number, options?: CallOptions): Promise<void>;
  /** Its greatest value. Setting it below `min` lowers that too. */
  max(options?: CallOptions): Promise<number>;
  setMax(value: number, options?: CallOptions): Promise<void>;
  /** Whether its values rise to the right or upwards. */
  orientation(options?: CallOptions): Promise<keyof typeof C.orientations>;
  setOrientation(value: keyof typeof C.orientations | number, options?: CallOptions): Promise<void>;
  /** The shape of its thumb. */
  style(options?: CallOptions): Promise<keyof typeof C.thumbStyles>;
  setStyle(value: keyof typeof C.thumbStyles | number, options?: CallOptions): Promise<void>;
  /** The sides of the bar that have marks. */
  hashMarks(options?: CallOptions): Promise<keyof typeof C.hashMarkLocations>;
  setHashMarks(value: keyof typeof C.hashMarkLocations | number, options?: CallOptions): Promise<void>;
  /** How many marks are spread along the bar. */
  hashMarkCount(options?: CallOptions): Promise<number>;
  setHashMarkCount(value: number, options?: CallOptions): Promise<void>;
  /** The text at its least end. */
  minLimitLabel(options?: CallOptions): Promise<string | null>;
  setMinLimitLabel(value: string | null, options?: CallOptions): Promise<void>;
  /** The text at its greatest end. */
  maxLimitLabel(options?: CallOptions): Promise<string | null>;
  setMaxLimitLabel(value: string | null, options?: CallOptions): Promise<void>;
  /** How far an arrow key moves it. */
  keyIncrementValue(options?: CallOptions): Promise<number>;
  setKeyIncrementValue(value: number, options?: CallOptions): Promise<void>;
  /** What it sends at each step while a person moves it. */
  modificationMessage(options?: CallOptions): Promise<BMessage | null>;
  setModificationMessage(value: MessageArgument | null, options?: CallOptions): Promise<void>;
  /** Microseconds between looks at the mouse on BeOS. It is kept, but every move is followed. */
  snoozeAmount(options?: CallOptions): Promise<number>;
  setSnoozeAmount(value: number, options?: CallOptions): Promise<void>;
  /** The bar's colour. */
  barColor(options?: CallOptions): Promise<ColorTuple>;
  setBarColor(value: ColorArgument, options?: CallOptions): Promise<void>;
  /** Another colour for the bar from its least end to the thumb. */
  fillColor(options?: CallOptions): Promise<ColorTuple | null>;
  setFillColor(value: ColorArgument | null, options?: CallOptions): Promise<void>;
  /** The bar's size across: a whole number, and at least 1. */
  barThickness(options?: CallOptions): Promise<number>;
  setBarThickness(value: number, options?: CallOptions): Promise<void>;
  /** Its value as a share of its range, from 0 to 1. */
  position(options?: CallOptions): Promise<number>;
  setPosition(value: number, options?: CallOptions): Promise<void>;
  /** Sets both limits, unless `min` is above `max`. */
  setLimits(min: number, max: number, options?: CallOptions): Promise<void>;
  /** The value that a click at this point of the view would choose. */
  valueForPoint(where: PointLike, options?: CallOptions): Promise<number>;
  /** Where its bar lies. */
  barFrame(options?: CallOptions): Promise<RectTuple>;
  /** What its marks span. */
  hashMarksFrame(options?: CallOptions): Promise<RectTuple>;
  /** Where its thumb lies. */
  thumbFrame(options?: CallOptions): Promise<RectTuple>;
}
/** A control that picks a whole number with a thumb on a bar. */
export type BSlider = Instance<"BSlider" | "BControl" | "BInvoker" | "BView" | "BHandler" | "BArchivable"> &
  BSliderMembers &
  Hookable<BSliderHooks>;
export const BSlider = p.defineProxy<BSlider, BSliderOptions>("BSlider", BControl, {
  min: p.getter("min"),
  setMin: p.setter("min"),
  max: p.getter("max"),
  setMax: p.setter("max"),
  orientation: p.getter("orientation"),
  setOrientation: p.setter("orientation"),
  style: p.getter("style"),
  setStyle: p.setter("style"),
  hashMarks: p.getter("hashMarks"),
  setHashMarks: p.setter("hashMarks"),
  hashMarkCount: p.getter("hashMarkCount"),
  setHashMarkCount: p.setter("hashMarkCount"),
  minLimitLabel: p.getter("minLimitLabel"),
  setMinLimitLabel: p.setter("minLimitLabel"),
  maxLimitLabel: p.getter("maxLimitLabel"),
  setMaxLimitLabel: p.setter("maxLimitLabel"),
  keyIncrementValue: p.getter("keyIncrementValue"),
  setKeyIncrementValue: p.setter("keyIncrementValue"),
  modificationMessage: p.getter("modificationMessage", p.messages),
  setModificationMessage: p.setter("modificationMessage"),
  snoozeAmount: p.getter("snoozeAmount"),
  setSnoozeAmount: p.setter("snoozeAmount"),
  barColor: p.getter("barColor"),
  setBarColor: p.setter("barColor"),
  fillColor: p.getter("fillColor"),
  setFillColor: p.setter("fillColor"),
  barThickness: p.getter("barThickness"),
  setBarThickness: p.setter("barThickness"),
  position: p.getter("position"),
  setPosition: p.setter("position"),
  setLimits: p.method("setLimits", ["min", "max"], p.nothing),
  valueForPoint: p.method("valueForPoint", ["where"]),
  barFrame: p.method("barFrame", []),
  hashMarksFrame: p.method("hashMarksFrame", []),
  thumbFrame: p.method("thumbFrame", []),
});

// BTextControl

export interface BTextControlOptions extends Omit<BControlOptions, "value"> {
  /** The most UTF-8 bytes that it holds. What does not fit is left out. */
  maxBytes?: number;
  /** The characters that a person cannot type or paste into it. */
  disallowedChars?: string;
  /** Whether it shows bullets and keeps its text from scripts. A change empties it. */
  hideTyping?: boolean;
  /** Its text. */
  text?: string;
  /** Where the field starts. With null, that is after the label, or in a vertical group after the widest. With a frame and a label, it starts out in the middle. */
  divider?: number | null;
  /** Where the label lies before the divider. */
  labelAlignment?: "B_ALIGN_LEFT" | "B_ALIGN_RIGHT" | "B_ALIGN_CENTER" | number;
  /** Where the text lies in the field. */
  alignment?: "B_ALIGN_LEFT" | "B_ALIGN_RIGHT" | "B_ALIGN_CENTER" | number;
  /** The message that it sends for each insertion and each deletion. */
  modificationMessage?: MessageArgument | null;
  /** Whether its frame is red, to say that the text will not do. */
  invalid?: boolean;
}
export interface BTextControlHooks extends BControlHooks {}
export interface BTextControlMembers extends Omit<BControlMembers, "value" | "setValue"> {
  /** The most UTF-8 bytes that it holds. What does not fit is left out. */
  maxBytes(options?: CallOptions): Promise<number>;
  setMaxBytes(value: number, options?: CallOptions): Promise<void>;
  /** The characters that a person cannot type or paste into it. */
  disallowedChars(options?: CallOptions): Promise<string>;
  setDisallowedChars(value: string, options?: CallOptions): Promise<void>;
  /** Whether it shows bullets and keeps its text from scripts. A change empties it. */
  hideTyping(options?: CallOptions): Promise<boolean>;
  setHideTyping(value: boolean, options?: CallOptions): Promise<void>;
  /** Its text. */
  text(options?: CallOptions): Promise<string>;
  setText(value: string, options?: CallOptions): Promise<void>;
  /** Where the field starts. With null, that is after the label, or in a vertical group after the widest. With a frame and a label, it starts out in the middle. */
  divider(options?: CallOptions): Promise<number | null>;
  setDivider(value: number | null, options?: CallOptions): Promise<void>;
  /** Where the label lies before the divider. */
  labelAlignment(options?: CallOptions): Promise<"B_ALIGN_LEFT" | "B_ALIGN_RIGHT" | "B_ALIGN_CENTER">;
  setLabelAlignment(
    value: "B_ALIGN_LEFT" | "B_ALIGN_RIGHT" | "B_ALIGN_CENTER" | number,
    options?: CallOptions,
  ): Promise<void>;
  /** Where the text lies in the field. */
  alignment(options?: CallOptions): Promise<"B_ALIGN_LEFT" | "B_ALIGN_RIGHT" | "B_ALIGN_CENTER">;
  setAlignment(
    value: "B_ALIGN_LEFT" | "B_ALIGN_RIGHT" | "B_ALIGN_CENTER" | number,
    options?: CallOptions,
  ): Promise<void>;
  /** The message that it sends for each insertion and each deletion. */
  modificationMessage(options?: CallOptions): Promise<BMessage | null>;
  setModificationMessage(value: MessageArgument | null, options?: CallOptions): Promise<void>;
  /** Whether its frame is red, to say that the text will not do. */
  invalid(options?: CallOptions): Promise<boolean>;
  setInvalid(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether the text has changed, so that Enter or losing the focus will send its message. */
  modified(options?: CallOptions): Promise<boolean>;
  setModified(value: boolean, options?: CallOptions): Promise<void>;
}
/** A labelled field for one line of text. Enter or leaving it sends its message, if the text changed. */
export type BTextControl = Instance<"BTextControl" | "BControl" | "BInvoker" | "BView" | "BHandler" | "BArchivable"> &
  BTextControlMembers &
  Hookable<BTextControlHooks>;
export const BTextControl = p.defineProxy<BTextControl, BTextControlOptions>("BTextControl", BControl, {
  maxBytes: p.getter("maxBytes"),
  setMaxBytes: p.setter("maxBytes"),
  disallowedChars: p.getter("disallowedChars"),
  setDisallowedChars: p.setter("disallowedChars"),
  hideTyping: p.getter("hideTyping"),
  setHideTyping: p.setter("hideTyping"),
  text: p.getter("text"),
  setText: p.setter("text"),
  divider: p.getter("divider"),
  setDivider: p.setter("divider"),
  labelAlignment: p.getter("labelAlignment"),
  setLabelAlignment: p.setter("labelAlignment"),
  alignment: p.getter("alignment"),
  setAlignment: p.setter("alignment"),
  modificationMessage: p.getter("modificationMessage", p.messages),
  setModificationMessage: p.setter("modificationMessage"),
  invalid: p.getter("invalid"),
  setInvalid: p.setter("invalid"),
  modified: p.getter("modified"),
  setModified: p.setter("modified"),
  value: undefined,
  setValue: undefined,
});

// BListView

export interface BListViewOptions extends BViewOptions {
  /** The message that it sends. */
  message?: MessageArgument | null;
  /** Whether one row can be selected, or several. */
  type?: keyof typeof C.listViewTypes | number;
  /** What it sends when its selection changes. It sends `message` on a double click or Enter. */
  selectionMessage?: MessageArgument | null;
  /** Its rows, from the top. A plain string is a BStringItem. */
  items?: readonly (string | AnyBListItem | BStringItemOptions)[];
}
export interface BListViewHooks extends BViewHooks {
  /** Its selection has changed. */
  selectionChanged(): void;
  /** A row is being dragged. Return true to keep the selection from following the pointer. */
  initiateDrag(where: PointTuple, index: number, wasSelected: boolean): boolean;
}
export interface BListViewMembers extends BViewMembers {
  /** The message that it sends. */
  message(options?: CallOptions): Promise<BMessage | null>;
  setMessage(value: MessageArgument | null, options?: CallOptions): Promise<void>;
  /** Who gets its messages. With none, its window does. */
  target(options?: CallOptions): Promise<BHandler | null>;
  setTarget(value: Instance<"BHandler"> | null, options?: CallOptions): Promise<void>;
  /** Whether one row can be selected, or several. */
  getType(options?: CallOptions): Promise<keyof typeof C.listViewTypes>;
  setType(value: keyof typeof C.listViewTypes | number, options?: CallOptions): Promise<void>;
  /** What it sends when its selection changes. It sends `message` on a double click or Enter. */
  selectionMessage(options?: CallOptions): Promise<BMessage | null>;
  setSelectionMessage(value: MessageArgument | null, options?: CallOptions): Promise<void>;
  /** Its rows, from the top. A plain string is a BStringItem. */
  items(options?: CallOptions): Promise<BListItem[]>;
  setItems(value: readonly (string | AnyBListItem | BStringItemOptions)[], options?: CallOptions): Promise<void>;
  countItems(options?: CallOptions): Promise<number>;
  itemAt(index: number): BListItem;
  /** Adds one to its items, at an index or at the end. */
  addItem(item: string | AnyBListItem | BStringItemOptions, index?: number, options?: CallOptions): Promise<BListItem>;
  /** Takes one out of its items. It is `Loose` until it is added again or deleted. */
  removeItem(item: Instance<"BListItem">, options?: CallOptions): Promise<void>;
  /** The indexes of its selected rows. */
  selection(options?: CallOptions): Promise<number[]>;
  /** Sends its message, or the one given, without any gesture. */
  invoke(message?: MessageArgument, options?: CallOptions): Promise<void>;
  /** Selects a row. With `extend`, the others stay selected. By default, `extend` is false. */
  select(index: number, extend?: boolean, options?: CallOptions): Promise<void>;
  /** Deselects a row. */
  deselect(index: number, options?: CallOptions): Promise<void>;
  /** Leaves no row selected. */
  deselectAll(options?: CallOptions): Promise<void>;
  /** Scrolls the first selected row into view. */
  scrollToSelection(options?: CallOptions): Promise<void>;
  /** Scrolls a row into view. */
  scrollToItem(index: number, options?: CallOptions): Promise<void>;
  /** Where a row lies in it. */
  itemFrame(index: number, options?: CallOptions): Promise<RectTuple>;
  /** Has two rows change places. */
  swapItems(a: number, b: number, options?: CallOptions): Promise<boolean>;
  /** Moves a row to an index. */
  moveItem(from: number, to: number, options?: CallOptions): Promise<boolean>;
  /** Removes every item. */
  makeEmpty(options?: CallOptions): Promise<void>;
}
/** A list of rows that a person can select and invoke. */
export type BListView = Instance<"BListView" | "BInvoker" | "BView" | "BHandler" | "BArchivable"> &
  BListViewMembers &
  Hookable<BListViewHooks>;
export const BListView = p.defineProxy<BListView, BListViewOptions>("BListView", BView, {
  message: p.getter("message", p.messages),
  setMessage: p.setter("message"),
  target: p.getter("target", p.objects),
  setTarget: p.setter("target"),
  getType: p.getter("type"),
  setType: p.setter("type"),
  selectionMessage: p.getter("selectionMessage", p.messages),
  setSelectionMessage: p.setter("selectionMessage"),
  items: p.getter("items", p.objects),
  setItems: p.setter("items"),
  countItems: p.counter("Item"),
  itemAt: p.member("itemAt", "Item", "BListItem"),
  addItem: p.method("addItem", ["item", "index"], p.objects),
  removeItem: p.method("removeItem", ["item"], p.nothing),
  selection: p.getter("selection"),
  invoke: p.method("invoke", ["message"], p.nothing),
  select: p.orByLabel(p.method("select", ["index", "extend"], p.nothing)),
  deselect: p.method("deselect", ["index"], p.nothing),
  deselectAll: p.method("deselectAll", [], p.nothing),
  scrollToSelection: p.method("scrollToSelection", [], p.nothing),
  scrollToItem: p.method("scrollToItem", ["index"], p.nothing),
  itemFrame: p.method("itemFrame", ["index"]),
  swapItems: p.method("swapItems", ["a", "b"]),
  moveItem: p.method("moveItem", ["from", "to"]),
  makeEmpty: p.method("makeEmpty", [], p.nothing),
});

// BOutlineListView

export interface BOutlineListViewOptions extends BListViewOptions {}
export interface BOutlineListViewHooks extends BListViewHooks {}
export interface BOutlineListViewMembers extends BListViewMembers {}
/** A list whose items lie under one another, and can be folded away. */
export type BOutlineListView = Instance<
  "BOutlineListView" | "BListView" | "BInvoker" | "BView" | "BHandler" | "BArchivable"
> &
  BOutlineListViewMembers &
  Hookable<BOutlineListViewHooks>;
export const BOutlineListView = p.defineProxy<BOutlineListView, BOutlineListViewOptions>(
  "BOutlineListView",
  BListView,
  {},
);

// BMenu

export interface BMenuOptions extends Omit<BViewOptions, "layout"> {
  /** How its items are placed. In a matrix, each has a frame of its own. */
  layout?: keyof typeof C.menuLayouts | number;
  /** The width of a matrix. Without one, it holds its items' frames. */
  width?: number;
  /** The height of a matrix. Without one, it holds its items' frames. */
  height?: number;
  /** Whether its size follows from its items. */
  resizeToFit?: boolean;
  /** Whether its items can be chosen, whatever the menus above it are. */
  enabled?: boolean;
  /** Whether choosing an item marks it, and unmarks the others. */
  radioMode?: boolean;
  /** Whether the item that opens it shows the marked item's label. It implies `radioMode`. */
  labelFromMarked?: boolean;
  /** Whether a letter chooses an item while it is open. */
  triggersEnabled?: boolean;
  /** The width beyond which labels are cut, or 0 for no limit. */
  maxContentWidth?: number;
  /** The room around each item's content. Marks go in the left one, shortcuts in the right. */
  itemMargins?: number | readonly number[];
  /** Its items. A menu among them gets an item that opens it. */
  items?: readonly (AnyBMenuItem | AnyBMenu | BMenuItemOptions)[];
}
export interface BMenuHooks extends BViewHooks {
  /** Where its top left corner goes when it opens. */
  screenLocation(): PointTuple;
}
export interface BMenuMembers extends Omit<BViewMembers, "layout" | "setLayout"> {
  /** How its items are placed. In a matrix, each has a frame of its own. */
  layout(options?: CallOptions): Promise<keyof typeof C.menuLayouts>;
  /** The width of a matrix. Without one, it holds its items' frames. */
  width(options?: CallOptions): Promise<number>;
  /** The height of a matrix. Without one, it holds its items' frames. */
  height(options?: CallOptions): Promise<number>;
  /** Whether its size follows from its items. */
  resizeToFit(options?: CallOptions): Promise<boolean>;
  setResizeToFit(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether its items can be chosen, whatever the menus above it are. */
  enabled(options?: CallOptions): Promise<boolean>;
  setEnabled(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether choosing an item marks it, and unmarks the others. */
  radioMode(options?: CallOptions): Promise<boolean>;
  setRadioMode(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether the item that opens it shows the marked item's label. It implies `radioMode`. */
  labelFromMarked(options?: CallOptions): Promise<boolean>;
  setLabelFromMarked(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether a letter chooses an item while it is open. */
  triggersEnabled(options?: CallOptions): Promise<boolean>;
  setTriggersEnabled(value: boolean, options?: CallOptions): Promise<void>;
  /** The width beyond which labels are cut, or 0 for no limit. */
  maxContentWidth(options?: CallOptions): Promise<number>;
  setMaxContentWidth(value: number, options?: CallOptions): Promise<void>;
  /** The room around each item's content. Marks go in the left one, shortcuts in the right. */
  itemMargins(options?: CallOptions): Promise<number[]>;
  setItemMargins(value: number | readonly number[], options?: CallOptions): Promise<void>;
  /** Its items. A menu among them gets an item that opens it. */
  items(options?: CallOptions): Promise<BMenuItem[]>;
  setItems(value: readonly (AnyBMenuItem | AnyBMenu | BMenuItemOptions)[], options?: CallOptions): Promise<void>;
  countItems(options?: CallOptions): Promise<number>;
  itemAt(index: number): BMenuItem;
  /** Adds one to its items, at an index or at the end. */
  addItem(item: AnyBMenuItem | AnyBMenu | BMenuItemOptions, index?: number, options?: CallOptions): Promise<BMenuItem>;
  /** Takes one out of its items. It is `Loose` until it is added again or deleted. */
  removeItem(item: Instance<"BMenuItem">, options?: CallOptions): Promise<void>;
  /** Whether it shows in a window of its own. */
  open(options?: CallOptions): Promise<boolean>;
  /** Appends a separator. */
  addSeparatorItem(options?: CallOptions): Promise<boolean>;
  /** Its first marked item. */
  findMarked(options?: CallOptions): Promise<BMenuItem | null>;
  /** Ends the tracking that it is part of, without a choice. */
  close(options?: CallOptions): Promise<void>;
}
/** A list of items to choose from. */
export type BMenu = Instance<"BMenu" | "BView" | "BHandler" | "BArchivable"> & BMenuMembers & Hookable<BMenuHooks>;
export const BMenu = p.defineProxy<BMenu, BMenuOptions>("BMenu", BView, {
  layout: p.getter("layout"),
  width: p.getter("width"),
  height: p.getter("height"),
  resizeToFit: p.getter("resizeToFit"),
  setResizeToFit: p.setter("resizeToFit"),
  enabled: p.getter("enabled"),
  setEnabled: p.setter("enabled"),
  radioMode: p.getter("radioMode"),
  setRadioMode: p.setter("radioMode"),
  labelFromMarked: p.getter("labelFromMarked"),
  setLabelFromMarked: p.setter("labelFromMarked"),
  triggersEnabled: p.getter("triggersEnabled"),
  setTriggersEnabled: p.setter("triggersEnabled"),
  maxContentWidth: p.getter("maxContentWidth"),
  setMaxContentWidth: p.setter("maxContentWidth"),
  itemMargins: p.getter("itemMargins"),
  setItemMargins: p.setter("itemMargins"),
  items: p.getter("items", p.objects),
  setItems: p.setter("items"),
  countItems: p.counter("MenuItem"),
  itemAt: p.member("itemAt", "MenuItem", "BMenuItem"),
  addItem: p.method("addItem", ["item", "index"], p.objects),
  removeItem: p.method("removeItem", ["item"], p.nothing),
  open: p.getter("open"),
  addSeparatorItem: p.method("addSeparatorItem", []),
  findMarked: p.method("findMarked", [], p.objects),
  close: p.method("close", [], p.nothing),
  setLayout: undefined,
});

// BMenuBar

export interface BMenuBarOptions extends BMenuOptions {
  /** What its border goes around: the whole bar, its items together, or each of them. */
  border?: keyof typeof C.menuBarBorders | number;
}
export interface BMenuBarHooks extends BMenuHooks {}
export interface BMenuBarMembers extends BMenuMembers {
  /** What its border goes around: the whole bar, its items together, or each of them. */
  border(options?: CallOptions): Promise<keyof typeof C.menuBarBorders>;
  setBorder(value: keyof typeof C.menuBarBorders | number, options?: CallOptions): Promise<void>;
}
/** A row of menus in a window. */
export type BMenuBar = Instance<"BMenuBar" | "BMenu" | "BView" | "BHandler" | "BArchivable"> &
  BMenuBarMembers &
  Hookable<BMenuBarHooks>;
export const BMenuBar = p.defineProxy<BMenuBar, BMenuBarOptions>("BMenuBar", BMenu, {
  border: p.getter("border"),
  setBorder: p.setter("border"),
});

// BPopUpMenu

export interface BPopUpMenuOptions extends Omit<BMenuOptions, "width" | "height"> {
  /** Whether it leaves the session once an asynchronous `go()` has ended. */
  asyncAutoDestruct?: boolean;
}
export interface BPopUpMenuHooks extends BMenuHooks {}
export interface BPopUpMenuMembers extends Omit<BMenuMembers, "width" | "height"> {
  /** Whether it leaves the session once an asynchronous `go()` has ended. */
  asyncAutoDestruct(options?: CallOptions): Promise<boolean>;
  setAsyncAutoDestruct(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether it is in the session only for as long as it is open. */
  temporary(options?: CallOptions): Promise<boolean>;
  setTemporary(value: boolean, options?: CallOptions): Promise<void>;
  /** Opens it at a point of the screen, and answers with the item that is chosen. By default, `deliversMessage` is false and `openAnyway` is false and `asynchronous` is false. */
  go(
    where: PointLike,
    deliversMessage?: boolean,
    openAnyway?: boolean,
    clickToOpenRect?: RectLike,
    asynchronous?: boolean,
    options?: CallOptions,
  ): Promise<BMenuItem | null>;
}
/** A menu that opens over the item that controls it, or anywhere on the screen. */
export type BPopUpMenu = Instance<"BPopUpMenu" | "BMenu" | "BView" | "BHandler" | "BArchivable"> &
  BPopUpMenuMembers &
  Hookable<BPopUpMenuHooks>;
export const BPopUpMenu = p.defineProxy<BPopUpMenu, BPopUpMenuOptions>("BPopUpMenu", BMenu, {
  asyncAutoDestruct: p.getter("asyncAutoDestruct"),
  setAsyncAutoDestruct: p.setter("asyncAutoDestruct"),
  temporary: p.getter("temporary"),
  setTemporary: p.setter("temporary"),
  go: p.method("go", ["where", "deliversMessage", "openAnyway", "clickToOpenRect", "asynchronous"], p.objects),
  width: undefined,
  height: undefined,
});

// BMenuField

export interface BMenuFieldOptions extends BViewOptions {
  /** The text to the left of its menu. */
  label?: string | null;
  /** Whether its menu can be opened. */
  enabled?: boolean;
  /** Where its label ends: at first, half of its frame. With null or no frame, it follows the label. */
  divider?: number | null;
  /** Where its label stands to the left of the divider. */
  alignment?: keyof typeof C.alignments | number;
  /** Whether its button fills it, and does not follow the choice's width. On if it has no frame. */
  fixedSize?: boolean;
  /** Whether its button shows an arrow. */
  popUpMarker?: boolean;
  /** The menu that it opens. */
  menu?: AnyBMenu | BPopUpMenuOptions | null;
}
export interface BMenuFieldHooks extends BViewHooks {}
export interface BMenuFieldMembers extends BViewMembers {
  /** The text to the left of its menu. */
  label(options?: CallOptions): Promise<string | null>;
  setLabel(value: string | null, options?: CallOptions): Promise<void>;
  /** Whether its menu can be opened. */
  enabled(options?: CallOptions): Promise<boolean>;
  setEnabled(value: boolean, options?: CallOptions): Promise<void>;
  /** Where its label ends: at first, half of its frame. With null or no frame, it follows the label. */
  divider(options?: CallOptions): Promise<number | null>;
  setDivider(value: number | null, options?: CallOptions): Promise<void>;
  /** Where its label stands to the left of the divider. */
  alignment(options?: CallOptions): Promise<keyof typeof C.alignments>;
  setAlignment(value: keyof typeof C.alignments | number, options?: CallOptions): Promise<void>;
  /** Whether its button fills it, and does not follow the choice's width. On if it has no frame. */
  fixedSize(options?: CallOptions): Promise<boolean>;
  setFixedSize(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether its button shows an arrow. */
  popUpMarker(options?: CallOptions): Promise<boolean>;
  setPopUpMarker(value: boolean, options?: CallOptions): Promise<void>;
  /** The menu that it opens. */
  getMenu(): BMenu;
  setMenu(value: AnyBMenu | BPopUpMenuOptions | null, options?: CallOptions): Promise<void>;
  /** The label of the marked item. */
  value(options?: CallOptions): Promise<string | null>;
}
/** A labelled pop-up menu. */
export type BMenuField = Instance<"BMenuField" | "BView" | "BHandler" | "BArchivable"> &
  BMenuFieldMembers &
  Hookable<BMenuFieldHooks>;
export const BMenuField = p.defineProxy<BMenuField, BMenuFieldOptions>("BMenuField", BView, {
  label: p.getter("label"),
  setLabel: p.setter("label"),
  enabled: p.getter("enabled"),
  setEnabled: p.setter("enabled"),
  divider: p.getter("divider"),
  setDivider: p.setter("divider"),
  alignment: p.getter("alignment"),
  setAlignment: p.setter("alignment"),
  fixedSize: p.getter("fixedSize"),
  setFixedSize: p.setter("fixedSize"),
  popUpMarker: p.getter("popUpMarker"),
  setPopUpMarker: p.setter("popUpMarker"),
  getMenu: p.part("menu", "BMenu"),
  setMenu: p.setter("menu"),
  value: p.getter("value"),
});

// BScrollBar

export interface BScrollBarOptions extends BViewOptions {
  /** Which way it scrolls. */
  orientation?: keyof typeof C.orientations | number;
  /** Its least value. */
  min?: number;
  /** Its greatest value. */
  max?: number;
  /** Where it stands, which is how far its target has scrolled. */
  value?: number;
  /** How far a click on an arrow scrolls. A notch of the wheel scrolls three times as far. */
  smallStep?: number;
  /** How far a click in the track scrolls. */
  largeStep?: number;
  /** The share of the track that the thumb fills. At 0 it follows from the range and the large step. */
  proportion?: number;
  /** The name of the view beside it that it scrolls. */
  target?: string | null;
}
export interface BScrollBarHooks extends BViewHooks {
  /** It has a new value. The inherited hook scrolls the target. */
  valueChanged(value: number): void;
}
export interface BScrollBarMembers extends BViewMembers {
  /** Which way it scrolls. */
  orientation(options?: CallOptions): Promise<keyof typeof C.orientations>;
  setOrientation(value: keyof typeof C.orientations | number, options?: CallOptions): Promise<void>;
  /** Its least value. */
  min(options?: CallOptions): Promise<number>;
  setMin(value: number, options?: CallOptions): Promise<void>;
  /** Its greatest value. */
  max(options?: CallOptions): Promise<number>;
  setMax(value: number, options?: CallOptions): Promise<void>;
  /** Where it stands, which is how far its target has scrolled. */
  value(options?: CallOptions): Promise<number>;
  setValue(value: number, options?: CallOptions): Promise<void>;
  /** How far a click on an arrow scrolls. A notch of the wheel scrolls three times as far. */
  smallStep(options?: CallOptions): Promise<number>;
  setSmallStep(value: number, options?: CallOptions): Promise<void>;
  /** How far a click in the track scrolls. */
  largeStep(options?: CallOptions): Promise<number>;
  setLargeStep(value: number, options?: CallOptions): Promise<void>;
  /** The share of the track that the thumb fills. At 0 it follows from the range and the large step. */
  proportion(options?: CallOptions): Promise<number>;
  setProportion(value: number, options?: CallOptions): Promise<void>;
  /** The name of the view beside it that it scrolls. */
  target(options?: CallOptions): Promise<string | null>;
  setTarget(value: string | null, options?: CallOptions): Promise<void>;
  /** The view that it scrolls, named or not. */
  targetView(options?: CallOptions): Promise<BView | null>;
  setTargetView(value: Instance<"BView"> | null, options?: CallOptions): Promise<void>;
  /** Sets its least and greatest values. */
  setRange(min: number, max: number, options?: CallOptions): Promise<void>;
  /** Sets how far its arrows and track scroll. */
  setSteps(small: number, large: number, options?: CallOptions): Promise<void>;
}
/** A bar that scrolls another view. */
export type BScrollBar = Instance<"BScrollBar" | "BView" | "BHandler" | "BArchivable"> &
  BScrollBarMembers &
  Hookable<BScrollBarHooks>;
export const BScrollBar = p.defineProxy<BScrollBar, BScrollBarOptions>("BScrollBar", BView, {
  orientation: p.getter("orientation"),
  setOrientation: p.setter("orientation"),
  min: p.getter("min"),
  setMin: p.setter("min"),
  max: p.getter("max"),
  setMax: p.setter("max"),
  value: p.getter("value"),
  setValue: p.setter("value"),
  smallStep: p.getter("smallStep"),
  setSmallStep: p.setter("smallStep"),
  largeStep: p.getter("largeStep"),
  setLargeStep: p.setter("largeStep"),
  proportion: p.getter("proportion"),
  setProportion: p.setter("proportion"),
  target: p.getter("target"),
  setTarget: p.setter("target"),
  targetView: p.getter("targetView", p.objects),
  setTargetView: p.setter("targetView"),
  setRange: p.method("setRange", ["min", "max"], p.nothing),
  setSteps: p.method("setSteps", ["small", "large"], p.nothing),
});

// BScrollView

export interface BScrollViewOptions extends Omit<BViewOptions, "layout"> {
  /** Whether it has a bar under its target. */
  horizontal?: boolean;
  /** Whether it has a bar at its target's right. */
  vertical?: boolean;
  /** The line around it. */
  border?: keyof typeof C.borderStyles | number;
  /** The view that it scrolls. With no frame of its own, it wraps itself around the target's. */
  target?: AnyBView | null;
}
export interface BScrollViewHooks extends BViewHooks {}
export interface BScrollViewMembers extends Omit<
  BViewMembers,
  "layout" | "setLayout" | "scrollOffset" | "setScrollOffset"
> {
  /** Whether it has a bar under its target. */
  horizontal(options?: CallOptions): Promise<boolean>;
  setHorizontal(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether it has a bar at its target's right. */
  vertical(options?: CallOptions): Promise<boolean>;
  setVertical(value: boolean, options?: CallOptions): Promise<void>;
  /** The line around it. */
  border(options?: CallOptions): Promise<keyof typeof C.borderStyles>;
  setBorder(value: keyof typeof C.borderStyles | number, options?: CallOptions): Promise<void>;
  /** The view that it scrolls. With no frame of its own, it wraps itself around the target's. */
  target(): BView;
  setTarget(value: AnyBView | null, options?: CallOptions): Promise<void>;
  /** Whether its fancy border shows that the target has the focus. */
  borderHighlighted(options?: CallOptions): Promise<boolean>;
  setBorderHighlighted(value: boolean, options?: CallOptions): Promise<void>;
}
/** Puts scroll bars and a border around a view. Scripts for that view's properties reach it. */
export type BScrollView = Instance<"BScrollView" | "BView" | "BHandler" | "BArchivable"> &
  BScrollViewMembers &
  Hookable<BScrollViewHooks>;
export const BScrollView = p.defineProxy<BScrollView, BScrollViewOptions>("BScrollView", BView, {
  horizontal: p.getter("horizontal"),
  setHorizontal: p.setter("horizontal"),
  vertical: p.getter("vertical"),
  setVertical: p.setter("vertical"),
  border: p.getter("border"),
  setBorder: p.setter("border"),
  target: p.part("target", "BView"),
  setTarget: p.setter("target"),
  borderHighlighted: p.getter("borderHighlighted"),
  setBorderHighlighted: p.setter("borderHighlighted"),
  layout: undefined,
  setLayout: undefined,
  scrollOffset: undefined,
  setScrollOffset: undefined,
});

// BStatusBar

export interface BStatusBarOptions extends BViewOptions {
  /** The lasting text above the bar's left end. */
  label?: string;
  /** The changing text after the label. */
  text?: string;
  /** The changing text before the trailing label. */
  trailingText?: string;
  /** The lasting text above the bar's right end. */
  trailingLabel?: string;
  /** The value at which the bar is full. */
  maxValue?: number;
  /** How far the work has come, from 0 to `maxValue`. */
  value?: number;
  /** The colour of the filled part. */
  barColor?: ColorArgument;
  /** The bar's height. Without one, it suits the font. */
  barHeight?: number | null;
}
export interface BStatusBarHooks extends BViewHooks {}
export interface BStatusBarMembers extends BViewMembers {
  /** The lasting text above the bar's left end. */
  label(options?: CallOptions): Promise<string>;
  setLabel(value: string, options?: CallOptions): Promise<void>;
  /** The changing text after the label. */
  text(options?: CallOptions): Promise<string>;
  setText(value: string, options?: CallOptions): Promise<void>;
  /** The changing text before the trailing label. */
  trailingText(options?: CallOptions): Promise<string>;
  setTrailingText(value: string, options?: CallOptions): Promise<void>;
  /** The lasting text above the bar's right end. */
  trailingLabel(options?: CallOptions): Promise<string>;
  setTrailingLabel(value: string, options?: CallOptions): Promise<void>;
  /** The value at which the bar is full. */
  maxValue(options?: CallOptions): Promise<number>;
  setMaxValue(value: number, options?: CallOptions): Promise<void>;
  /** How far the work has come, from 0 to `maxValue`. */
  value(options?: CallOptions): Promise<number>;
  setValue(value: number, options?: CallOptions): Promise<void>;
  /** The colour of the filled part. */
  barColor(options?: CallOptions): Promise<ColorTuple>;
  setBarColor(value: ColorArgument, options?: CallOptions): Promise<void>;
  /** The bar's height. Without one, it suits the font. */
  barHeight(options?: CallOptions): Promise<number | null>;
  setBarHeight(value: number | null, options?: CallOptions): Promise<void>;
  /** Adds to its value. A text that is left out stays as it is. */
  update(delta: number, text?: string, trailingText?: string, options?: CallOptions): Promise<void>;
  /** Sets its value. A text that is left out stays as it is. */
  setTo(value: number, text?: string, trailingText?: string, options?: CallOptions): Promise<void>;
  /** Empties it, clears its texts, replaces its labels and makes `maxValue` 100. */
  reset(label?: string, trailingLabel?: string, options?: CallOptions): Promise<void>;
}
/** A bar that shows how far some work has come. */
export type BStatusBar = Instance<"BStatusBar" | "BView" | "BHandler" | "BArchivable"> &
  BStatusBarMembers &
  Hookable<BStatusBarHooks>;
export const BStatusBar = p.defineProxy<BStatusBar, BStatusBarOptions>("BStatusBar", BView, {
  label: p.getter("label"),
  setLabel: p.setter("label"),
  text: p.getter("text"),
  setText: p.setter("text"),
  trailingText: p.getter("trailingText"),
  setTrailingText: p.setter("trailingText"),
  trailingLabel: p.getter("trailingLabel"),
  setTrailingLabel: p.setter("trailingLabel"),
  maxValue: p.getter("maxValue"),
  setMaxValue: p.setter("maxValue"),
  value: p.getter("value"),
  setValue: p.setter("value"),
  barColor: p.getter("barColor"),
  setBarColor: p.setter("barColor"),
  barHeight: p.getter("barHeight"),
  setBarHeight: p.setter("barHeight"),
  update: p.method("update", ["delta", "text", "trailingText"], p.nothing),
  setTo: p.method("setTo", ["value", "text", "trailingText"], p.nothing),
  reset: p.method("reset", ["label", "trailingLabel"], p.nothing),
});

// BStringView

export interface BStringViewOptions extends BViewOptions {
  /** What it shows. It may have several lines. */
  text?: string | null;
  /** Whether its lines stand at the left, in the middle or at the right. */
  alignment?: keyof typeof C.alignments | number;
  /** Where a line that is too long gets an ellipsis. */
  truncation?: keyof typeof C.truncationModes | number;
}
export interface BStringViewHooks extends BViewHooks {}
export interface BStringViewMembers extends BViewMembers {
  /** What it shows. It may have several lines. */
  text(options?: CallOptions): Promise<string | null>;
  setText(value: string | null, options?: CallOptions): Promise<void>;
  /** Whether its lines stand at the left, in the middle or at the right. */
  alignment(options?: CallOptions): Promise<keyof typeof C.alignments>;
  setAlignment(value: keyof typeof C.alignments | number, options?: CallOptions): Promise<void>;
  /** Where a line that is too long gets an ellipsis. */
  truncation(options?: CallOptions): Promise<keyof typeof C.truncationModes>;
  setTruncation(value: keyof typeof C.truncationModes | number, options?: CallOptions): Promise<void>;
}
/** Text that a person can only read. */
export type BStringView = Instance<"BStringView" | "BView" | "BHandler" | "BArchivable"> &
  BStringViewMembers &
  Hookable<BStringViewHooks>;
export const BStringView = p.defineProxy<BStringView, BStringViewOptions>("BStringView", BView, {
  text: p.getter("text"),
  setText: p.setter("text"),
  alignment: p.getter("alignment"),
  setAlignment: p.setter("alignment"),
  truncation: p.getter("truncation"),
  setTruncation: p.setter("truncation"),
});

// BTabView

export interface BTabViewOptions extends Omit<BViewOptions, "layout"> {
  /** How wide its tabs are. By default as usual, or without a frame as the widest needs. */
  tabWidth?: keyof typeof C.buttonWidths | number;
  /** How high its tabs are. By default they suit its font. */
  tabHeight?: number;
  /** The edge that its tabs lie along. */
  tabSide?: "LEFT" | "RIGHT" | "TOP" | "BOTTOM" | number;
  /** The line around its pages. */
  border?: keyof typeof C.borderStyles | number;
  /** Its tabs, each a `label` and a `view`. */
  tabs?: readonly (string | AnyBTab | AnyBView | BTabOptions)[];
  /** The index of the selected tab. It is -1 until the view joins a window and selects the first. */
  selection?: number;
}
export interface BTabViewHooks extends BViewHooks {
  /** Draws every tab, and returns the selected one's frame. */
  drawTabs(): RectTuple;
  /** Draws the frame around the pages, joined to the selected tab. */
  drawBox(selectedTab: RectTuple): void;
}
export interface BTabViewMembers extends Omit<BViewMembers, "layout" | "setLayout"> {
  /** How wide its tabs are. By default as usual, or without a frame as the widest needs. */
  tabWidth(options?: CallOptions): Promise<keyof typeof C.buttonWidths>;
  setTabWidth(value: keyof typeof C.buttonWidths | number, options?: CallOptions): Promise<void>;
  /** How high its tabs are. By default they suit its font. */
  tabHeight(options?: CallOptions): Promise<number>;
  setTabHeight(value: number, options?: CallOptions): Promise<void>;
  /** The edge that its tabs lie along. */
  tabSide(options?: CallOptions): Promise<"LEFT" | "RIGHT" | "TOP" | "BOTTOM">;
  setTabSide(value: "LEFT" | "RIGHT" | "TOP" | "BOTTOM" | number, options?: CallOptions): Promise<void>;
  /** The line around its pages. */
  border(options?: CallOptions): Promise<keyof typeof C.borderStyles>;
  setBorder(value: keyof typeof C.borderStyles | number, options?: CallOptions): Promise<void>;
  /** Its tabs, each a `label` and a `view`. */
  tabs(options?: CallOptions): Promise<BTab[]>;
  setTabs(value: readonly (string | AnyBTab | AnyBView | BTabOptions)[], options?: CallOptions): Promise<void>;
  countTabs(options?: CallOptions): Promise<number>;
  tabAt(index: number): BTab;
  /** Adds one to its tabs, at an index or at the end. */
  addTab(tab: string | AnyBTab | AnyBView | BTabOptions, index?: number, options?: CallOptions): Promise<BTab>;
  /** Takes one out of its tabs. It is `Loose` until it is added again or deleted. */
  removeTab(tab: Instance<"BTab">, options?: CallOptions): Promise<void>;
  /** The index of the selected tab. It is -1 until the view joins a window and selects the first. */
  selection(options?: CallOptions): Promise<number>;
  setSelection(value: number, options?: CallOptions): Promise<void>;
  /** The index of the tab that Space would select, or -1. */
  focusTab(options?: CallOptions): Promise<number>;
  setFocusTab(value: number, options?: CallOptions): Promise<void>;
  /** Shows a tab's page. A bad index changes nothing. */
  select(index: number, options?: CallOptions): Promise<void>;
  /** Where a tab lies in it. */
  tabFrame(index: number, options?: CallOptions): Promise<RectTuple>;
}
/** Shows one of several pages, and a tab for each. */
export type BTabView = Instance<"BTabView" | "BView" | "BHandler" | "BArchivable"> &
  BTabViewMembers &
  Hookable<BTabViewHooks>;
export const BTabView = p.defineProxy<BTabView, BTabViewOptions>("BTabView", BView, {
  tabWidth: p.getter("tabWidth"),
  setTabWidth: p.setter("tabWidth"),
  tabHeight: p.getter("tabHeight"),
  setTabHeight: p.setter("tabHeight"),
  tabSide: p.getter("tabSide"),
  setTabSide: p.setter("tabSide"),
  border: p.getter("border"),
  setBorder: p.setter("border"),
  tabs: p.getter("tabs", p.objects),
  setTabs: p.setter("tabs"),
  countTabs: p.counter("Tab"),
  tabAt: p.member("tabAt", "Tab", "BTab"),
  addTab: p.method("addTab", ["tab", "index"], p.objects),
  removeTab: p.method("removeTab", ["tab"], p.nothing),
  selection: p.getter("selection"),
  setSelection: p.setter("selection"),
  focusTab: p.getter("focusTab"),
  setFocusTab: p.setter("focusTab"),
  select: p.orByLabel(p.method("select", ["index"], p.nothing)),
  tabFrame: p.method("tabFrame", ["index"]),
  layout: undefined,
  setLayout: undefined,
});

// BTextView

export interface BTextViewOptions extends BViewOptions {
  /** Whether a person can change the text. A script always can. */
  editable?: boolean;
  /** Whether the text can be selected. */
  selectable?: boolean;
  /** Whether lines are broken to fit its width. */
  wordWrap?: boolean;
  /** Where each line lies across the view. */
  alignment?: "B_ALIGN_LEFT" | "B_ALIGN_RIGHT" | "B_ALIGN_CENTER" | number;
  /** The distance between tab stops. */
  tabWidth?: number;
  /** Whether Enter repeats the spaces and tabs that start the paragraph. */
  autoIndent?: boolean;
  /** Whether changes can be undone. */
  undoable?: boolean;
  /** The margins around the text. Without them, text that can be edited or selected has small ones. */
  insets?: number | readonly number[] | null;
  /** Where the text starts out within the frame: Be's way to give the insets. */
  textRect?: RectLike;
  /** The most UTF-8 bytes that it holds. What does not fit is left out. */
  maxBytes?: number;
  /** The characters that a person cannot type or paste into it. */
  disallowedChars?: string;
  /** Whether it shows bullets and keeps its text from scripts. A change empties it. */
  hideTyping?: boolean;
  /** Its text. */
  text?: string;
}
export interface BTextViewHooks extends BViewHooks {
  /** Text is to be inserted. Pass it to `super`, or other text, or nothing. */
  insertText(text: string, offset: number): void;
  /** A range is to be deleted. `super` deletes it. */
  deleteText(start: number, end: number): void;
  /** The start and end of the word around an offset. */
  findWord(offset: number): number[];
  /** Whether a line may be wrapped after the character at an offset. */
  canEndLine(offset: number): boolean;
  /** Whether this text may be pasted. */
  acceptsPaste(text: string): boolean;
}
export interface BTextViewMembers extends BViewMembers {
  /** Whether a person can change the text. A script always can. */
  editable(options?: CallOptions): Promise<boolean>;
  setEditable(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether the text can be selected. */
  selectable(options?: CallOptions): Promise<boolean>;
  setSelectable(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether lines are broken to fit its width. */
  wordWrap(options?: CallOptions): Promise<boolean>;
  setWordWrap(value: boolean, options?: CallOptions): Promise<void>;
  /** Where each line lies across the view. */
  alignment(options?: CallOptions): Promise<"B_ALIGN_LEFT" | "B_ALIGN_RIGHT" | "B_ALIGN_CENTER">;
  setAlignment(
    value: "B_ALIGN_LEFT" | "B_ALIGN_RIGHT" | "B_ALIGN_CENTER" | number,
    options?: CallOptions,
  ): Promise<void>;
  /** The distance between tab stops. */
  tabWidth(options?: CallOptions): Promise<number>;
  setTabWidth(value: number, options?: CallOptions): Promise<void>;
  /** Whether Enter repeats the spaces and tabs that start the paragraph. */
  autoIndent(options?: CallOptions): Promise<boolean>;
  setAutoIndent(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether changes can be undone. */
  undoable(options?: CallOptions): Promise<boolean>;
  setUndoable(value: boolean, options?: CallOptions): Promise<void>;
  /** The margins around the text. Without them, text that can be edited or selected has small ones. */
  insets(options?: CallOptions): Promise<number[] | null>;
  setInsets(value: number | readonly number[] | null, options?: CallOptions): Promise<void>;
  /** The most UTF-8 bytes that it holds. What does not fit is left out. */
  maxBytes(options?: CallOptions): Promise<number>;
  setMaxBytes(value: number, options?: CallOptions): Promise<void>;
  /** The characters that a person cannot type or paste into it. */
  disallowedChars(options?: CallOptions): Promise<string>;
  setDisallowedChars(value: string, options?: CallOptions): Promise<void>;
  /** Whether it shows bullets and keeps its text from scripts. A change empties it. */
  hideTyping(options?: CallOptions): Promise<boolean>;
  setHideTyping(value: boolean, options?: CallOptions): Promise<void>;
  /** Its text. */
  text(options?: CallOptions): Promise<string>;
  setText(value: string, options?: CallOptions): Promise<void>;
  /** The byte offsets of the selection's start and end. */
  selection(options?: CallOptions): Promise<number[]>;
  setSelection(value: readonly number[], options?: CallOptions): Promise<void>;
  /** The byte offset of the caret, which is the end of the selection that keys move. */
  caret(options?: CallOptions): Promise<number>;
  setCaret(value: number, options?: CallOptions): Promise<void>;
  /** Inserts text at an offset, or else at the start of the selection. */
  insert(text: string, offset?: number, options?: CallOptions): Promise<void>;
  /** Deletes a range, or else the selection. */
  delete(start?: number, end?: number, options?: CallOptions): Promise<void>;
  /** Selects a range. */
  select(start: number, end: number, options?: CallOptions): Promise<void>;
  /** Selects the whole text. */
  selectAll(options?: CallOptions): Promise<void>;
  /** Moves the selection to the clipboard. */
  cut(options?: CallOptions): Promise<void>;
  /** Copies the selection to the clipboard. */
  copy(options?: CallOptions): Promise<void>;
  /** Replaces the selection with the clipboard's text. */
  paste(options?: CallOptions): Promise<void>;
  /** Deletes the selection, if the view is editable. */
  clear(options?: CallOptions): Promise<void>;
  /** Takes back the last change. A run of typing is one change. */
  undo(options?: CallOptions): Promise<void>;
  /** Makes again the change that was last undone. */
  redo(options?: CallOptions): Promise<void>;
  /** Whether there is a change to undo. */
  canUndo(options?: CallOptions): Promise<boolean>;
  /** Whether there is a change to redo. */
  canRedo(options?: CallOptions): Promise<boolean>;
  /** The text's length in bytes. */
  textLength(options?: CallOptions): Promise<number>;
  /** How many lines it shows the text in. */
  countLines(options?: CallOptions): Promise<number>;
  /** The line in which the selection starts. */
  currentLine(options?: CallOptions): Promise<number>;
  /** Puts the caret at the start of a line. */
  goToLine(line: number, options?: CallOptions): Promise<void>;
  /** The line that holds an offset. */
  lineAt(offset: number, options?: CallOptions): Promise<number>;
  /** The offset at which a line starts. */
  offsetAt(line: number, options?: CallOptions): Promise<number>;
  /** The top left corner of the character at an offset. */
  pointAt(offset: number, options?: CallOptions): Promise<PointTuple>;
  /** The width of a line. */
  lineWidth(line?: number, options?: CallOptions): Promise<number>;
  /** The height of each line. */
  lineHeight(options?: CallOptions): Promise<number>;
  /** The height of the lines from one to another, or of them all. */
  textHeight(from?: number, to?: number, options?: CallOptions): Promise<number>;
  /** Scrolls until an offset shows. */
  scrollToOffset(offset: number, options?: CallOptions): Promise<void>;
  /** Scrolls until the start of the selection shows. */
  scrollToSelection(options?: CallOptions): Promise<void>;
}
/** Plain text that a person can read, select and edit. Offsets count UTF-8 bytes. */
export type BTextView = Instance<"BTextView" | "BView" | "BHandler" | "BArchivable"> &
  BTextViewMembers &
  Hookable<BTextViewHooks>;
export const BTextView = p.defineProxy<BTextView, BTextViewOptions>("BTextView", BView, {
  editable: p.getter("editable"),
  setEditable: p.setter("editable"),
  selectable: p.getter("selectable"),
  setSelectable: p.setter("selectable"),
  wordWrap: p.getter("wordWrap"),
  setWordWrap: p.setter("wordWrap"),
  alignment: p.getter("alignment"),
  setAlignment: p.setter("alignment"),
  tabWidth: p.getter("tabWidth"),
  setTabWidth: p.setter("tabWidth"),
  autoIndent: p.getter("autoIndent"),
  setAutoIndent: p.setter("autoIndent"),
  undoable: p.getter("undoable"),
  setUndoable: p.setter("undoable"),
  insets: p.getter("insets"),
  setInsets: p.setter("insets"),
  maxBytes: p.getter("maxBytes"),
  setMaxBytes: p.setter("maxBytes"),
  disallowedChars: p.getter("disallowedChars"),
  setDisallowedChars: p.setter("disallowedChars"),
  hideTyping: p.getter("hideTyping"),
  setHideTyping: p.setter("hideTyping"),
  text: p.getter("text"),
  setText: p.setter("text"),
  selection: p.getter("selection"),
  setSelection: p.setter("selection"),
  caret: p.getter("caret"),
  setCaret: p.setter("caret"),
  insert: p.method("insert", ["text", "offset"], p.nothing),
  delete: p.method("delete", ["start", "end"], p.nothing),
  select: p.orByLabel(p.method("select", ["start", "end"], p.nothing)),
  selectAll: p.method("selectAll", [], p.nothing),
  cut: p.method("cut", [], p.nothing),
  copy: p.method("copy", [], p.nothing),
  paste: p.method("paste", [], p.nothing),
  clear: p.method("clear", [], p.nothing),
  undo: p.method("undo", [], p.nothing),
  redo: p.method("redo", [], p.nothing),
  canUndo: p.method("canUndo", []),
  canRedo: p.method("canRedo", []),
  textLength: p.method("textLength", []),
  countLines: p.method("countLines", []),
  currentLine: p.method("currentLine", []),
  goToLine: p.method("goToLine", ["line"], p.nothing),
  lineAt: p.method("lineAt", ["offset"]),
  offsetAt: p.method("offsetAt", ["line"]),
  pointAt: p.method("pointAt", ["offset"]),
  lineWidth: p.method("lineWidth", ["line"]),
  lineHeight: p.method("lineHeight", []),
  textHeight: p.method("textHeight", ["from", "to"]),
  scrollToOffset: p.method("scrollToOffset", ["offset"], p.nothing),
  scrollToSelection: p.method("scrollToSelection", [], p.nothing),
});

// BInvoker

export interface BInvokerOptions extends BArchivableOptions {
  /** The message that it sends. */
  message?: MessageArgument | null;
}
export interface BInvokerHooks extends BArchivableHooks {}
export interface BInvokerMembers extends BArchivableMembers {
  /** The message that it sends. */
  message(options?: CallOptions): Promise<BMessage | null>;
  setMessage(value: MessageArgument | null, options?: CallOptions): Promise<void>;
  /** Who gets its messages. With none, its window does. */
  target(options?: CallOptions): Promise<BHandler | null>;
  setTarget(value: Instance<"BHandler"> | null, options?: CallOptions): Promise<void>;
  /** Sends its message, or the one given, without any gesture. */
  invoke(message?: MessageArgument, options?: CallOptions): Promise<void>;
}
/** Sends a message to a target. */
export type BInvoker = Instance<"BInvoker" | "BArchivable"> & BInvokerMembers & Hookable<BInvokerHooks>;
export const BInvoker = p.defineProxy<BInvoker, never>("BInvoker", BArchivable, {
  message: p.getter("message", p.messages),
  setMessage: p.setter("message"),
  target: p.getter("target", p.objects),
  setTarget: p.setter("target"),
  invoke: p.method("invoke", ["message"], p.nothing),
});

// BMenuItem

export interface BMenuItemOptions extends BInvokerOptions {
  /** The text that it shows. Without one, it takes its submenu's name. */
  label?: string;
  /** Whether it can be chosen, whatever the menus above it are. */
  enabled?: boolean;
  /** Whether it has a check mark. */
  marked?: boolean;
  /** The key that, with Command, chooses it while its menu is closed. */
  shortcut?: string | null;
  /** The keys that its shortcut needs beside Command. */
  modifiers?: Flags<keyof typeof C.modifierKeys>;
  /** The key that chooses it while its menu is open. Without one, a letter of its label does. */
  trigger?: string | null;
  /** Its rectangle in a matrix menu. */
  frame?: RectLike;
  /** The menu that it opens. */
  submenu?: AnyBMenu | BMenuOptions | null;
}
export interface BMenuItemHooks extends BInvokerHooks {
  /** The room that its content needs. */
  getContentSize(): SizeTuple;
  /** Draws all of it in its menu. */
  draw(): void;
  /** Draws what stands between its margins. */
  drawContent(): void;
  /** The pointer or the keyboard has come to it, or left it. */
  highlight(on: boolean): void;
  /** Its label, cut to fit. */
  truncateLabel(maxWidth: number): string;
}
export interface BMenuItemMembers extends BInvokerMembers {
  /** The text that it shows. Without one, it takes its submenu's name. */
  label(options?: CallOptions): Promise<string>;
  setLabel(value: string, options?: CallOptions): Promise<void>;
  /** Whether it can be chosen, whatever the menus above it are. */
  enabled(options?: CallOptions): Promise<boolean>;
  setEnabled(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether it has a check mark. */
  marked(options?: CallOptions): Promise<boolean>;
  setMarked(value: boolean, options?: CallOptions): Promise<void>;
  /** The key that, with Command, chooses it while its menu is closed. */
  shortcut(options?: CallOptions): Promise<string | null>;
  setShortcut(value: string | null, options?: CallOptions): Promise<void>;
  /** The keys that its shortcut needs beside Command. */
  modifiers(options?: CallOptions): Promise<(keyof typeof C.modifierKeys)[] | number>;
  setModifiers(value: Flags<keyof typeof C.modifierKeys>, options?: CallOptions): Promise<void>;
  /** The key that chooses it while its menu is open. Without one, a letter of its label does. */
  trigger(options?: CallOptions): Promise<string | null>;
  setTrigger(value: string | null, options?: CallOptions): Promise<void>;
  /** Its rectangle in a matrix menu. */
  frame(options?: CallOptions): Promise<RectTuple>;
  setFrame(value: RectLike, options?: CallOptions): Promise<void>;
  /** The menu that it opens. */
  submenu(): BMenu;
  setSubmenu(value: AnyBMenu | BMenuOptions | null, options?: CallOptions): Promise<void>;
  /** Whether the pointer or the keyboard is on it. */
  selected(options?: CallOptions): Promise<boolean>;
}
/** One entry of a menu: it sends a message, or opens a submenu. */
export type BMenuItem = Instance<"BMenuItem" | "BInvoker" | "BArchivable"> &
  BMenuItemMembers &
  Hookable<BMenuItemHooks>;
export const BMenuItem = p.defineProxy<BMenuItem, BMenuItemOptions>("BMenuItem", BInvoker, {
  label: p.getter("label"),
  setLabel: p.setter("label"),
  enabled: p.getter("enabled"),
  setEnabled: p.setter("enabled"),
  marked: p.getter("marked"),
  setMarked: p.setter("marked"),
  shortcut: p.getter("shortcut"),
  setShortcut: p.setter("shortcut"),
  modifiers: p.getter("modifiers"),
  setModifiers: p.setter("modifiers"),
  trigger: p.getter("trigger"),
  setTrigger: p.setter("trigger"),
  frame: p.getter("frame"),
  setFrame: p.setter("frame"),
  submenu: p.part("submenu", "BMenu"),
  setSubmenu: p.setter("submenu"),
  selected: p.getter("selected"),
});

// BSeparatorItem

export interface BSeparatorItemOptions extends Omit<
  BMenuItemOptions,
  "message" | "enabled" | "shortcut" | "modifiers" | "trigger" | "submenu"
> {}
export interface BSeparatorItemHooks extends BMenuItemHooks {}
export interface BSeparatorItemMembers extends Omit<
  BMenuItemMembers,
  | "message"
  | "setMessage"
  | "target"
  | "setTarget"
  | "enabled"
  | "setEnabled"
  | "shortcut"
  | "setShortcut"
  | "modifiers"
  | "setModifiers"
  | "trigger"
  | "setTrigger"
  | "submenu"
  | "setSubmenu"
> {}
/** A line between groups of menu items. */
export type BSeparatorItem = Instance<"BSeparatorItem" | "BMenuItem" | "BInvoker" | "BArchivable"> &
  BSeparatorItemMembers &
  Hookable<BSeparatorItemHooks>;
export const BSeparatorItem = p.defineProxy<BSeparatorItem, BSeparatorItemOptions>("BSeparatorItem", BMenuItem, {
  message: undefined,
  setMessage: undefined,
  target: undefined,
  setTarget: undefined,
  enabled: undefined,
  setEnabled: undefined,
  shortcut: undefined,
  setShortcut: undefined,
  modifiers: undefined,
  setModifiers: undefined,
  trigger: undefined,
  setTrigger: undefined,
  submenu: undefined,
  setSubmenu: undefined,
});

// BLayout

export interface BLayoutOptions extends BArchivableOptions {
  /** The room left around the views: one number, or [left, top, right, bottom]. */
  insets?: number | readonly number[];
}
export interface BLayoutHooks extends BArchivableHooks {}
export interface BLayoutMembers extends BArchivableMembers {
  /** The room left around the views: one number, or [left, top, right, bottom]. */
  insets(options?: CallOptions): Promise<number[]>;
  setInsets(value: number | readonly number[], options?: CallOptions): Promise<void>;
}
/** Works out the frames of a view's children. */
export type BLayout = Instance<"BLayout" | "BArchivable"> & BLayoutMembers & Hookable<BLayoutHooks>;
export const BLayout = p.defineProxy<BLayout, never>("BLayout", BArchivable, {
  insets: p.getter("insets"),
  setInsets: p.setter("insets"),
});

// BGridLayout

export interface BGridLayoutOptions extends BLayoutOptions {
  /** Views without a `cell` fill rows of this many. */
  columns?: number;
  /** The pixels between two columns. */
  horizontalSpacing?: number;
  /** The pixels between two rows. */
  verticalSpacing?: number;
  /** Each column's share of the room. 1 unless listed. */
  columnWeights?: readonly number[];
  /** Each row's share of the room. 1 unless listed. */
  rowWeights?: readonly number[];
}
export interface BGridLayoutHooks extends BLayoutHooks {}
export interface BGridLayoutMembers extends BLayoutMembers {
  /** Views without a `cell` fill rows of this many. */
  columns(options?: CallOptions): Promise<number>;
  setColumns(value: number, options?: CallOptions): Promise<void>;
  /** The pixels between two columns. */
  horizontalSpacing(options?: CallOptions): Promise<number>;
  setHorizontalSpacing(value: number, options?: CallOptions): Promise<void>;
  /** The pixels between two rows. */
  verticalSpacing(options?: CallOptions): Promise<number>;
  setVerticalSpacing(value: number, options?: CallOptions): Promise<void>;
  /** Each column's share of the room. 1 unless listed. */
  columnWeights(options?: CallOptions): Promise<number[]>;
  setColumnWeights(value: readonly number[], options?: CallOptions): Promise<void>;
  /** Each row's share of the room. 1 unless listed. */
  rowWeights(options?: CallOptions): Promise<number[]>;
  setRowWeights(value: readonly number[], options?: CallOptions): Promise<void>;
}
/** Places views in columns and rows. */
export type BGridLayout = Instance<"BGridLayout" | "BLayout" | "BArchivable"> &
  BGridLayoutMembers &
  Hookable<BGridLayoutHooks>;
export const BGridLayout = p.defineProxy<BGridLayout, BGridLayoutOptions>("BGridLayout", BLayout, {
  columns: p.getter("columns"),
  setColumns: p.setter("columns"),
  horizontalSpacing: p.getter("horizontalSpacing"),
  setHorizontalSpacing: p.setter("horizontalSpacing"),
  verticalSpacing: p.getter("verticalSpacing"),
  setVerticalSpacing: p.setter("verticalSpacing"),
  columnWeights: p.getter("columnWeights"),
  setColumnWeights: p.setter("columnWeights"),
  rowWeights: p.getter("rowWeights"),
  setRowWeights: p.setter("rowWeights"),
});

// BGroupLayout

export interface BGroupLayoutOptions extends BLayoutOptions {
  /** Whether the views stand side by side or one below another. */
  orientation?: keyof typeof C.orientations | number;
  /** The pixels between two views. */
  spacing?: number;
}
export interface BGroupLayoutHooks extends BLayoutHooks {}
export interface BGroupLayoutMembers extends BLayoutMembers {
  /** Whether the views stand side by side or one below another. */
  orientation(options?: CallOptions): Promise<keyof typeof C.orientations>;
  setOrientation(value: keyof typeof C.orientations | number, options?: CallOptions): Promise<void>;
  /** The pixels between two views. */
  spacing(options?: CallOptions): Promise<number>;
  setSpacing(value: number, options?: CallOptions): Promise<void>;
}
/** Lines views up, and shares the room by their weights. */
export type BGroupLayout = Instance<"BGroupLayout" | "BLayout" | "BArchivable"> &
  BGroupLayoutMembers &
  Hookable<BGroupLayoutHooks>;
export const BGroupLayout = p.defineProxy<BGroupLayout, BGroupLayoutOptions>("BGroupLayout", BLayout, {
  orientation: p.getter("orientation"),
  setOrientation: p.setter("orientation"),
  spacing: p.getter("spacing"),
  setSpacing: p.setter("spacing"),
});

// BListItem

export interface BListItemOptions extends BArchivableOptions {
  /** In an outline, how far it is indented. It lies under the nearest earlier item of a lower level. */
  level?: number;
  /** In an outline, whether the items under it show. */
  expanded?: boolean;
  /** Whether it can be selected. */
  enabled?: boolean;
  /** Whether it is selected. Setting it sends no message. */
  selected?: boolean;
}
export interface BListItemHooks extends BArchivableHooks {
  /** Draws it in its list. With `complete`, it must cover every pixel of the rectangle. */
  drawItem(owner: BView, rect: RectTuple, complete: boolean): void;
  /** Sets its width and height, when it joins a list or the list's font or width changes. */
  update(owner: BView, font: { family?: string; face?: (keyof typeof C.fontFaces)[] | number; size?: number }): void;
}
export interface BListItemMembers extends BArchivableMembers {
  /** In an outline, how far it is indented. It lies under the nearest earlier item of a lower level. */
  level(options?: CallOptions): Promise<number>;
  setLevel(value: number, options?: CallOptions): Promise<void>;
  /** In an outline, whether the items under it show. */
  expanded(options?: CallOptions): Promise<boolean>;
  setExpanded(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether it can be selected. */
  enabled(options?: CallOptions): Promise<boolean>;
  setEnabled(value: boolean, options?: CallOptions): Promise<void>;
  /** Whether it is selected. Setting it sends no message. */
  selected(options?: CallOptions): Promise<boolean>;
  setSelected(value: boolean, options?: CallOptions): Promise<void>;
  /** The width of its content. */
  width(options?: CallOptions): Promise<number>;
  setWidth(value: number, options?: CallOptions): Promise<void>;
  /** The height of its row. */
  height(options?: CallOptions): Promise<number>;
  setHeight(value: number, options?: CallOptions): Promise<void>;
}
/** One row of a list. A subclass draws it. */
export type BListItem = Instance<"BListItem" | "BArchivable"> & BListItemMembers & Hookable<BListItemHooks>;
export const BListItem = p.defineProxy<BListItem, never>("BListItem", BArchivable, {
  level: p.getter("level"),
  setLevel: p.setter("level"),
  expanded: p.getter("expanded"),
  setExpanded: p.setter("expanded"),
  enabled: p.getter("enabled"),
  setEnabled: p.setter("enabled"),
  selected: p.getter("selected"),
  setSelected: p.setter("selected"),
  width: p.getter("width"),
  setWidth: p.setter("width"),
  height: p.getter("height"),
  setHeight: p.setter("height"),
});

// BStringItem

export interface BStringItemOptions extends BListItemOptions {
  /** What it says. */
  text?: string;
}
export interface BStringItemHooks extends BListItemHooks {}
export interface BStringItemMembers extends BListItemMembers {
  /** What it says. */
  text(options?: CallOptions): Promise<string>;
  setText(value: string, options?: CallOptions): Promise<void>;
}
/** A row that shows one line of text. In a list's `items`, a plain string stands for one. */
export type BStringItem = Instance<"BStringItem" | "BListItem" | "BArchivable"> &
  BStringItemMembers &
  Hookable<BStringItemHooks>;
export const BStringItem = p.defineProxy<BStringItem, BStringItemOptions>("BStringItem", BListItem, {
  text: p.getter("text"),
  setText: p.setter("text"),
});

// BTab

export interface BTabOptions extends BArchivableOptions {
  /** What it says. Without one, it takes its page's name. */
  label?: string | null;
  /** Whether a person can select it. */
  enabled?: boolean;
  /** Its page. One with no frame fills the tab view. */
  view?: AnyBView | null;
}
export interface BTabHooks extends BArchivableHooks {
  /** Draws its shape, and then calls `drawLabel()`. */
  drawTab(owner: BView, frame: RectTuple): void;
  /** Draws its label. */
  drawLabel(owner: BView, frame: RectTuple): void;
}
export interface BTabMembers extends BArchivableMembers {
  /** What it says. Without one, it takes its page's name. */
  label(options?: CallOptions): Promise<string | null>;
  setLabel(value: string | null, options?: CallOptions): Promise<void>;
  /** Whether a person can select it. */
  enabled(options?: CallOptions): Promise<boolean>;
  setEnabled(value: boolean, options?: CallOptions): Promise<void>;
  /** Its page. One with no frame fills the tab view. */
  getView(): BView;
  setView(value: AnyBView | null, options?: CallOptions): Promise<void>;
  /** Whether its page is the one that shows. */
  selected(options?: CallOptions): Promise<boolean>;
}
/** One tab of a tab view, and the page that it shows. */
export type BTab = Instance<"BTab" | "BArchivable"> & BTabMembers & Hookable<BTabHooks>;
export const BTab = p.defineProxy<BTab, BTabOptions>("BTab", BArchivable, {
  label: p.getter("label"),
  setLabel: p.setter("label"),
  enabled: p.getter("enabled"),
  setEnabled: p.setter("enabled"),
  getView: p.part("view", "BView"),
  setView: p.setter("view"),
  selected: p.getter("selected"),
});

// Document nodes

export type AnyBArchivable =
  | Instance<"BArchivable">
  | ({ class: "BHandler" } & BHandlerOptions)
  | ({ class: "BLooper" } & BLooperOptions)
  | ({ class: "BApplication" } & BApplicationOptions)
  | ({ class: "BWindow" } & BWindowOptions)
  | ({ class: "BAlert" } & BAlertOptions)
  | ({ class: "BView" } & BViewOptions)
  | ({ class: "BBox" } & BBoxOptions)
  | ({ class: "BGlue" } & BGlueOptions)
  | ({ class: "BStrut" } & BStrutOptions)
  | ({ class: "BGridView" } & BGridViewOptions)
  | ({ class: "BGroupView" } & BGroupViewOptions)
  | ({ class: "BControl" } & BControlOptions)
  | ({ class: "BButton" } & BButtonOptions)
  | ({ class: "BCheckBox" } & BCheckBoxOptions)
  | ({ class: "BColorControl" } & BColorControlOptions)
  | ({ class: "BRadioButton" } & BRadioButtonOptions)
  | ({ class: "BSlider" } & BSliderOptions)
  | ({ class: "BTextControl" } & BTextControlOptions)
  | ({ class: "BListView" } & BListViewOptions)
  | ({ class: "BOutlineListView" } & BOutlineListViewOptions)
  | ({ class: "BMenu" } & BMenuOptions)
  | ({ class: "BMenuBar" } & BMenuBarOptions)
  | ({ class: "BPopUpMenu" } & BPopUpMenuOptions)
  | ({ class: "BMenuField" } & BMenuFieldOptions)
  | ({ class: "BScrollBar" } & BScrollBarOptions)
  | ({ class: "BScrollView" } & BScrollViewOptions)
  | ({ class: "BStatusBar" } & BStatusBarOptions)
  | ({ class: "BStringView" } & BStringViewOptions)
  | ({ class: "BTabView" } & BTabViewOptions)
  | ({ class: "BTextView" } & BTextViewOptions)
  | ({ class: "BMenuItem" } & BMenuItemOptions)
  | ({ class: "BSeparatorItem" } & BSeparatorItemOptions)
  | ({ class: "BGridLayout" } & BGridLayoutOptions)
  | ({ class: "BGroupLayout" } & BGroupLayoutOptions)
  | ({ class: "BStringItem" } & BStringItemOptions)
  | ({ class: "BTab" } & BTabOptions);
export type AnyBWindow =
  Instance<"BWindow"> | ({ class: "BWindow" } & BWindowOptions) | ({ class: "BAlert" } & BAlertOptions);
export type AnyBView =
  | Instance<"BView">
  | ({ class: "BView" } & BViewOptions)
  | ({ class: "BBox" } & BBoxOptions)
  | ({ class: "BGlue" } & BGlueOptions)
  | ({ class: "BStrut" } & BStrutOptions)
  | ({ class: "BGridView" } & BGridViewOptions)
  | ({ class: "BGroupView" } & BGroupViewOptions)
  | ({ class: "BControl" } & BControlOptions)
  | ({ class: "BButton" } & BButtonOptions)
  | ({ class: "BCheckBox" } & BCheckBoxOptions)
  | ({ class: "BColorControl" } & BColorControlOptions)
  | ({ class: "BRadioButton" } & BRadioButtonOptions)
  | ({ class: "BSlider" } & BSliderOptions)
  | ({ class: "BTextControl" } & BTextControlOptions)
  | ({ class: "BListView" } & BListViewOptions)
  | ({ class: "BOutlineListView" } & BOutlineListViewOptions)
  | ({ class: "BMenu" } & BMenuOptions)
  | ({ class: "BMenuBar" } & BMenuBarOptions)
  | ({ class: "BPopUpMenu" } & BPopUpMenuOptions)
  | ({ class: "BMenuField" } & BMenuFieldOptions)
  | ({ class: "BScrollBar" } & BScrollBarOptions)
  | ({ class: "BScrollView" } & BScrollViewOptions)
  | ({ class: "BStatusBar" } & BStatusBarOptions)
  | ({ class: "BStringView" } & BStringViewOptions)
  | ({ class: "BTabView" } & BTabViewOptions)
  | ({ class: "BTextView" } & BTextViewOptions);
export type AnyBMenu =
  | Instance<"BMenu">
  | ({ class: "BMenu" } & BMenuOptions)
  | ({ class: "BMenuBar" } & BMenuBarOptions)
  | ({ class: "BPopUpMenu" } & BPopUpMenuOptions);
export type AnyBMenuItem =
  | Instance<"BMenuItem">
  | ({ class: "BMenuItem" } & BMenuItemOptions)
  | ({ class: "BSeparatorItem" } & BSeparatorItemOptions);
export type AnyBLayout =
  | Instance<"BLayout">
  | ({ class: "BGridLayout" } & BGridLayoutOptions)
  | ({ class: "BGroupLayout" } & BGroupLayoutOptions);
export type AnyBListItem = Instance<"BListItem"> | ({ class: "BStringItem" } & BStringItemOptions);
export type AnyBTab = Instance<"BTab"> | ({ class: "BTab" } & BTabOptions);
