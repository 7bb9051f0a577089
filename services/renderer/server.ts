// The renderer as a service of its own. It keeps no state, so any number can share an address.
import { createHash, timingSafeEqual } from "node:crypto";
import { STATUS_CODES } from "node:http";
import Fastify, {
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  LogController,
} from "fastify";
import { BadDrawingError, DEFAULT_RENDERER_PORT } from "../../proto/drawing.js";
import { isLoopback } from "../../proto/hosts.js";
import { EmbeddedRenderer } from "./embedded.js";
import { CONTENT_TYPE, encodeReply, RENDER_PATH } from "./wire.js";

const BODY_LIMIT = 128 * 1024 * 1024;

export interface RendererServerOptions {
  readonly host?: string;
  /** 0 picks a free one. */
  readonly port?: number;
  /** The bearer token that requests must carry. Required unless the host is a loopback address. */
  readonly token?: string;
  readonly logLevel?: string;
}

export interface RendererServer {
  readonly url: string;
  close(): Promise<void>;
}

export async function startRenderer(options: RendererServerOptions = {}): Promise<RendererServer> {
  const { host = "127.0.0.1", port = DEFAULT_RENDERER_PORT, token, logLevel = "silent" } = options;
  if (!token && !isLoopback(host)) {
    throw new Error(`Listening on ${host} needs a token. Set BEHEST_TOKEN.`);
  }
  const app = Fastify({
    logger: { level: logLevel },
    logController: new LogController({ disableRequestLogging: true }),
    bodyLimit: BODY_LIMIT,
  });
  addRoutes(app, token);
  const url = await app.listen({ host, port });
  return { url, close: () => app.close() };
}

function addRoutes(app: FastifyInstance, token: string | undefined): void {
  // Painting on another thread keeps /healthz answering under load.
  const renderer = new EmbeddedRenderer();
  app.addHook("onClose", () => renderer.close());

  app.removeAllContentTypeParsers();
  app.addContentTypeParser(CONTENT_TYPE, { parseAs: "buffer" }, (_, body, done) =>
    done(null, body),
  );
  app.setErrorHandler((error: FastifyError, request, reply) => {
    const status = error instanceof BadDrawingError ? 400 : (error.statusCode ?? 500);
    if (status >= 500) request.log.error({ err: error }, "A picture could not be painted");
    return sendProblem(reply, status, status === 415 ? `Send ${CONTENT_TYPE}.` : error.message);
  });
  app.setNotFoundHandler((_, reply) =>
    sendProblem(reply, 404, `This is a renderer. It has POST /${RENDER_PATH} and GET /healthz.`),
  );

  app.get("/healthz", () => ({ status: "ok" }));
  app.post<{ Body: Buffer | undefined }>(`/${RENDER_PATH}`, {
    async onRequest({ headers }, reply) {
      if (headers.origin !== undefined) {
        return sendProblem(reply, 403, "The renderer does not serve web pages.");
      }
      if (token && !sameSecret(headers.authorization ?? "", `Bearer ${token}`)) {
        reply.header("www-authenticate", "Bearer");
        return sendProblem(reply, 401, "The renderer's token is missing or wrong.");
      }
    },
    async handler({ body = Buffer.alloc(0) }, reply) {
      return reply.type(CONTENT_TYPE).send(encodeReply(await renderer.renderEncoded(body)));
    },
  });
}

function sendProblem(reply: FastifyReply, status: number, detail: string): FastifyReply {
  const problem = { title: STATUS_CODES[status], status, detail };
  return reply.code(status).type("application/problem+json").send(problem);
}

function sameSecret(given: string, expected: string): boolean {
  const digest = (text: string) => createHash("sha256").update(text).digest();
  return timingSafeEqual(digest(given), digest(expected));
}
