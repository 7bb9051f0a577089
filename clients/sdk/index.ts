// `behest`: the SDK, for Node and browsers.
export { messageFromJson, messageToJson } from "../../proto/codecs/json.js";
export * from "../../proto/constants/index.js";
export { fourCC, fourCCText } from "../../proto/four-cc.js";
export { BPoint, BRect } from "../../proto/geometry.js";
export type * from "../../proto/input.js";
export type { Json } from "../../proto/json.js";
export { BMessage } from "../../proto/message.js";
export type * from "../../proto/protocol.js";
export { script, specifier } from "../../proto/specifier.js";
export type { TreeNode } from "../../proto/tree.js";
export { Client, type ClientOptions } from "./client.js";
export type { CallOptions } from "./connection.js";
export {
  AccessError,
  ApplicationError,
  BehestError,
  ConnectionError,
  ScriptError,
  SessionGoneError,
  TimeoutError,
  VersionError,
} from "./errors.js";
export * from "./generated/proxies.js";
export type { Pen } from "./hooks/pen.js";
export type { Handlers, HookOptions, MessageHandler, Unhook } from "./hooks/types.js";
export {
  type ClickOptions,
  type DragOptions,
  Locator,
  type PointerOptions,
  type WheelOptions,
} from "./locators/locator.js";
export type { ProxyClass } from "./locators/proxy-classes.js";
export type { Selector } from "./locators/scope.js";
export { type Clock, Session } from "./session.js";
