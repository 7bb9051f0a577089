// `behest/kit`: what an application is written against.
import { registerKitClass } from "./describe/build.js";
import * as registry from "./registry.js";

export * from "../../../proto/color.js";
export * from "../../../proto/constants/index.js";
export { fourCC } from "../../../proto/four-cc.js";
export {
  BPoint,
  BRect,
  type BSize,
  type PointLike,
  type RectLike,
} from "../../../proto/geometry.js";
export type { Json } from "../../../proto/json.js";
export { BMessage } from "../../../proto/message.js";
export { script, specifier } from "../../../proto/specifier.js";
export { type Status, StatusError } from "../../../proto/status.js";
export { B_OBSERVE_ORIGINAL_WHAT, B_OBSERVE_WHAT_CHANGE } from "./app/handler.js";
export { type Invoker, sourceOf } from "./app/invoker.js";
export { BMessageFilter } from "./app/message-filter.js";
export { BMessageRunner } from "./app/message-runner.js";
export { BMessenger } from "./app/messenger.js";
export { type ArchiveField, field } from "./archive/field.js";
export { instantiateObject, validateInstantiation } from "./archive/instantiate.js";
export { registerClass } from "./describe/build.js";
export {
  type ClassDescription,
  collection,
  derived,
  describe,
  live,
  type Options,
  property,
  readOptions,
} from "./describe/description.js";
export * as t from "./describe/types.js";
export { currentApplication } from "./desktop/ambient.js";
export * from "./graphics/index.js";
export { type InputEvent, KEYS } from "./input/events.js";
export { atLeast, B_SIZE_UNLIMITED, fixedSize, type SizeLimits, widening } from "./layout/sizes.js";
export * from "./registry.js";
export type { ScriptRequest } from "./scripting/request.js";
export { BY_INDEX, BY_INDEX_OR_NAME, DIRECT, type Suite, valueRow } from "./scripting/suite.js";

for (const type of Object.values(registry)) registerKitClass(type);
