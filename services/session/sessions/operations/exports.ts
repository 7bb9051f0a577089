// A session as a file, which opens to the same tree.
import { Document, isScalar, visit } from "yaml";
import { flattenMessage } from "../../../../proto/codecs/flat/index.js";
import type { JsonObject } from "../../../../proto/json.js";
import { exportArchive, exportDocument } from "../../kit/host.js";
import type { Operation } from "./operation.js";
import * as s from "./schemas.js";
import { objectAt } from "./scripts.js";

export { documentSchema } from "../../kit/host.js";

export const archive: Operation<"archive"> = {
  summary: "Export the application, or one object, as a flattened Be archive",
  access: "view",
  params: s.record({ target: s.target }),
  result: s.record({ archive: s.bytes("The flattened message.") }),
  reads: true,
  run: ({ target }, { session }) =>
    session.request(async (turn) => {
      const message = await turn.pace(exportArchive(turn.desktop, objectAt(turn, target ?? [])));
      return { archive: flattenMessage(message) };
    }),
};

export const documentFormat: s.Schema = { enum: ["json", "yaml"] };

export const document: Operation<"document"> = {
  summary: "Export the session as a document",
  access: "view",
  params: s.record({ format: documentFormat }),
  result: s.record({
    document: { type: ["object", "string"], description: "With the format `yaml`, its text." },
  }),
  reads: true,
  run: ({ format }, { session }) =>
    session.request(async (turn) => {
      const exported = await turn.pace(exportDocument(turn.desktop));
      return { document: format === "yaml" ? toYaml(exported) : exported };
    }),
};

function toYaml(exported: JsonObject): string {
  // Quoting what YAML 1.1 would misread, such as `yes`, keeps the file right for every tool.
  const yaml = new Document(exported, { aliasDuplicateObjects: false, compat: "yaml-1.1" });
  visit(yaml, {
    Seq(_, list) {
      const isShort = list.items.length <= 4;
      list.flow = isShort && list.items.every(isScalar);
    },
  });
  return yaml.toString({ lineWidth: 0, flowCollectionPadding: false });
}
