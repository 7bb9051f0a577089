import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { codeName } from "../../../../proto/hey/codes.js";
import { formatReply } from "../../../../proto/hey/output.js";
import { messageOf } from "../../common/failures.js";
import { commandWords } from "./completion.js";
import type { Model } from "./model.js";
import { Prompt } from "./prompt.js";
import { Scroller } from "./scroller.js";

interface Answer {
  output: string;
  isFailure?: boolean;
  invoked?: string[];
}

type Entry = { key: number; line: string } & Partial<Answer>;

const ENTRIES_KEPT = 200;
const EXAMPLES = ["count Window", "get Title of Window 0", "getsuites Window 0"];

async function ask(model: Model, line: string): Promise<Answer> {
  try {
    const { reply, invoked } = await model.session.hey(commandWords(line));
    const output = formatReply(reply).trimEnd();
    return { output, invoked: invoked.map(({ what }) => codeName(what)) };
  } catch (error) {
    return { output: messageOf(error), isFailure: true };
  }
}

function Welcome({ run }: { run: (line: string) => void }) {
  return (
    <div class="hint">
      <p>
        Script this session in hey’s words. <kbd>Tab</kbd> completes, and <kbd>↑</kbd> recalls.
      </p>
      {EXAMPLES.map((line) => (
        <button key={line} class="example" onClick={() => run(line)}>
          {line}
        </button>
      ))}
    </div>
  );
}

export function Console({ model }: { model: Model }): JSX.Element {
  const [entries, setEntries] = useState<Entry[]>([]);
  const count = useRef(0);
  const run = (line: string) => {
    if (line.trim() === "clear") return setEntries([]);
    const key = ++count.current;
    setEntries((old) => [...old.slice(1 - ENTRIES_KEPT), { key, line }]);
    void ask(model, line).then((answer) =>
      setEntries((old) => old.map((each) => (each.key === key ? { ...each, ...answer } : each))),
    );
  };
  return (
    <>
      <Scroller label="Replies" announces>
        {entries.length === 0 && <Welcome run={run} />}
        {entries.map(({ key, line, output = "…", isFailure, invoked = [] }) => (
          <div key={key} class="exchange">
            <p class="command">{line}</p>
            <pre class={isFailure ? "refused" : undefined}>{output}</pre>
            {invoked.length > 0 && <p class="sent">invoked {invoked.join(", ")}</p>}
          </div>
        ))}
      </Scroller>
      <Prompt model={model} onEnter={run} />
    </>
  );
}
