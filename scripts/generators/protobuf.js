// Static protobufjs modules and their types, from the .proto files.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { pbjs } from "protobufjs-cli";
import { root, sourceFiles } from "../project.js";

// A client that only scripts does not load the drawing commands, so there are two modules.
const drawingFiles = ["proto/drawing.proto", "proto/frames.proto"];
const protoFiles = sourceFiles().filter((file) => file.endsWith(".proto"));
const modules = {
  wire: protoFiles.filter((file) => !drawingFiles.includes(file)),
  drawing: protoFiles.filter((file) => drawingFiles.includes(file)),
};

const leftOut = ["create", "verify", "convert", "delimited", "typeurl", "service"];
const flags = ["--target", "static-module", "--wrap", "esm", "--dts", "--force-number"];

export default async function generate() {
  const scratch = mkdtempSync(path.join(tmpdir(), "behest-proto-"));
  const output = {};
  try {
    for (const [name, files] of Object.entries(modules)) {
      if (files.length === 0) continue;
      await promisify(pbjs.main)([
        ...flags,
        ...leftOut.map((part) => `--no-${part}`),
        ...["--root", `behest-${name}`, "--out", path.join(scratch, `${name}.js`)],
        ...files.map((file) => path.join(root, file)),
      ]);
      for (const file of [`${name}.js`, `${name}.d.ts`]) {
        output[`proto/generated/${file}`] = readFileSync(path.join(scratch, file), "utf8");
      }
    }
  } finally {
    rmSync(scratch, { recursive: true });
  }
  return output;
}
