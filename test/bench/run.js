// `npm run bench [-- peers growth scale fairness] [--quick] [--shell]`. See docs/performance.md.
import os from "node:os";
import { fairness } from "./fairness.js";
import { growth } from "./growth.js";
import { againstPeers } from "./peers.js";
import { scale } from "./scale.js";

const parts = { peers: againstPeers, growth, scale, fairness };
const named = process.argv.slice(2).filter((word) => !["--quick", "--shell"].includes(word));
const unknown = named.find((name) => !Object.hasOwn(parts, name));
if (unknown) {
  console.error(`No part "${unknown}". The parts are: ${Object.keys(parts).join(", ")}.`);
  process.exit(1);
}

const [{ model }] = os.cpus();
console.log(`Node ${process.versions.node} on ${os.availableParallelism()} cores of ${model}.`);
for (const name of named.length > 0 ? named : Object.keys(parts)) await parts[name]();
