// The thread of an EmbeddedRenderer. It answers each request in the order of arrival.
import { parentPort } from "node:worker_threads";
import { BadDrawingError } from "../../proto/drawing.js";
import { renderNow } from "./direct.js";
import { decodeRequest } from "./wire.js";

export type WorkerAnswer = { images: Uint8Array[] } | { refusal: string } | { failure: unknown };

function answer(bytes: Uint8Array): WorkerAnswer {
  try {
    // A small Buffer is a view of a shared pool, all of which a message would carry.
    return { images: renderNow(decodeRequest(bytes)).map((image) => new Uint8Array(image)) };
  } catch (error) {
    return error instanceof BadDrawingError ? { refusal: error.message } : { failure: error };
  }
}

parentPort?.on("message", (bytes: Uint8Array) => parentPort?.postMessage(answer(bytes)));
