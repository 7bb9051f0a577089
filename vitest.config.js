import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import manifest from "./package.json" with { type: "json" };

// Tests and bundled apps import the package by name, and get its sources.
const alias = Object.entries(manifest.exports)
  .filter(([, entry]) => entry["behest-source"])
  .map(([subpath, entry]) => ({
    find: new RegExp(`^behest${subpath.slice(1)}$`),
    replacement: fileURLToPath(new URL(entry["behest-source"], import.meta.url)),
  }));

export default defineConfig({
  resolve: { alias },
  test: {
    include: ["{proto,services,clients,commands,test,examples}/**/*.test.{ts,js}"],
    // Loading the kit once for each worker, not for each file, keeps the run short.
    isolate: false,
    // Many tests wait on other processes, so the core that vitest would leave free is worth using.
    maxWorkers: Math.min(availableParallelism(), 8),
    testTimeout: 30_000,
    hookTimeout: 60_000,
  },
});
