import { Command } from "commander";
import { print } from "../clients/cli/output.js";
import { DEFAULT_RENDERER_PORT } from "../proto/drawing.js";
import type { RendererServerOptions } from "../services/renderer/server.js";
import { parsePort, setting } from "./serve.js";

export function rendererCommand(): Command {
  const host = setting("--host <address>", "where to listen; any but loopback needs a token");
  const port = setting("--port <number>", "0 picks a free one").argParser(parsePort);
  return new Command("renderer")
    .description("run the renderer alone, for `behest serve --renderer URL`")
    .addOption(host.default("127.0.0.1"))
    .addOption(port.default(DEFAULT_RENDERER_PORT))
    .addOption(setting("--token <token>", "the token that requests must carry"))
    .action(async (options: RendererServerOptions) => {
      const { startRenderer } = await import("../services/renderer/server.js");
      const server = await startRenderer({ ...options, logLevel: "warn" });
      const stop = () => void server.close();
      process.once("SIGINT", stop).once("SIGTERM", stop);
      print(`The renderer is serving at ${server.url}`);
    });
}
