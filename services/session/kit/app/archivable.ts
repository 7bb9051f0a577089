import { BMessage } from "../../../../proto/message.js";
import { instantiateAs } from "../archive/instantiate.js";
import { writeArchive } from "../archive/write.js";
import { made } from "../describe/build.js";
import { classOf, type KitClass } from "../describe/class-info.js";
import { type ClassDescription, describe } from "../describe/description.js";
import { scriptName } from "../describe/state.js";
import * as t from "../describe/types.js";
import { MEMBERS_KEY } from "../desktop/change-feed.js";
import type { Desktop } from "../desktop/desktop.js";
import {
  answerScript,
  messengerType,
  refuseMessage,
  resolveStep,
  suitesReply,
} from "../scripting/answer.js";
import { suitesOf } from "../scripting/class-suites.js";
import { findRow } from "../scripting/find.js";
import type { Member } from "../scripting/paths.js";
import { addSuites } from "../scripting/replies.js";
import { nameOrLabel } from "../scripting/request.js";

/**
 * The root of the kit: an object that has a description, an owner, and a voice in scripts.
 * It is part of a session, and has an id, while its owners lead up to the application.
 */
export class BArchivable {
  static readonly description: ClassDescription = describe<BArchivable>({
    name: "BArchivable",
    doc: "The root of every class that scripts can address.",
    abstract: true,
    rows: [
      { name: "Id", usage: "Its number in the session.", type: t.int32, get: (self) => self.id() },
      { name: "Class", usage: "Its class.", type: t.string, get: (self) => classOf(self).name },
      { name: "Messenger", usage: "Its address.", type: messengerType, get: (self) => self },
      { name: "Suites", usage: "The suites that it answers.", get: suitesReply },
      findRow,
    ],
  });

  #id = 0;
  #desktop: Desktop | undefined;
  #owner: BArchivable | null = null;
  #owned: Set<BArchivable> | undefined;

  constructor() {
    made.objects++;
  }

  /** Makes an object of this class from its archive. Null if the archive names another class. */
  static instantiate<T extends KitClass>(this: T, archive: BMessage): T["prototype"] | null {
    return instantiateAs(this, archive);
  }

  /** Writes it into a message, and returns that. A shallow archive leaves out what it owns. */
  archive(into = new BMessage(), deep = true): BMessage {
    writeArchive(this, into, deep);
    return into;
  }

  /** 0 until it first joins a session. */
  id(): number {
    return this.#id;
  }

  /** For the object table, when a stored session comes back. */
  setId(id: number): void {
    this.#id = id;
  }

  desktop(): Desktop | undefined {
    return this.#desktop;
  }

  owner(): BArchivable | null {
    return this.#owner;
  }

  /** Whether a container may take it: nothing owns it, or the application only holds it. */
  isFree(): boolean {
    return !this.#owner || this.#owner === this.#desktop?.app();
  }

  /** For containers: call it before anything else changes, as it may refuse. */
  setOwner(owner: BArchivable | null): void {
    if (owner === this.#owner) return;
    const desktop = owner?.desktop();
    if (desktop !== this.#desktop) desktop?.objects.admit(this.#size());
    for (const each of [this.#owner, owner])
      each?.desktop()?.changes.noteChanged(each, MEMBERS_KEY);
    if (this.#owner) this.#owner.#owned?.delete(this);
    this.#owner = owner;
    if (owner) (owner.#owned ??= new Set()).add(this);
    this.joinDesktop(desktop);
  }

  countOwned(): number {
    return this.#owned?.size ?? 0;
  }

  /** Whether `other` is this object or belongs to it, at any depth. */
  encloses(other: BArchivable | null): boolean {
    while (other && other !== this) other = other.#owner;
    return other === this;
  }

  protected joinDesktop(desktop: Desktop | undefined): void {
    if (desktop === this.#desktop) return;
    this.#desktop?.objects.remove(this);
    this.#desktop = desktop;
    if (desktop) this.#id = desktop.objects.add(this);
    for (const object of this.#owned ?? []) object.joinDesktop(desktop);
  }

  #size(): number {
    let size = 1;
    for (const object of this.#owned ?? []) size += object.#size();
    return size;
  }

  /** What it owns, in order, with the step that reaches each. */
  ownedMembers(): Member[] {
    return classOf(this).owned.flatMap(([key, property]): Member[] => {
      const held = property.get?.(this);
      if (!property.collection) {
        return held ? [{ object: held as BArchivable, property: scriptName(key) }] : [];
      }
      const { item } = property.collection;
      return (held as BArchivable[]).map((object, index) => {
        return { object, property: item, index, name: nameOrLabel(object) };
      });
    });
  }

  /** Every mutation ends here, with the key of the property that it changed. */
  changed(key?: string): void {
    this.#desktop?.changes.noteChanged(this, key);
    this.#desktop?.objects.touch(this);
  }

  /** Takes a message from the queue. */
  takeFromQueue(message: BMessage): unknown {
    return this.messageReceived(message);
  }

  messageReceived(message: BMessage): void {
    if (!answerScript(this, message)) refuseMessage(this, message);
  }

  /**
   * Returns itself to claim the message, or pops the specifier and returns the object that it
   * names, or replies and returns null.
   */
  resolveSpecifier(
    message: BMessage,
    _index: number,
    specifier: BMessage,
    _form: number,
    _property: string,
  ): BArchivable | null {
    return resolveStep(this, message, specifier);
  }

  getSupportedSuites(reply: BMessage): void {
    addSuites(reply, suitesOf(this).suites);
  }
}
