// Compiles the sources into dist/, file for file. `--types` adds the declarations.
import { cpSync, rmSync } from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { fontFiles, fontLicence } from "./fonts.js";
import { root, runNode, sourceFiles } from "./project.js";

const dist = path.join(root, "dist");
const withTypes = process.argv.includes("--types");
const files = sourceFiles().filter((file) => !file.startsWith("clients/dashboard/"));
const isCompiled = (file) => file.endsWith(".ts") && !file.endsWith(".d.ts");

// A package must not carry the output of sources that are gone.
if (withTypes) rmSync(dist, { recursive: true, force: true });

await build({
  absWorkingDir: root,
  entryPoints: files.filter(isCompiled),
  outbase: ".",
  outdir: dist,
  format: "esm",
  target: "node20.19",
});
// Shell scripts run the commands in loops, and one file loads much faster than dozens.
await build({
  absWorkingDir: root,
  entryPoints: ["commands/hey.ts", "commands/behest.ts"],
  outdir: path.join(dist, "commands"),
  bundle: true,
  packages: "external",
  // Hosted apps import the kit's files, and must get the same ones as the server.
  external: ["../services/*"],
  platform: "node",
  format: "esm",
  target: "node20.19",
});
await build({
  absWorkingDir: root,
  entryPoints: {
    "assets/behest-view": "clients/dashboard/view/index.ts",
    "assets/dashboard": "clients/dashboard/page/index.tsx",
    index: "clients/dashboard/page/index.html",
  },
  outdir: path.join(dist, "dashboard"),
  loader: { ".html": "copy" },
  bundle: true,
  minify: true,
  format: "esm",
  target: "es2022",
  // The SDK loads it only in Node.
  external: ["ws"],
});
for (const file of files.filter((file) => !isCompiled(file))) {
  cpSync(path.join(root, file), path.join(dist, file));
}
for (const [name, file] of Object.entries(fontFiles)) {
  cpSync(file, path.join(dist, `fonts/${name}.ttf`));
}
cpSync(fontLicence, path.join(dist, "fonts/LICENSE"));
if (withTypes) {
  runNode("node_modules/typescript/bin/tsc", "--noEmit", "false", "--emitDeclarationOnly");
}
