// Writes every generated file. With `--check` it writes nothing, and fails if one is stale.
// Other arguments name the generators to run. A generator resolves to { path: content }.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { parseArgs } from "node:util";
import { root } from "./project.js";

const options = { check: { type: "boolean" } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const all = readdirSync(path.join(root, "scripts/generators")).map((file) => path.parse(file).name);

for (const name of positionals.length > 0 ? positionals : all) {
  const { default: generate } = await import(`./generators/${name}.js`);
  for (const [file, content] of Object.entries(await generate())) {
    const target = path.join(root, file);
    if (existsSync(target) && readFileSync(target, "utf8") === content) continue;
    if (values.check) {
      console.error(`${file} is stale. Run: npm run generate`);
      process.exitCode = 1;
    } else {
      mkdirSync(path.dirname(target), { recursive: true });
      writeFileSync(target, content);
      console.log(`Wrote ${file}`);
    }
  }
}
