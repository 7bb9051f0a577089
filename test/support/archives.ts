// Opens archives and exports as a session would, and compares what comes of them.
import { flattenMessage, unflattenMessage } from "../../proto/codecs/flat/index.js";
import { BMessage } from "../../proto/message.js";
import {
  buildApplication,
  documentFromArchive,
  exportArchive,
  exportDocument,
  finish,
} from "../../services/session/kit/host.js";
import { launch } from "./kit.js";

export function openArchive(archive: BMessage) {
  const { document, warnings } = documentFromArchive(archive, "Untitled");
  const ui = launch(() => buildApplication(document, (line) => warnings.push(line)));
  return Object.assign(ui, { warnings });
}

export const documentOf = (desktop) => finish(exportDocument(desktop));

/** Opens a session's export, once that has been through the bytes of a file. */
export const reopened = {
  archive: (ui) => openArchive(unflattenMessage(flattenMessage(finish(exportArchive(ui.desktop))))),
  document(ui) {
    const document = JSON.parse(JSON.stringify(documentOf(ui.desktop)));
    const warnings: string[] = [];
    const copy = launch(() => buildApplication(document, (line) => warnings.push(line)));
    return Object.assign(copy, { warnings });
  },
};

/** Each object of the tree by its specifier, with a specifier in place of every id. */
export function flatTree(ui) {
  const nodes: { id: number; specifier: string }[] = [];
  const visit = ({ children, ...node }) => {
    nodes.push({ ...node, classes: undefined } as never);
    children.forEach(visit);
  };
  visit(ui.tree());
  const specifiers = new Map(nodes.map(({ id, specifier }) => [id, specifier]));
  const text = JSON.stringify(nodes, (key, value) =>
    key === "id" ? specifiers.get(value) : value,
  );
  return Object.fromEntries(JSON.parse(text).map((node) => [node.specifier, node]));
}

/** An archive written by hand. A whole number is an int32, and four numbers in a list are a rect. */
export function archiveOf(className: string | string[], fields = {}): BMessage {
  const message = new BMessage();
  for (const [name, given] of Object.entries({ class: className, ...fields })) {
    const isRect = name === "_frame" || name === "_trect";
    for (const value of isRect ? [given] : [given].flat()) {
      if (isRect) message.addRect(name, value as never);
      else if (typeof value === "string") message.addString(name, value);
      else if (typeof value === "boolean") message.addBool(name, value);
      else if (typeof value === "number") message.addInt32(name, value);
      else message.addMessage(name, value);
    }
  }
  return message;
}
