// No image is built here, so the files are checked against each other and against the commands.
import { existsSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { parse, parseAllDocuments } from "yaml";
import { rendererCommand } from "../../commands/renderer.js";
import { serveCommand } from "../../commands/serve.js";
import { limits } from "../../services/session/sessions/limits.js";
import { root } from "../support/programs.js";
import { dockerfile, imageEnv, nginxConf, read, services } from "./deploy-files.js";

const PORT = Number(imageEnv.BEHEST_PORT);
const commands = { serve: serveCommand(), renderer: rendererCommand() };

const { resources } = parse(read("deploy/kubernetes/kustomization.yaml"));
const manifests = resources.flatMap((file) =>
  parseAllDocuments(read(`deploy/kubernetes/${file}`), { version: "1.1" }).map((document) => {
    expect(document.errors).toEqual([]);
    return document.toJS();
  }),
);
const ofKind = (...kinds) => manifests.filter(({ kind }) => kinds.includes(kind));
const workloads = ofKind("Deployment", "StatefulSet");
const containerOf = ({ spec }) => spec.template.spec.containers[0];
const selected = (labels) =>
  workloads.find(({ spec }) => spec.template.metadata.labels.app === labels.app);

function expectKnown(command, names) {
  const known = commands[command].options.map(({ envVar }) => envVar);
  expect(known).toEqual(expect.arrayContaining(names.filter((name) => name.startsWith("BEHEST_"))));
  expect(names).toContain("BEHEST_TOKEN");
}

test("the image runs as a user that is not root, and copies only what its build has", () => {
  expect(dockerfile.split(/^FROM /m).at(-1)).toMatch(/^USER [1-9]\d*/m);
  expect(dockerfile).toContain(`EXPOSE ${PORT}`);
  const ignored = read(".dockerignore").split("\n");
  for (const [, name] of dockerfile.matchAll(/ \/app\/(\S+)/g)) {
    expect([name, existsSync(path.join(root, name))]).toEqual([name, true]);
    if (!["dist", "node_modules"].includes(name)) expect(ignored).not.toContain(name);
  }
});

test("Compose gives each command variables that it reads, and addresses that exist", () => {
  const ports = { redis: 6379 };
  for (const [name, { build, command, environment, depends_on = {} }] of Object.entries(services)) {
    expect(Object.keys(services)).toEqual(expect.arrayContaining(Object.keys(depends_on)));
    if (!build) continue;
    ports[name] = PORT;
    expect(existsSync(path.join(root, build.context, build.dockerfile))).toBe(true);
    expectKnown(command[0], Object.keys(environment));
  }
  const addresses = `${JSON.stringify(services)}${nginxConf}`.matchAll(
    /(?:\/\/|server )([\w-]+):(\d+)/g,
  );
  for (const [, host, port] of addresses) expect([host, Number(port)]).toEqual([host, ports[host]]);
  expect(services.nginx.ports).toEqual([
    expect.stringMatching(`:${/listen (\d+)/.exec(nginxConf)[1]}$`),
  ]);
});

test("both fronts outlast the longest wait, and take the largest body", () => {
  const { annotations } = ofKind("Ingress")[0].metadata;
  const fronts = `${nginxConf}${JSON.stringify(annotations)}`;
  const numbers = (pattern) => [...fronts.matchAll(pattern)].map(([, digits]) => Number(digits));
  expect(numbers(/read.timeout\W+(\d+)/g).map((s) => 1000 * s > limits.waitMs)).toEqual([
    true,
    true,
  ]);
  expect(numbers(/body.size\W+(\d+)m/g).map((m) => m * 2 ** 20 > limits.bodyBytes)).toEqual([
    true,
    true,
  ]);
});

test("both deployments give Redis the settings that docs/cluster.md asks for", () => {
  const asked = [...read("docs/cluster.md").matchAll(/^\| `([a-z-]+ [a-z]+)`/gm)].map(
    ([, each]) => `--${each}`,
  );
  expect(asked).toContain("--appendfsync always");
  for (const setting of asked) {
    expect(services.redis.command).toContain(setting);
    expect(containerOf(ofKind("StatefulSet")[0]).args.join(" ")).toContain(setting);
  }
});

test.each(workloads)("$metadata.name is not root, and has probes on its own port", (workload) => {
  const { selector, template } = workload.spec;
  const { ports, readinessProbe, livenessProbe, image, args, env } = containerOf(workload);
  expect(selector.matchLabels).toEqual(template.metadata.labels);
  expect(template.spec.securityContext.runAsNonRoot).toBe(true);
  expect((livenessProbe.httpGet ?? livenessProbe.tcpSocket).port).toBe(ports[0].name);
  if (image !== "behest") return expect(readinessProbe.exec).toBeDefined();

  expect(ports[0].containerPort).toBe(PORT);
  expect(livenessProbe.httpGet.path).toBe("/healthz");
  expect(readinessProbe.httpGet.path).toBe(args[0] === "serve" ? "/readyz" : "/healthz");
  expectKnown(
    args[0],
    env.map(({ name }) => name),
  );
});

test("every Service, selector and address in the manifests leads somewhere", () => {
  const ports = {};
  for (const { metadata, spec } of ofKind("Service")) {
    expect(containerOf(selected(spec.selector)).ports[0].name).toBe(spec.ports[0].targetPort);
    ports[metadata.name] = spec.ports[0];
  }
  const text = JSON.stringify(manifests);
  for (const [, app] of text.matchAll(/"app":"([\w-]+)"/g)) expect(selected({ app })).toBeDefined();
  for (const [, host, port] of text.matchAll(/\/\/([\w-]+):(\d+)/g))
    expect(ports[host].port).toBe(Number(port));
  const { name, port } = ofKind("Ingress")[0].spec.rules[0].http.paths[0].backend.service;
  expect(ports[name].name).toBe(port.name);
});
