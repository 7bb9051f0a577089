// Serves the dashboard's two pages and their assets. They hold no data: that comes from /v1.
import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import fastifyStatic from "@fastify/static";
import type { FastifyPluginAsync } from "fastify";
import { documented } from "./rest/route.js";

const manifest = createRequire(import.meta.url).resolve("behest/package.json");
const folder = path.join(path.dirname(manifest), "dist/dashboard");

const pages = [
  { url: "/", name: "sessions", summary: "The dashboard's list of sessions" },
  { url: "/sessions/:session", name: "session", summary: "The dashboard's page for one session" },
];

/** Allows this server's own files, and the page's one inline script. */
function policyFor(html: string): string {
  const script = /<script type="module">(.*?)<\/script>/s.exec(html)?.[1] ?? "";
  return [
    "default-src 'none'",
    `script-src 'self' 'sha256-${createHash("sha256").update(script).digest("base64")}'`,
    "style-src 'self'",
    "img-src 'self' blob: data:",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join("; ");
}

export const dashboardApi: FastifyPluginAsync = async (app) => {
  app.addHook("onRequest", (_, reply, done) => {
    void reply.headers({ "x-content-type-options": "nosniff", "referrer-policy": "same-origin" });
    done();
  });
  await app.register(fastifyStatic, {
    root: path.join(folder, "assets"),
    prefix: "/assets/",
    index: false,
  });
  for (const { url, name, summary } of pages) {
    const schema = documented({ url, summary, gives: { "text/html": { type: "string" } } });
    app.get(url, { schema }, async (_, reply) => {
      const html = await readFile(path.join(folder, "index.html"), "utf8");
      return reply
        .type("text/html; charset=utf-8")
        .headers({ "content-security-policy": policyFor(html), "cache-control": "no-cache" })
        .send(html.replace('data-page=""', `data-page="${name}"`));
    });
  }
};
