// Every class of the kit. Those with a description of their own can be named in documents.
export { BApplication, type ApplicationOptions } from "./app/application.js";
export { BArchivable } from "./app/archivable.js";
export { BHandler, type HandlerOptions } from "./app/handler.js";
export { BInvoker, type InvokerOptions } from "./app/invoker.js";
export { BLooper } from "./app/looper.js";
export { BControl, type ControlOptions } from "./controls/control.js";
export { BGridLayout, type GridLayoutOptions } from "./layout/grid-layout.js";
export { BGroupLayout, type GroupLayoutOptions } from "./layout/group-layout.js";
export { BGlue, BGridView, BGroupView, BStrut } from "./layout/layout-views.js";
export { BLayout } from "./layout/layout.js";
export { BScrollBar, type ScrollBarOptions } from "./scrolling/scroll-bar.js";
export { BScrollView, type ScrollViewOptions } from "./scrolling/scroll-view.js";
export { BTextControl, type TextControlOptions } from "./text/text-control.js";
export { BTextView, type TextViewOptions } from "./text/text-view.js";
export { BView, type ViewOptions } from "./view/view.js";
export { BWindow, type WindowOptions } from "./window/window.js";
