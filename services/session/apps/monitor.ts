// A dashboard that a shell script feeds:
//
//   hey Monitor set Metric CPU to 42
//   hey Monitor do Log with 'Backup started'
import {
  B_BAD_VALUE,
  B_NAME_SPECIFIER,
  B_OP_ALPHA,
  BApplication,
  BBox,
  BGroupView,
  BListView,
  BPoint,
  type BSize,
  BScrollView,
  BStatusBar,
  BStringItem,
  BView,
  BWindow,
  BY_INDEX_OR_NAME,
  type ClassDescription,
  describe,
  fixedSize,
  property,
  rgb,
  type RgbColor,
  type ScriptRequest,
  type SizeLimits,
  StatusError,
  t,
} from "behest/kit";

const SAMPLES = 60;
const MOST_METRICS = 12;
const MOST_LOG_LINES = 500;

function colorFor(percent: number): RgbColor {
  if (percent >= 90) return rgb(230, 70, 60);
  return percent >= 70 ? rgb(240, 170, 30) : rgb(50, 150, 255);
}

/** The latest values of a metric, as a line. */
class Chart extends BView {
  static override readonly description: ClassDescription = describe<Chart>({
    name: "Chart",
    doc: "The latest values of a metric.",
    properties: {
      samples: property(t.list(t.float), {
        doc: "Percentages, oldest first.",
        default: [],
        get: (chart: Chart) => chart.#samples,
        set: (chart, samples) => chart.#show(samples),
      }),
    },
    surface: { role: () => "img", label: (chart) => `History of ${chart.parent()?.name() ?? ""}` },
  });

  #samples: readonly number[] = [];

  add(sample: number): void {
    this.#show([...this.#samples, sample]);
  }

  #show(samples: readonly number[]): void {
    this.#samples = samples.slice(-SAMPLES);
    this.changed("samples");
  }

  override getPreferredSize(): BSize {
    return { width: 3 * (SAMPLES - 1) + 2, height: 40 };
  }

  override layoutLimits(): SizeLimits {
    return fixedSize(this.getPreferredSize());
  }

  override draw(): void {
    const area = this.bounds().insetBy(1);
    const heightOf = (percent: number): number => area.bottom - (area.height() * percent) / 100;
    this.setHighColor([232, 232, 232]);
    for (const percent of [25, 50, 75])
      this.strokeLine(
        [area.left, Math.round(heightOf(percent))],
        [area.right, Math.round(heightOf(percent))],
      );

    const points = this.#samples.map(
      (sample, index, all) =>
        new BPoint(area.right - 3 * (all.length - 1 - index), heightOf(sample)),
    );
    const color = colorFor(this.#samples.at(-1) ?? 0);
    this.setDrawingMode(B_OP_ALPHA);
    this.setHighColor({ ...color, alpha: 70 });
    this.fillPolygon([[points[0]?.x ?? area.right, area.bottom], ...points, area.rightBottom()]);
    this.setHighColor(color);
    this.strokePolygon(points, false);
    this.setHighColor([152, 152, 152]);
    this.strokeRect(this.bounds());
  }
}

/** A percentage: a bar for the present, and a chart for the past. */
class Metric extends BGroupView {
  readonly #bar: BStatusBar;
  readonly #chart = new Chart({ flags: "B_WILL_DRAW" });

  constructor({ name }: { name: string }) {
    super({ name });
    this.#bar = new BStatusBar({ label: name, trailingText: "no data", minSize: [220, -1] });
    this.addChild(this.#bar);
    this.addChild(this.#chart);
  }

  value(): number {
    return this.#bar.currentValue();
  }

  feed(percent: number): void {
    this.#bar.setTo(percent, null, `${Math.round(percent)}%`);
    this.#bar.setBarColor(colorFor(percent));
    this.#chart.add(this.value());
  }
}

export default class Monitor extends BApplication {
  static override readonly classes = [Metric];

  static override readonly description: ClassDescription = describe<Monitor>({
    name: "Monitor",
    doc: "A dashboard that scripts feed.",
    methods: {
      log: { doc: "Adds a line to the log.", params: [{ name: "line", type: t.string }] },
    },
    suite: {
      name: "suite/vnd.behest-monitor",
      rows: [
        { name: "Metric", usage: "Counts the metrics.", count: (app) => app.#metrics().length },
        {
          name: "Metric",
          usage: "A percentage. Setting one by a new name adds it.",
          forms: BY_INDEX_OR_NAME,
          type: t.float,
          get: (app, request) => app.#pick(request).value(),
          set(app, request) {
            const percent = request.argument("data", t.float);
            if (percent === undefined) throw request.missing("data");
            app.#pickOrAdd(request).feed(percent);
          },
          delete: (app, request) => void app.#pick(request).removeSelf(),
        },
      ],
    },
  });

  readonly #rows = new BGroupView({ name: "metrics", orientation: "B_VERTICAL", spacing: 8 });
  readonly #log = new BListView({ name: "log" });

  constructor() {
    super({ signature: "application/x-vnd.behest-monitor" });
  }

  override readyToRun(): void {
    for (const name of ["CPU", "Memory", "Disk"]) this.#rows.addChild(new Metric({ name }));
    const log = new BScrollView({
      name: "scroller",
      target: this.#log,
      vertical: true,
      minSize: [-1, 110],
    });
    const column = { orientation: "B_VERTICAL", insets: 8 } as const;
    new BWindow({
      title: "Monitor",
      layout: { ...column, insets: 11 },
      children: [
        new BBox({ label: "Metrics", layout: column, children: [this.#rows], weight: 0 }),
        new BBox({ label: "Log", layout: column, children: [log] }),
      ],
    }).show();
  }

  log(line: string): void {
    const row = new BStringItem({ text: line });
    this.#log.addItem(row);
    if (this.#log.countItems() > MOST_LOG_LINES) this.#log.removeItem(0);
    this.#log.scrollIntoView(this.#log.itemFrame(this.#log.countItems() - 1));
  }

  #metrics(): Metric[] {
    return this.#rows.children().filter((view) => view instanceof Metric);
  }

  #pick(request: ScriptRequest): Metric {
    return request.pick({ items: this.#metrics() });
  }

  #pickOrAdd(request: ScriptRequest): Metric {
    const name = request.form === B_NAME_SPECIFIER ? request.name() : undefined;
    if (name === undefined || this.#metrics().some((metric) => metric.name() === name))
      return this.#pick(request);
    if (this.#metrics().length >= MOST_METRICS)
      throw new StatusError(
        B_BAD_VALUE,
        `There is room for ${MOST_METRICS} metrics. Delete one first.`,
      );
    const metric = new Metric({ name });
    this.#rows.addChild(metric);
    return metric;
  }
}
