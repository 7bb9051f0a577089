import { Validator } from "@seriousme/openapi-schema-validator";
import { beforeAll, expect, test } from "vitest";
import { useServer } from "../support/server.js";

const context = useServer();
let document;

beforeAll(async () => {
  document = await (await fetch(`${context.url}/openapi.json`)).json();
});

const described = () =>
  Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ path, method, ...operation })),
  );

/** Reads the router's own tree, in which each line continues the path of the one above it. */
function servedRoutes(): string[] {
  const steps: string[] = [];
  const tree = context.server.app.printRoutes();
  return [...tree.matchAll(/^(.*?)[├└]── (\S*)(?: \((.*?)\))?/gm)].flatMap(
    ([, indent, step, methods = ""]) => {
      steps.splice(indent.length / 4, Infinity, step);
      const path = steps
        .join("")
        .replace(/\*$/, ":path")
        .replace(/:(\w+)/g, "{$1}");
      return (methods.match(/GET|PUT|POST|DELETE|PATCH/g) ?? []).map(
        (method) => `${method} ${path}`,
      );
    },
  );
}

test("/openapi.json is valid OpenAPI 3.1", async () => {
  const validator = new Validator();
  expect(await validator.validate(document)).toEqual({ valid: true });
  expect(validator.version).toBe("3.1");
});

test("it has every route but that of the dashboard's files", () => {
  const listed = described().map(({ method, path }) => `${method.toUpperCase()} ${path}`);
  expect([...listed, "GET /assets/{path}"].sort()).toEqual(servedRoutes().sort());
});

test("each route has a summary, its path's parameters and an answer", () => {
  for (const { path, summary, parameters = [], responses } of described()) {
    const declared = parameters.filter((one) => one.in === "path").map(({ name }) => `{${name}}`);
    expect(declared, path).toEqual(path.match(/\{.*?\}/g) ?? []);
    expect(summary, path).toBeTruthy();
    expect(Object.keys(responses), path).not.toEqual([]);
  }
});
