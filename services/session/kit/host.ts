// The kit's face to whatever hosts it. Applications use index.ts.
export { BApplication, BArchivable } from "./index.js";
export { exportArchive } from "./archive/export.js";
export { isArchive } from "./archive/instantiate.js";
export { documentFromArchive } from "./archive/open.js";
export { printable } from "./archive/warnings.js";
export { MAX_NESTING as MAX_OBJECT_NESTING } from "./describe/build.js";
export { classOf, isInstance } from "./describe/class-info.js";
export type { Signature } from "./describe/description.js";
export { exportDocument } from "./describe/export.js";
export { documentSchema } from "./describe/schema.js";
export { mention, stateOf } from "./describe/state.js";
export { ValueError, type ValueType } from "./describe/value-type.js";
export { setAmbientLookup } from "./desktop/ambient.js";
export type { Outcome } from "./desktop/change-feed.js";
export { MAX_RINGS, type Timers } from "./desktop/clock.js";
export {
  DEFAULT_KIT_LIMITS,
  Desktop,
  type DesktopOptions,
  type KitLimits,
} from "./desktop/desktop.js";
export type { Answer } from "./desktop/message-queue.js";
export { MAX_SCREEN_SIDE } from "./desktop/screen.js";
export { finish, type Steps } from "./desktop/steps.js";
export { growTree, treeOf } from "./desktop/tree.js";
export { buildApplication } from "./document.js";
export { BPicture } from "./graphics/picture.js";
export { toBox } from "./graphics/recorder.js";
export { recordPicture, recordScreen } from "./graphics/scene.js";
export { inputSteps } from "./input/actions.js";
export { keyNamed, parseChord } from "./input/keys.js";
export { jsonOf, nameOrLabel } from "./scripting/request.js";
export { locate } from "./scripting/resolve.js";
export { verbOf } from "./scripting/suite.js";
export { type Delta, Journal } from "./state/journal.js";
export { bareApplication, restore } from "./state/restore.js";
export {
  type Snapshot,
  type SnapshotHeader,
  sharedSnapshotOf,
  snapshotOf,
  type StateRecord,
  type StructureRecord,
} from "./state/snapshot.js";
