// Every error leaves as application/problem+json.
import type { Socket } from "node:net";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { B_BAD_DATA, B_ENTRY_NOT_FOUND, B_NOT_SUPPORTED } from "../../../proto/constants/status.js";
import { bodyToJson } from "../../../proto/envelope/json.js";
import { limits, overLimit } from "../sessions/limits.js";
import { ProblemError } from "../sessions/problem.js";

export const PROBLEM_TYPE = "application/problem+json";

/** Fastify and its plugins mark the errors that are the caller's with an HTTP status. */
function problemFrom(error: unknown, request: FastifyRequest): ProblemError {
  const { statusCode: status = 500, message } = error as { statusCode?: number; message: string };
  if (status >= 500) return ProblemError.from(error);
  if (status !== 413) return new ProblemError(B_BAD_DATA, message, { status });
  return overLimit("bodyBytes", { ...limits, bodyBytes: request.routeOptions.bodyLimit });
}

export function sendProblem(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const { problem, cause } = problemFrom(error, request);
  if (cause && !(error instanceof ProblemError)) request.log.error({ err: cause }, "A route threw");
  if (problem.status === 429) void reply.header("retry-after", "1");
  const body = JSON.stringify(bodyToJson(problem));
  void reply.code(problem.status).type(PROBLEM_TYPE).send(body);
}

const UNREADABLE = new Map<unknown, number>([
  ["HPE_HEADER_OVERFLOW", 431],
  ["ERR_HTTP_REQUEST_TIMEOUT", 408],
]);

/** For bytes that are not HTTP, which never reach a route. */
export function refuseConnection(error: Error & { code?: string }, socket: Socket): void {
  if (!socket.writable || error.code === "ECONNRESET") return void socket.destroy();
  const status = UNREADABLE.get(error.code) ?? 400;
  const detail = `The request cannot be read: ${error.message}`;
  const { problem } = new ProblemError(B_BAD_DATA, detail, { status });
  const body = JSON.stringify(problem);
  const head = [
    `HTTP/1.1 ${status} ${problem.title}`,
    `Content-Type: ${PROBLEM_TYPE}`,
    `Content-Length: ${Buffer.byteLength(body)}`,
    "Connection: close",
  ];
  socket.end(`${head.join("\r\n")}\r\n\r\n${body}`, () => socket.destroy());
}

export function answerWithProblems(app: FastifyInstance): void {
  app.setErrorHandler(sendProblem);
  app.setNotFoundHandler((request, reply) => {
    const [url = ""] = request.url.split("?");
    // The types hide that a miss gives null.
    const serves = (method: string) => (app.findRoute({ method, url }) as unknown) !== null;
    const allowed = ["GET", "POST", "PUT", "DELETE"].filter(serves).join(", ");
    if (!allowed) {
      throw new ProblemError(B_ENTRY_NOT_FOUND, `No route ${url}. /openapi.json lists them all.`);
    }
    void reply.header("allow", allowed);
    const detail = `${url} takes ${allowed}, not ${request.method}.`;
    throw new ProblemError(B_NOT_SUPPORTED, detail, { status: 405 });
  });
}
