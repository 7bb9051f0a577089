import { createRequire } from "node:module";
import { Command } from "commander";
import { clientCommands } from "../clients/cli/index.js";
import { complain } from "../clients/cli/output.js";
import { rendererCommand } from "./renderer.js";
import { serveCommand } from "./serve.js";

const { version, description } = createRequire(import.meta.url)("behest/package.json") as {
  version: string;
  description: string;
};

const program = new Command("behest").description(description).version(version);
for (const command of [serveCommand(), rendererCommand(), ...clientCommands()])
  program.addCommand(command);

try {
  await program.parseAsync();
} catch (error) {
  complain("behest", error);
  process.exitCode = 1;
}
