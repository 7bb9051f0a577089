// Installs and builds, so that `npm start` and `npm test` work in a fresh clone.
import { statSync } from "node:fs";
import path from "node:path";
import { root, runNode } from "./project.js";

const modified = (file) => statSync(path.join(root, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  console.log("Installing dependencies…");
  runNode(process.env.npm_execpath, "ci", "--include=dev", "--ignore-scripts");
}
runNode("scripts/build.js");
