// Finds the archive in a file: a flattened message, or one resource of a `.rsrc` file.
import { isFlattenedMessage, unflattenMessage } from "../../../proto/codecs/flat/index.js";
import { isResourceFile, readResources, type Resource } from "../../../proto/codecs/rsrc.js";
import { B_BAD_DATA, B_BAD_VALUE, B_NAME_NOT_FOUND } from "../../../proto/constants/status.js";
import type { BMessage } from "../../../proto/message.js";
import { StatusError } from "../../../proto/status.js";
import { listNames, nearest } from "../../../proto/suggest.js";
import { isArchive, printable } from "../kit/host.js";
import { ProblemError } from "./problem.js";

export interface FoundArchive {
  readonly archive: BMessage;
  /** Its resource's name, if it has one. */
  readonly name?: string;
}

const MOST_LISTED = 100;
/** Archives that programs keep beside their windows, and that hold none. */
const PICTURES = ["BBitmap", "BPicture", "BShape", "BCursor"];

export function isBeFile(bytes: Uint8Array): boolean {
  return isResourceFile(bytes) || isFlattenedMessage(bytes);
}

/** `wanted` is a resource's name or id. It may be left out where the file has one archive. */
export function findArchive(bytes: Uint8Array, wanted?: string | number): FoundArchive {
  if (!isBeFile(bytes)) {
    throw new StatusError(
      B_BAD_DATA,
      "The archive is neither a flattened BMessage nor a .rsrc file.",
    );
  }
  if (!isResourceFile(bytes)) {
    if (wanted === undefined) return { archive: unflattenMessage(bytes) };
    throw new StatusError(B_BAD_VALUE, 'The file is one message, so it has no "resource" to pick.');
  }
  const all = readResources(bytes);
  const archives = all.filter(mayBeInterface);
  const { data, name } = wanted === undefined ? only(archives, all) : pick(wanted, archives, all);
  return { archive: unflattenMessage(data), name: name || undefined };
}

/** A damaged message counts, so that opening it names the damage and other resources still open. */
function mayBeInterface({ data }: Resource): boolean {
  if (!isFlattenedMessage(data)) return false;
  try {
    const message = unflattenMessage(data);
    return isArchive(message) && !PICTURES.includes(message.findString("class") ?? "");
  } catch (error) {
    if (error instanceof StatusError) return true;
    throw error;
  }
}

function listed(resources: readonly Resource[]): string {
  const labels = resources.map(({ id, name }) => (name ? `${printable(name)} (${id})` : `${id}`));
  return listNames(labels, MOST_LISTED);
}

function only(archives: readonly Resource[], all: readonly Resource[]): Resource {
  const [first, second] = archives;
  if (first && !second) return first;
  if (first) {
    const advice = 'Pick one by its name or id, with "resource" or --resource';
    const reason = `The file holds ${archives.length} archives. ${advice}: ${listed(archives)}.`;
    throw new StatusError(B_BAD_VALUE, reason);
  }
  const has = all.length > 0 ? `Its resources are: ${listed(all)}.` : "It has no resources.";
  throw new StatusError(B_BAD_DATA, `The file holds no archived window or view. ${has}`);
}

function pick(
  wanted: string | number,
  archives: readonly Resource[],
  all: readonly Resource[],
): Resource {
  const word = String(wanted);
  const among = (resources: readonly Resource[]): Resource | undefined =>
    resources.find(({ name }) => name === wanted) ?? resources.find(({ id }) => `${id}` === word);
  const found = among(archives) ?? among(all);
  if (found && isFlattenedMessage(found.data)) return found;

  const names = archives.map(({ name }) => name);
  const guess = found ? undefined : nearest(word, names);
  const sentences = [
    found ? `The resource "${word}" is not an archive.` : `No resource ${JSON.stringify(wanted)}.`,
    ...(guess ? [`Did you mean "${printable(guess)}"?`] : []),
    archives.length > 0 ? `The file's archives are: ${listed(archives)}.` : "The file has none.",
  ];
  throw new ProblemError(B_NAME_NOT_FOUND, sentences.join(" "), { status: 400 });
}
