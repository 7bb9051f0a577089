import { QUERY_SPECIFIER } from "../../../../proto/specifier.js";
import { jsonOf } from "../../kit/host.js";
import { inOneTurn } from "./operation.js";
import * as s from "./schemas.js";
import { failureOf, isMiss, pathOf, scriptMessage } from "./scripts.js";

export const count = inOneTurn<"count">({
  summary: "Count the objects that a path fits",
  access: "view",
  params: s.record({ target: s.target }, ["target"]),
  result: s.record({ count: s.count }),
  reads: true,
  prepare({ target }) {
    const path = pathOf(target);
    const [leaf] = path;
    const fitsMany = leaf?.what === QUERY_SPECIFIER && jsonOf(leaf)?.nth === undefined;
    const verb = fitsMany ? "count" : "getsuites";
    const message = scriptMessage({ verb, target: path, strict: true });
    return async (turn) => {
      const reply = await turn.send(message);
      const failure = failureOf(reply);
      if (!failure) return { count: fitsMany ? (reply.findInt32("result") ?? 0) : 1 };
      if (isMiss(failure)) return { count: 0 };
      throw failure;
    };
  },
});
