// Puts the session service together.
import type { AddressInfo } from "node:net";
import type { FastifyInstance } from "fastify";
import { type Logger, pino } from "pino";
import { EmbeddedRenderer } from "../renderer/embedded.js";
import { RemoteRenderer } from "../renderer/remote.js";
import { createApp } from "./api/app.js";
import { dashboardApi } from "./api/dashboard.js";
import { healthApi, type ReadinessCheck } from "./api/health.js";
import { metricsApi } from "./api/metrics.js";
import { peersApi } from "./api/peers.js";
import { picturesApi } from "./api/pictures/index.js";
import { restApi } from "./api/rest/index.js";
import { socketApi } from "./api/socket/index.js";
import { webDriverApi } from "./api/webdriver/index.js";
import { bundledApps } from "./apps/index.js";
import { type Config, configFrom, type ServerOptions } from "./config.js";
import { ambientSession } from "./sessions/ambient.js";
import { addApp, type AppClass, loadApps } from "./sessions/apps.js";
import { reachableAt } from "./sessions/cluster/address.js";
import { Display } from "./sessions/display/display.js";
import { limitsFrom } from "./sessions/limits.js";
import { Service } from "./sessions/service.js";
import { openStore } from "./store/index.js";

export interface Server {
  /** Such as `http://127.0.0.1:7420`. */
  readonly url: string;
  readonly app: FastifyInstance;
  readonly service: Service;
  /** Hosts one more application, and returns its name. */
  addApp(App: AppClass): string;
  /** Takes an exception that nothing caught, and tells the session whose code threw it. */
  reportStray(error: unknown): void;
  /** Ends every connection, and every session that is not stored. Calling it again is harmless. */
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions = {}): Promise<Server> {
  const config = configFrom(options);
  const limits = limitsFrom(config.limit);
  // Plugins log URLs under these names, and a client may have put a token in one.
  const log = pino({ level: config.logLevel, redact: ["path", "url", "req"] }, process.stderr);
  const named = Object.entries({ ...bundledApps, ...config.apps });
  const renderer = config.renderer
    ? new RemoteRenderer({ url: config.renderer, token: config.token })
    : new EmbeddedRenderer();
  const display = new Display(renderer, log, limits);
  const apps = new Map([...named, ...(await loadApps(config.app))]);
  const store = await openStore(config);
  const service = new Service(apps, display, log, { ...config, store, limits });
  let closing: Promise<void> | undefined;
  const readiness: ReadinessCheck[] = [
    () => store?.trouble(),
    () => closing && "The server is shutting down.",
  ];

  const app = await createApp(log, service, config);
  await app.register(healthApi, { readiness });
  await app.register(metricsApi, { service });
  await app.register(restApi, { service });
  await app.register(socketApi, { service });
  await app.register(picturesApi, { service });
  await app.register(dashboardApi);
  await app.register(webDriverApi, { service });
  if (store?.cluster) await app.register(peersApi, { service });
  app.addHook("onClose", () => renderer.close());

  const close = async () => {
    await service.close();
    // Lets the requests that this cuts short be answered.
    await new Promise(setImmediate);
    await app.close();
  };
  let url: string;
  try {
    url = await listen(app, config);
    await service.join(config.advertise ?? reachableAt(url));
  } catch (error) {
    await close();
    throw error;
  }
  return {
    url,
    app,
    service,
    addApp: (App) => addApp(apps, App),
    reportStray: (error) => reportStray(error, log),
    close: () => (closing ??= close()),
  };
}

async function listen(app: FastifyInstance, { host, port }: Config): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code !== "EADDRINUSE") throw cause;
    const advice = "Stop what listens there, or pick another with --port or BEHEST_PORT.";
    throw new Error(`Port ${port} of ${host} is in use. ${advice}`, { cause });
  }
  const bound = app.server.address() as AddressInfo;
  return `http://${host.includes(":") ? `[${host}]` : host}:${bound.port}`;
}

function reportStray(err: unknown, log: Logger): void {
  const session = ambientSession();
  if (session) session.reportFault(err);
  else log.error({ err }, "An exception was not caught");
}
