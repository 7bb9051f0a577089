import { B_BOOL_TYPE } from "../../../../proto/constants/types.js";
import type { BSize } from "../../../../proto/geometry.js";
import * as t from "../describe/types.js";
import { fixedSize, type SizeLimits } from "../layout/sizes.js";
import { markableSize, type MarkState } from "../look/controls.js";
import type { ScriptRequest } from "../scripting/request.js";
import { Clickable } from "./clickable.js";
import { controlValue } from "./control.js";

/** What check boxes and radio buttons share: a mark that is on or off, and a label beside it. */
export abstract class Markable extends Clickable {
  override valueFrom(request: ScriptRequest): number {
    const isBool = request.message.field("data")?.type === B_BOOL_TYPE;
    return isBool ? Number(request.data(t.bool)) : request.data(controlValue);
  }

  override getPreferredSize(): BSize {
    return markableSize(this.font(), this.label());
  }

  override layoutLimits(): SizeLimits {
    return fixedSize(this.getPreferredSize());
  }

  protected override lookState(): MarkState {
    return { ...super.lookState(), pressed: this.isHeld(), value: this.value() };
  }
}
