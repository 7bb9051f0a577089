import type { FastifyPluginCallback } from "fastify";
import { B_NO_INIT } from "../../../proto/constants/status.js";
import * as s from "../sessions/operations/schemas.js";
import { ProblemError } from "../sessions/problem.js";
import { documented } from "./rest/route.js";

/** Gives the reason why the server should get no traffic now, if there is one. */
export type ReadinessCheck = () => string | undefined;

interface HealthOptions {
  readiness: readonly ReadinessCheck[];
}

const gives = { "application/json": s.record({ status: s.text() }) };

export const healthApi: FastifyPluginCallback<HealthOptions> = (app, { readiness }, done) => {
  const add = (url: string, summary: string, handler: () => object) =>
    app.get(url, { schema: documented({ url, summary, gives }) }, handler);

  add("/healthz", "Whether the process is alive", () => ({ status: "ok" }));
  add("/readyz", "Whether the server can take requests", () => {
    const reasons = readiness.flatMap((check) => check() ?? []);
    if (reasons.length > 0) throw new ProblemError(B_NO_INIT, reasons.join(" "), { status: 503 });
    return { status: "ready" };
  });
  done();
};
