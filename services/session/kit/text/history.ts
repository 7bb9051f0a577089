import { byteLength } from "./characters.js";

/** Text that came or went at a byte offset. */
export interface Edit {
  readonly isInsertion: boolean;
  readonly offset: number;
  readonly text: string;
  readonly bytes: number;
}

export type Selection = readonly [anchor: number, caret: number];

/** What one undo takes back. */
export interface Step {
  readonly edits: Edit[];
  readonly before: Selection;
  after: Selection;
}

/** Steps of one kind become one, for as long as the caret is not moved between them. */
export type Run = "typing" | "erasing";

export type Direction = "undo" | "redo";

const MOST_STEPS = 500;
/** The latest step is kept whatever its size. */
const MOST_BYTES = 4 * 2 ** 20;

export function editOf(isInsertion: boolean, offset: number, text: string): Edit {
  return { isInsertion, offset, text, bytes: byteLength(text) };
}

/** Two edits as one, where the second carries on from the first. */
function merged(first: Edit, second: Edit): Edit | undefined {
  if (first.isInsertion !== second.isInsertion) return undefined;
  const bytes = first.bytes + second.bytes;
  const follows = second.offset === first.offset + (first.isInsertion ? first.bytes : 0);
  if (follows) return { ...first, text: first.text + second.text, bytes };
  const precedes = !first.isInsertion && second.offset + second.bytes === first.offset;
  return precedes ? { ...second, text: second.text + first.text, bytes } : undefined;
}

const sizeOf = ({ edits }: Step): number => edits.reduce((sum, { bytes }) => sum + bytes, 0);

/** The steps that a text view can undo and redo. */
export class History {
  readonly #steps: Record<Direction, Step[]> = { undo: [], redo: [] };
  #run: Run | undefined;

  has(direction: Direction): boolean {
    return this.#steps[direction].length > 0;
  }

  record(step: Step, run?: Run): void {
    const latest = this.#steps.undo.at(-1);
    if (run && run === this.#run && latest) extend(latest, step);
    else this.#push(step);
    this.#steps.redo = [];
    this.#run = run;
  }

  endRun(): void {
    this.#run = undefined;
  }

  /** Takes back the latest step. `revert` returns the step that it made to do so. */
  travel(direction: Direction, revert: (step: Step) => Step): void {
    const step = this.#steps[direction].pop();
    this.endRun();
    if (step) this.#steps[direction === "undo" ? "redo" : "undo"].push(revert(step));
  }

  #push(step: Step): void {
    const steps = this.#steps.undo;
    steps.push(step);
    let bytes = steps.reduce((sum, each) => sum + sizeOf(each), 0);
    while (steps.length > MOST_STEPS || (bytes > MOST_BYTES && steps.length > 1))
      bytes -= sizeOf(steps.shift() as Step);
  }
}

function extend(step: Step, { edits, after }: Step): void {
  for (const edit of edits) {
    const last = step.edits.at(-1);
    const both = last && merged(last, edit);
    if (both) step.edits[step.edits.length - 1] = both;
    else step.edits.push(edit);
  }
  step.after = after;
}
