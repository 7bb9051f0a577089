// `behest/server`: the session service, to embed in a test or a program.
export type { ServerOptions } from "./config.js";
export type { AppClass } from "./sessions/apps.js";
export { type Server, startServer } from "./server.js";
