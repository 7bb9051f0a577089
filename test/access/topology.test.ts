// What docker-compose.yml runs, as plain processes. Only addresses and folders are changed.
import { execFile, spawn } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { Client } from "../../clients/sdk/index.js";
import { RENDER_PATH } from "../../services/renderer/wire.js";
import { temporaryFolder } from "../support/folders.js";
import { root } from "../support/programs.js";
import { describeWithRedis, freePort, stop, untilPrinted } from "../support/redis.js";
import { describeWith } from "../support/requires.js";
import { TestViewer } from "../support/viewer.js";
import { imageEnv, nginxConf, services } from "./deploy-files.js";
import { ask, create, OPERATOR, TITLE, UPGRADE, windowWith } from "./helpers.js";
import { startBehest } from "./process.js";

const run = promisify(execFile);
const NGINX = { programs: ["nginx"], install: "apt install nginx" };
const NODES = ["node-1", "node-2"];
const PATIENTLY = { timeout: 20_000 };

/** Puts loopback ports in place of the services' addresses. */
const localize = (text, ports) =>
  text.replace(/\b(node-\d|renderer|redis):\d+/g, (_, name) => `127.0.0.1:${ports[name]}`);

/** Returns the way to stop it, once it listens. */
async function startNginx(folder, ports, listen) {
  const conf = localize(nginxConf, ports)
    .replaceAll("/tmp/", `${folder}/`)
    .replace("/dev/stdout", `${folder}/access.log`)
    .replace(/listen \d+/, `listen 127.0.0.1:${listen}`);
  const file = path.join(folder, "nginx.conf");
  writeFileSync(file, conf);
  // One process, as the user who runs the tests.
  const settings = "daemon off; master_process off;";
  const child = spawn("nginx", ["-p", folder, "-c", file, "-g", settings], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const halt = () => stop(child);
  // It writes its id after it has opened its sockets.
  await vi
    .waitFor(() => readFileSync(path.join(folder, "nginx.pid")), PATIENTLY)
    .catch(async (error) => {
      await halt();
      throw error;
    });
  return halt;
}

function defineCompose() {
  const ports = {};
  const running = {};
  const stoppers = [];
  let folder, url, client;

  beforeAll(async () => {
    folder = mkdtempSync(path.join(tmpdir(), "behest-"));
    for (const name of Object.keys(services)) ports[name] = await freePort();
    const [program, ...settings] = services.redis.command.split(" ");
    const place = ["--bind", "127.0.0.1", "--port", ports.redis, "--dir", folder];
    const redis = spawn(program, [...settings, ...place]);
    stoppers.push(() => stop(redis));
    await untilPrinted(redis, /Ready to accept connections/);

    const start = async (name) => {
      const { command, environment } = services[name];
      running[name] = await startBehest(command[0], {
        ...imageEnv,
        ...JSON.parse(localize(JSON.stringify(environment), ports)),
        BEHEST_TOKEN: OPERATOR,
        BEHEST_HOST: "127.0.0.1",
        BEHEST_PORT: ports[name],
        BEHEST_DATA: folder,
      });
      stoppers.push(running[name].stop);
    };
    await Promise.all(["renderer", ...NODES].map(start));
    for (const name of NODES) {
      const isReady = async () =>
        expect((await ask(`${running[name].url}/readyz`)).status).toBe(200);
      await vi.waitFor(isReady, PATIENTLY);
    }
    stoppers.push(await startNginx(folder, ports, ports.nginx));
    url = `http://127.0.0.1:${ports.nginx}`;
    client = new Client({ url, token: OPERATOR });
  });

  afterAll(async () => {
    client?.close();
    for (const halt of stoppers.reverse()) await halt();
    rmSync(folder, { recursive: true });
  });

  const open = () => create(url, { document: windowWith() }, OPERATOR);

  test("every node knows a session's tokens, and holds them to their access", async () => {
    const session = await open();
    expect(session.url).toBe(`${url}/v1/sessions/${session.id}`);
    const { viewToken } = (
      await ask(`${session.url}/tokens`, { token: session.controlToken, body: {} })
    ).json;
    for (const base of [url, ...NODES.map((name) => running[name].url)]) {
      const hey = async (token, body) =>
        (await ask(`${base}/v1/sessions/${session.name}/hey`, { token, body })).status;
      expect(await hey(viewToken, `get ${TITLE}`)).toBe(200);
      expect(await hey(viewToken, `set ${TITLE} to After`)).toBe(403);
      expect(await hey(session.controlToken, `set ${TITLE} to After`)).toBe(200);
    }
  });

  test("events and frames stream through nginx, painted by the renderer", async () => {
    const session = await open();
    const viewer = await TestViewer.open(session.url, 1, session.viewToken);
    onTestFinished(() => viewer.socket.close());
    const headers = { authorization: `Bearer ${session.viewToken}` };
    // Node cancels an unread body once its response is garbage.
    const response = await fetch(`${session.url}/events`, { headers });
    await client.session(session.id).hey(`set ${TITLE} to After`);
    let heard = "";
    for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
      if ((heard += text).includes("After")) break;
    }
    expect(heard).toContain("event: changed");
    await viewer.reach(await client.session(session.id).screenshot());
  });

  test("the dashboard's origin gets in, and private routes and the renderer stay shut", async () => {
    const upgrade = (origin) =>
      ask(`${url}/v1/ws`, { token: OPERATOR, headers: { ...UPGRADE, origin } });
    expect((await ask(url)).text).toContain("<title>Behest</title>");
    expect((await upgrade(url)).status).toBe(101);
    expect((await upgrade("https://foreign.example")).status).toBe(403);
    for (const route of ["/metrics", "/v1/peer"]) {
      expect((await ask(url + route, { token: OPERATOR })).status).toBe(404);
    }
    const { controlToken: token } = await open();
    expect((await ask(`${running.renderer.url}/${RENDER_PATH}`, { token, body: "" })).status).toBe(
      401,
    );
  });

  test("a client's WebDriver commands stay on one node, and a request has one id in both logs", async () => {
    const capabilities = { alwaysMatch: { "behest:options": { document: windowWith() } } };
    const made = await ask(`${url}/wd/session`, { token: OPERATOR, body: { capabilities } });
    const title = `${url}/wd/session/${made.json.value.sessionId}/title?secret`;
    for (let n = 0; n < 3; n++)
      expect((await ask(title, { token: OPERATOR })).json.value).toBe("Before");

    await vi.waitFor(() => {
      const log = readFileSync(path.join(folder, "access.log"), "utf8");
      const lines = log
        .split("\n")
        .filter((line) => line.includes("/wd/"))
        .map((line) => JSON.parse(line));
      expect(lines.map(({ node }) => node)).toEqual(Array(4).fill(lines[0].node));
      expect(NODES.map((name) => running[name].log()).join()).toContain(lines[0].requestId);
      expect(log).not.toContain("secret");
    }, PATIENTLY);
  });

  test("a session and its client carry on when the node that has it stops", async () => {
    const { id } = await create(running["node-1"].url, { document: windowWith() }, OPERATOR);
    await client.session(id).hey(`set ${TITLE} to Kept`);
    await running["node-1"].stop("SIGTERM");
    expect((await client.session(id).hey(`get ${TITLE}`)).result).toBe("Kept");
    for (let n = 0; n < 2; n++) {
      const { json } = await ask(`${url}/v1/sessions/${id}/hey`, {
        token: OPERATOR,
        body: `get ${TITLE}`,
      });
      expect(json.result).toBe("Kept");
    }
  });
}

