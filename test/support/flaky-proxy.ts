import { once } from "node:events";
import { connect, createServer } from "node:net";
import { onTestFinished } from "vitest";
import { Client } from "../../clients/sdk/index.js";

/** A client behind a proxy at /a/b, whose connections a test can cut or silence. */
export async function clientBehindProxy(url: string, options = {}) {
  const pairs = [];
  const route = { to: url };
  const proxy = createServer((near) => {
    const far = connect(Number(new URL(route.to).port), "127.0.0.1");
    const pair = { near, far, up: true, down: true };
    near.once("data", (head) => {
      far.write(`${head}`.replace("GET /a/b/", "GET /"));
      near.on("data", (data) => pair.up && far.write(data));
    });
    far.on("data", (data) => pair.down && near.write(data));
    for (const socket of [near, far]) socket.setNoDelay().on("error", () => undefined);
    pairs.push(pair);
  });
  await once(proxy.listen(0, "127.0.0.1"), "listening");
  const client = new Client({ url: `http://127.0.0.1:${proxy.address().port}/a/b`, ...options });
  const cut = () => pairs.splice(0).forEach(({ near, far }) => [near.destroy(), far.destroy()]);
  onTestFinished(() => {
    client.close();
    cut();
    proxy.close();
  });
  return {
    client,
    cut,
    route,
    silence: (direction) => pairs.forEach((pair) => (pair[direction] = false)),
  };
}
