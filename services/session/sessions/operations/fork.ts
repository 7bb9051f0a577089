import { extended } from "../../../../proto/extended.js";
import { sharedSnapshotOf, snapshotOf } from "../../kit/host.js";
import type { AppClass } from "../apps.js";
import { snapshotSource } from "../sources.js";
import { create, infoOf } from "./lifetime.js";
import type { Operation } from "./operation.js";
import * as s from "./schemas.js";

const STILL_ASKING =
  "An alert or a pop-up menu has not been answered. Code that awaits its go() does not go on in the copy.";

export const fork: Operation<"fork"> = {
  summary: "Make an independent copy of a session",
  access: "operator",
  params: s.record({
    name: s.text("Must be free. By default, the original's with a suffix."),
    ephemeral: { ...s.boolean, description: "By default, as the original." },
  }),
  result: create.result,
  unrepeatable: true,
  async run({ name, ephemeral }, { session: original, registry, caller }) {
    const { identity } = original;
    const read = identity.app === undefined ? sharedSnapshotOf : snapshotOf;
    const source = await original.request(({ desktop }) => {
      const source = snapshotSource(identity, read(desktop), desktop.app().constructor as AppClass);
      if (desktop.isAwaited()) source.warnings = [STILL_ASKING];
      return source;
    });
    await registry.storage?.confirm(original);
    const options = { name, ephemeral: ephemeral ?? identity.ephemeral };
    const { session, ...rest } = await registry.open(source, options);
    return extended(infoOf(session, caller), rest);
  },
};
