// The little that is needed of a test runner, from the context that it passes to a test.
import type { Failure } from "./stack.js";

interface VitestContext {
  task: {
    name: string;
    fullTestName?: string;
    file: { filepath: string };
    result?: { state: string; errors?: Failure[] };
  };
  onTestFinished: (listener: () => Promise<void>) => void;
}

interface NodeContext {
  name: string;
  fullName?: string;
  filePath?: string;
  error?: unknown;
  after(listener: () => Promise<void>): void;
}

/** The argument that vitest or node:test gives to a test, or to `beforeEach`. */
export type TestContext = VitestContext | NodeContext;

export interface RunningTest {
  readonly title: string;
  readonly file: string | undefined;
  /** The listener gets what the test failed with, which the runner has yet to print. */
  onEnd(listener: (failure: Failure | undefined) => Promise<void>): void;
}

function vitestTest(context: VitestContext): RunningTest {
  const { task } = context;
  const failure = () => (task.result?.state === "fail" ? task.result.errors?.at(-1) : undefined);
  return {
    title: task.fullTestName ?? task.name,
    file: task.file.filepath,
    onEnd: (listener) => context.onTestFinished(() => listener(failure())),
  };
}

function nodeTest(context: NodeContext): RunningTest {
  // It wraps what the test threw. A timeout has nothing to wrap, and its cause is a bare text.
  const failure = (): Failure | undefined => {
    const { error } = context;
    if (!(error instanceof Error)) return undefined;
    if (error.cause instanceof Error) return error.cause;
    return (error.cause = Object.assign(new Error(error.message), { stack: error.message }));
  };
  return {
    title: context.fullName ?? context.name,
    file: context.filePath ?? process.argv[1],
    onEnd: (listener) => context.after(() => listener(failure())),
  };
}

export function testOf(context: TestContext): RunningTest {
  const given = Object(context) as object;
  if ("onTestFinished" in given) return vitestTest(given as VitestContext);
  if ("after" in given) return nodeTest(given as NodeContext);
  throw new TypeError(`Pass the test's context first: test("…", (t) => openSession(t, …)).`);
}
