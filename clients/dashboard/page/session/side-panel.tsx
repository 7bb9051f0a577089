import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { recall, remember } from "../storage.js";
import { Console } from "./console.js";
import { EventLog } from "./event-log.js";
import { Inspector } from "./inspector.js";
import type { Model, Panel } from "./model.js";
import { RecorderPanel } from "./recorder-panel.js";

const PANELS: Record<Panel, (props: { model: Model }) => JSX.Element> = {
  Inspector,
  Console,
  Events: EventLog,
  Recorder: RecorderPanel,
};
const NAMES = Object.keys(PANELS) as Panel[];
const WIDTH = { least: 320, usual: 384, most: 900, step: 24 };

function Tabs({ model }: { model: Model }) {
  const move = (event: KeyboardEvent, from: number) => {
    const moves = { ArrowLeft: from - 1, ArrowRight: (from + 1) % NAMES.length, Home: 0, End: -1 };
    if (!Object.hasOwn(moves, event.key)) return;
    event.preventDefault();
    const name = NAMES.at(moves[event.key as keyof typeof moves]);
    model.panel.value = name;
    document.getElementById(`tab-${name ?? ""}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Tools">
      {NAMES.map((name, index) => (
        <button
          key={name}
          id={`tab-${name}`}
          role="tab"
          aria-selected={model.panel.value === name}
          aria-controls={`panel-${name}`}
          tabIndex={model.panel.value === name ? 0 : -1}
          onClick={() => (model.panel.value = name)}
          onKeyDown={(event) => move(event, index)}
        >
          {name}
          {name === "Recorder" && model.isRecording.value && <span class="recording" />}
        </button>
      ))}
    </div>
  );
}

function Splitter({ width, resize }: { width: number; resize: (width: number) => void }) {
  const nudge = ({ key }: KeyboardEvent) => {
    if (key === "ArrowLeft") resize(width + WIDTH.step);
    if (key === "ArrowRight") resize(width - WIDTH.step);
  };
  return (
    <div
      class="splitter"
      role="separator"
      aria-label="Width of the tools"
      aria-orientation="vertical"
      aria-valuemin={WIDTH.least}
      aria-valuemax={WIDTH.most}
      aria-valuenow={width}
      tabIndex={0}
      onKeyDown={nudge}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (currentTarget.hasPointerCapture(pointerId)) resize(innerWidth - clientX);
      }}
    />
  );
}

/** Hidden panels stay mounted: a recording and a half-typed command outlast a change of tab. */
export function SidePanel({ model }: { model: Model }): JSX.Element {
  const [width, setWidth] = useState(Number(recall("localStorage", "width")) || WIDTH.usual);
  const resize = (wanted: number) => {
    const allowed = Math.round(Math.min(WIDTH.most, Math.max(WIDTH.least, wanted)));
    setWidth(allowed);
    remember("localStorage", "width", String(allowed));
  };
  return (
    <aside class="side" hidden={!model.panel.value} style={{ "--width": `${width}px` }}>
      <Tabs model={model} />
      {Object.entries(PANELS).map(([name, Content]) => (
        <section
          key={name}
          id={`panel-${name}`}
          class="panel"
          role="tabpanel"
          aria-labelledby={`tab-${name}`}
          hidden={model.panel.value !== name}
        >
          <Content model={model} />
        </section>
      ))}
      <Splitter width={width} resize={resize} />
    </aside>
  );
}
