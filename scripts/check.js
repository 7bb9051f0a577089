// `npm run check`. The checks need nothing of each other, so they run at once.
import { exec } from "node:child_process";
import { root } from "./project.js";

const checks = ["tsc", "eslint .", "prettier --check .", "node scripts/generate.js --check"];

for (const command of checks) {
  exec(command, { cwd: root, maxBuffer: Infinity }, (error, out, err) => {
    console.log(error ? `${out}${err}Failed: ${command}` : `Passed: ${command}`);
    if (error) process.exitCode = 1;
  });
}
