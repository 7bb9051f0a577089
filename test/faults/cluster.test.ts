import { expect, onTestFinished, test, vi } from "vitest";
import { describeWithRedis, TestRedis } from "../support/redis.js";
import { ServerProcess, startFront } from "./processes.js";
import { type Load, rounds, runRounds } from "./writers.js";

const ROUNDS = rounds(4);

type Fault = (load: Load, node: ServerProcess, redis: TestRedis) => Promise<void>;

/** In each, the writers must get on before the node is back, so another has taken its session over. */
const faults: Record<string, Fault> = {
  async SIGKILL(load, node) {
    await node.stop("SIGKILL");
    await load.progress(5);
    await node.start();
  },
  async "SIGSTOP and SIGCONT"(load, node) {
    const wake = node.pause();
    node.cutOff();
    await load.progress(5);
    wake();
  },
  async "a restart of Redis"(_, __, redis) {
    await redis.kill();
    await redis.start();
  },
  async SIGTERM(load, node) {
    expect(await node.stop("SIGTERM")).toBe(0);
    await load.progress(5);
    await node.start();
  },
};

describeWithRedis("three nodes", () => {
  async function startCluster(size: number) {
    const redis = await new TestRedis().start();
    onTestFinished(() => redis.remove());
    const start = () => new ServerProcess("--redis", redis.url, "--lease", "2s").start();
    return { redis, nodes: await Promise.all(Array.from({ length: size }, start)) };
  }

  const names = Object.keys(faults);
  test(
    `keep every acknowledged write, once, through ${names.join(", ")}`,
    { timeout: ROUNDS * 30_000 },
    async () => {
      const { redis, nodes } = await startCluster(3);
      const isReady = async ({ url }) => (await fetch(`${url}/readyz`)).ok;
      await runRounds(await startFront(nodes), ROUNDS, async (load, round) => {
        const name = names[round % names.length];
        const [victim, bystander] = [nodes[round % 3], nodes[(round + 1) % 3]];
        await Promise.all([load.add(victim.url), load.add(bystander.url)]);
        await load.progress(2 + (round % 5));
        await faults[name](load, victim, redis);
        await load.progress(3);
        await vi.waitUntil(
          async () => !(await Promise.all(nodes.map(isReady))).includes(false),
          10_000,
        );
        if (name !== "a restart of Redis") expect(load.sdkFailures(), name).toEqual([]);
      });
    },
  );

  test("a paused node that wakes answers from the present, not from what it held", async () => {
    const [paused, other] = (await startCluster(2)).nodes;
    const title = async ({ url }, body?) => {
      const init = body && { method: "PUT", body };
      const response = await fetch(`${url}/v1/sessions/form/objects/Window:0/Title`, init);
      expect(response.status).toBe(200);
      return (await response.json()).result;
    };
    const document = { windows: [{ class: "BWindow", title: "Stale" }] };
    const body = JSON.stringify({ name: "form", document });
    await (await fetch(`${paused.url}/v1/sessions`, { method: "POST", body })).text();

    const { url } = paused;
    const wake = paused.pause();
    const answer = title({ url });
    await title(other, "Fresh");
    wake();
    expect(await answer).toBe("Fresh");
    await title(paused, "Fresher");
    expect(await title(other)).toBe("Fresher");
  });
});
