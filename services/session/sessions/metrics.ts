// What /metrics tells. No label takes a value that a client chose, so the series stay few.
import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry as Page } from "prom-client";
import type { Problem } from "../../../proto/protocol.js";
import type { Registry } from "./registry.js";

/** These are meant to take long, and would drown the others' durations. */
const WAITING = new Set(["wait", "frame"]);

/** The process's own metrics. They start monitors that never stop, so all servers share them. */
let processPage: Page | undefined;

export class Metrics {
  readonly contentType = Page.PROMETHEUS_CONTENT_TYPE;
  readonly #page = new Page();
  /** Successes since the last scrape, by operation. Labels would cost each call a string. */
  readonly #successes = new Map<string, number>();
  readonly #calls = new Counter({
    name: "behest_calls_total",
    help: "Calls that this node took from clients, over any transport.",
    labelNames: ["op", "status"],
    registers: [this.#page],
  });
  readonly #durations = new Histogram({
    name: "behest_call_duration_seconds",
    help: "The time to answer a call, other than a wait or a frame.",
    buckets: [0.0005, 0.002, 0.01, 0.05, 0.25, 1, 5],
    registers: [this.#page],
  });
  readonly #refusals = new Counter({
    name: "behest_refusals_total",
    help: "Requests refused for their access, or by the limit of that name.",
    labelNames: ["reason"],
    registers: [this.#page],
  });

  constructor(registry: Registry) {
    this.gauge("behest_sessions", "Sessions in this node's memory.", () => registry.size);
    this.gauge("behest_objects", "Objects in those sessions.", () =>
      registry.all().reduce((sum, { desktop }) => sum + desktop.objects.size(), 0),
    );
    this.gauge("behest_calls_in_progress", "Calls to them that have no answer yet.", () =>
      registry.all().reduce((sum, { usage }) => sum + usage.calls, 0),
    );
  }

  /** Adds a figure that is read at each scrape. */
  gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name,
      help,
      registers: [this.#page],
      collect: () => gauge.set(read()),
    });
  }

  countCall(op: string, ms: number, problem?: Problem): void {
    if (!WAITING.has(op)) this.#durations.observe(ms / 1000);
    if (problem) {
      this.#calls.inc({ op, status: problem.status });
      this.countRefusal(problem);
    } else {
      this.#successes.set(op, (this.#successes.get(op) ?? 0) + 1);
    }
  }

  /** Ignores a problem that is no refusal. */
  countRefusal({ status, limit }: Problem): void {
    const reason = status === 401 || status === 403 ? "access" : limit;
    if (reason) this.#refusals.inc({ reason });
  }

  async text(): Promise<string> {
    for (const [op, count] of this.#successes) this.#calls.inc({ op, status: 200 }, count);
    this.#successes.clear();
    if (!processPage) collectDefaultMetrics({ register: (processPage = new Page()) });
    return `${await this.#page.metrics()}\n${await processPage.metrics()}`;
  }
}
