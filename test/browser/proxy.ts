// A reverse proxy on loopback that serves a test's server under /a/b, and can be made to fail.
import { once } from "node:events";
import http from "node:http";
import https from "node:https";
import { type AddressInfo, connect, type Socket } from "node:net";
import { onTestFinished } from "vitest";

const PREFIX = /^\/a\/b(\/|$)/;

export async function startProxy(upstream: string, tls?: { key: Buffer; cert: Buffer }) {
  const port = Number(new URL(upstream).port);
  const server = tls ? https.createServer(tls) : http.createServer();
  const tunnels = new Set<Socket>();
  const proxy = {
    url: "",
    tunnels,
    /** Every URL that was asked for. */
    requested: [] as string[],
    isDown: false,
    cut: () => tunnels.forEach((socket) => socket.destroy()),
  };
  const inner = ({ url = "" }: http.IncomingMessage) => {
    proxy.requested.push(url);
    return !proxy.isDown && PREFIX.test(url) ? url.replace(PREFIX, "/") : undefined;
  };

  server.on("request", (request, response) => {
    const { method, headers } = request;
    const path = inner(request);
    if (!path) return void response.writeHead(proxy.isDown ? 502 : 404).end();
    const options = { host: "127.0.0.1", port, method, headers, path, agent: false };
    const forwarded = http.request(options, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
    );
    request.pipe(forwarded.on("error", () => response.destroy()));
  });
  server.on("upgrade", (request, socket: Socket) => {
    const path = inner(request);
    if (!path) return void socket.destroy();
    const headers = Object.entries(request.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const far = connect(port, "127.0.0.1");
    far.write(`GET ${path} HTTP/1.1\r\n${headers.join("")}\r\n`);
    tunnels.add(socket);
    socket.on("close", () => tunnels.delete(socket));
    for (const [from, to] of [
      [socket, far],
      [far, socket],
    ]) {
      from.on("error", () => undefined).on("close", () => to.destroy());
      from.setNoDelay().pipe(to);
    }
  });

  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    proxy.cut();
    server.close().closeAllConnections();
  });
  proxy.url = `http${tls ? "s" : ""}://127.0.0.1:${(server.address() as AddressInfo).port}/a/b`;
  return proxy;
}
