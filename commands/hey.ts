import { hey } from "../clients/cli/hey.js";

process.exitCode = await hey(process.argv.slice(2));
