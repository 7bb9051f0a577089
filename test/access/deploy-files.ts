// The deployment files, as the tests read them.
import { readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "yaml";
import { root } from "../support/programs.js";

export const read = (file: string) => readFileSync(path.join(root, file), "utf8");

export const { services } = parse(read("docker-compose.yml"), { merge: true });
export const nginxConf = read("deploy/nginx.conf");
export const dockerfile = read("deploy/Dockerfile");

/** The variables that the image sets. */
export const imageEnv = Object.fromEntries(
  [.../^ENV (.*)$/m.exec(dockerfile)[1].matchAll(/(\w+)=(\S+)/g)].map(([, name, value]) => [
    name,
    value,
  ]),
);
