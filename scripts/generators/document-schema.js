// The JSON Schema of documents, from the kit's class descriptions.
import { build } from "esbuild";
import { root } from "../project.js";

export default async function generate() {
  const { outputFiles } = await build({
    absWorkingDir: root,
    entryPoints: ["services/session/kit/host.ts"],
    bundle: true,
    format: "esm",
    write: false,
  });
  const source = Buffer.from(outputFiles[0].contents).toString("base64");
  const { documentSchema } = await import(`data:text/javascript;base64,${source}`);
  return { "schema/document.json": `${JSON.stringify(documentSchema(), null, 2)}\n` };
}
