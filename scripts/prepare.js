// What npm runs before it packs the project, or installs it from git or from a folder.
import { existsSync } from "node:fs";
import path from "node:path";
import { root, runNode } from "./project.js";

// `npx hey` in a clone installs the clone. It must be quick, and leave a running server its files.
const isNpx = process.env.npm_command === "exec";
if (!isNpx || !existsSync(path.join(root, "dist"))) runNode("scripts/build.js", "--types");