function defineTls() {
  test("the commands work at /a/b, with and without the last slash", async () => {
    const folder = temporaryFolder();
    const [key, certificate] = ["key.pem", "certificate.pem"].map((name) =>
      path.join(folder, name),
    );
    const request =
      "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1";
    await run("openssl", [...request.split(" "), "-keyout", key, "-out", certificate]);
    const node = await startBehest("serve", {
      BEHEST_TOKEN: OPERATOR,
      BEHEST_DATA: path.join(folder, "data"),
      BEHEST_BASE_PATH: "/a/b",
      BEHEST_TRUST_PROXY: "loopback",
    });
    onTestFinished(() => node.stop());
    const ports = Object.fromEntries(NODES.map((name) => [name, new URL(node.url).port]));
    const port = await freePort();
    const listen = `${port} ssl; ssl_certificate ${certificate}; ssl_certificate_key ${key}`;
    onTestFinished(await startNginx(folder, ports, listen));

    const base = `https://127.0.0.1:${port}/a/b`;
    const command = async (url, name, ...words) => {
      const env = { BEHEST_URL: url, BEHEST_TOKEN: OPERATOR, NODE_EXTRA_CA_CERTS: certificate };
      return (await run(process.execPath, [`${root}/bin/${name}.js`, ...words], { env })).stdout;
    };
    await command(base, "behest", "open", "editor", "--name", "Far");
    expect(await command(base, "behest", "ls", "--json")).toContain(`${base}/sessions/`);
    expect(await command(`${base}/`, "hey", "-o", "Far", "get", "Name")).toBe("Far\n");
  });
}

describeWith(NGINX, "behind nginx", () => {
  describeWithRedis("the Compose topology", defineCompose);
  describeWith({ programs: ["openssl"], install: "apt install openssl" }, "with TLS", defineTls);
});
