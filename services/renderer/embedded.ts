import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import { BadDrawingError, type Renderer, type RenderRequest } from "../../proto/drawing.js";
import { encodeRequest } from "./wire.js";
import type { WorkerAnswer } from "./worker.js";

interface Job {
  readonly resolve: (images: Uint8Array[]) => void;
  readonly reject: (error: Error) => void;
}

interface Thread {
  readonly worker: Worker;
  /** Oldest first, as the answers come. */
  readonly jobs: Job[];
}

/** Paints on a thread of its own, which starts on first use and again after it has died. */
export class EmbeddedRenderer implements Renderer {
  #thread: Thread | undefined;
  #closed = false;

  async render(request: RenderRequest): Promise<Uint8Array[]> {
    return this.renderEncoded(encodeRequest(request));
  }

  /** Takes the bytes of a `RenderRequest`. */
  renderEncoded(request: Uint8Array): Promise<Uint8Array[]> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw new Error("The renderer is closed.");
      const { worker, jobs } = (this.#thread ??= this.#start());
      const bytes = new Uint8Array(request);
      worker.postMessage(bytes, [bytes.buffer]);
      jobs.push({ resolve, reject });
      worker.ref();
    });
  }

  /** Ends the thread, failing the requests that it holds. The next request starts another. */
  async stopThread(): Promise<void> {
    const worker = this.#thread?.worker;
    this.#thread = undefined;
    await worker?.terminate();
  }

  close(): Promise<void> {
    this.#closed = true;
    return this.stopThread();
  }

  #start(): Thread {
    // The compiled file is named even when this one runs from source, as it does under test.
    const file = createRequire(import.meta.url).resolve("#dist/services/renderer/worker.js");
    const thread: Thread = { worker: new Worker(file, { execArgv: [] }), jobs: [] };
    const { worker, jobs } = thread;
    const end = (cause?: unknown) => {
      if (this.#thread === thread) this.#thread = undefined;
      const error = new Error("The renderer's thread has stopped.", { cause });
      for (const job of jobs.splice(0)) job.reject(error);
    };
    worker.on("error", end).on("exit", () => end());
    worker.on("message", (answer: WorkerAnswer) => {
      const job = jobs.shift();
      if (jobs.length === 0 && this.#thread === thread) worker.unref();
      if ("images" in answer) job?.resolve(answer.images);
      else if ("refusal" in answer) job?.reject(new BadDrawingError(answer.refusal));
      else job?.reject(new Error("The renderer failed to paint.", { cause: answer.failure }));
    });
    return thread;
  }
}
