import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { Recorder } from "../../recorder/recorder.js";
import { sdkTest } from "../../recorder/sdk-test.js";
import { shellScript } from "../../recorder/shell-script.js";
import type { Recording } from "../../recorder/steps.js";
import { download } from "../files.js";
import { Tool } from "../icons.js";
import { copy } from "../toasts.js";
import type { Model } from "./model.js";
import { Scroller } from "./scroller.js";

const FORMATS = {
  "hey script": { write: shellScript, extension: "sh" },
  "SDK test": { write: sdkTest, extension: "test.mjs" },
};

type Format = keyof typeof FORMATS;

function Line({ text }: { text: string }) {
  const parts = text.split(/("(?:[^"\\]|\\.)*"|(?<!\\)'[^']*')/);
  return (
    <span>{parts.map((part, index) => (index % 2 === 1 ? <i key={index}>{part}</i> : part))}</span>
  );
}

function useRecorder(model: Model): [Recording | undefined, () => void] {
  const [recording, setRecording] = useState<Recording>();
  const recorder = useRef<Recorder | undefined>(undefined);
  useEffect(() => model.on("behest-input", (action) => recorder.current?.hear(action)), [model]);
  const toggle = () => {
    const running = recorder.current;
    recorder.current = running ? undefined : new Recorder(() => model.view.handle, setRecording);
    if (running) {
      void running.finish().then((finished) => {
        setRecording(finished);
        model.isRecording.value = false;
      });
    } else {
      setRecording({ steps: [], checks: [] });
      model.isRecording.value = true;
    }
  };
  return [recording, toggle];
}

export function RecorderPanel({ model }: { model: Model }): JSX.Element {
  const [recording, toggle] = useRecorder(model);
  const [format, setFormat] = useState<Format>("hey script");
  const [info, isRecording] = [model.info.value, model.isRecording.value];
  const { write, extension } = FORMATS[format];
  const script = recording && info ? write(recording, info) : "";
  const save = () => download(`${info?.name ?? ""}.${extension}`, new Blob([script]));
  return (
    <>
      <div class="bar">
        <button class="record" disabled={!isRecording && !model.canChange.value} onClick={toggle}>
          <span class={isRecording ? "stop" : "dot"} />
          {isRecording ? "Stop" : "Record"}
        </button>
        <div class="segments" role="radiogroup" aria-label="Format">
          {(Object.keys(FORMATS) as Format[]).map((name) => (
            <label key={name}>
              <input
                type="radio"
                name="format"
                checked={name === format}
                onChange={() => setFormat(name)}
              />
              {name}
            </label>
          ))}
        </div>
        <Tool
          icon="copy"
          label="Copy the script"
          disabled={!script}
          onClick={() => copy(script, "the script")}
        />
        <Tool icon="download" label="Download the script" disabled={!script} onClick={save} />
      </div>
      <Scroller label="Recording">
        {script ? (
          <pre class="script">
            {script.split(/(?<=\n)/).map((line, index) => (
              <Line key={index} text={line} />
            ))}
          </pre>
        ) : (
          <p class="hint">
            Press Record and use the screen. What you do becomes a script that names objects, so it
            still runs when windows move or grow.
          </p>
        )}
      </Scroller>
    </>
  );
}
