// The SQL.
import type Database from "libsql";
import { attempt, type Connection } from "./sqlite-file.js";
import { type Entry, HEAD, type Write } from "./store.js";

/** One statement is a transaction in itself, and costs half as much as BEGIN, writes and COMMIT. */
const ROWS_PER_STATEMENT = 16;
const RECORD_COLUMNS = 3;

// Text is read as bytes, since the driver aborts the process on damaged UTF-8.
const bytes = (...columns: string[]) =>
  columns.map((column) => `CAST(${column} AS BLOB) AS ${column}`).join(", ");
const ENTRY = `SELECT ${bytes("id", "name", "signature", "about", "damage")}, created_at FROM sessions`;

type Bytes = ArrayBuffer | Uint8Array;
type EntryRow = Record<"id" | "name" | "signature" | "about", Bytes> & {
  damage: Bytes | null;
  created_at: number;
};

const utf8 = new TextDecoder();

export class Tables {
  readonly #db: Connection;
  readonly #statements = new Map<string, Database.Statement>();
  readonly #upserts: Database.Statement[] = [];

  constructor(db: Connection) {
    this.#db = db;
  }

  find(reference: string): Entry | undefined {
    const sql = `${ENTRY} WHERE sessions.id = ?1 OR sessions.name = ?1`;
    const row = this.#use(sql, (statement) => statement.get([reference]) as EntryRow | undefined);
    return row && this.#entryOf(row);
  }

  list(signature: string | undefined): Entry[] {
    const rows =
      signature === undefined
        ? this.#all<EntryRow>(`${ENTRY} ORDER BY rowid`)
        : this.#all<EntryRow>(`${ENTRY} WHERE sessions.signature = ? ORDER BY rowid`, signature);
    return rows.map((row) => this.#entryOf(row));
  }

  names(): string[] {
    const sql = "SELECT CAST(json_group_array(name) AS BLOB) AS names FROM sessions";
    const { names } = this.#use(sql, (statement) => statement.get() as { names: Bytes });
    return JSON.parse(utf8.decode(names)) as string[];
  }

  read(id: string): Map<string, string> {
    const sql = `SELECT ${bytes("key", "value")} FROM records WHERE session = ?`;
    const rows = this.#all<{ key: Bytes; value: Bytes }>(sql, id);
    return new Map(rows.map(({ key, value }) => [utf8.decode(key), utf8.decode(value)]));
  }

  /** All of them or none. */
  write(writes: readonly Write[]): void {
    const rows: string[] = [];
    const steps: [sql: string, ...values: unknown[]][] = [];
    for (const { lease, description, records, damage, end } of writes) {
      const id = lease.session;
      if (end === "remove") {
        steps.push(["DELETE FROM sessions WHERE id = ?", id]);
        steps.push(["DELETE FROM records WHERE session = ?", id]);
        continue;
      }
      if (description) {
        const { name, signature, createdAt, about } = description;
        const sql = "INSERT INTO sessions VALUES (?, ?, ?, ?, ?, NULL)";
        steps.push([sql, id, name, signature, createdAt, about]);
      }
      if (damage) steps.push(["UPDATE sessions SET damage = ? WHERE id = ?", damage, id]);
      for (const [key, value] of records ?? []) {
        if (value !== undefined) rows.push(id, key, value);
        else steps.push(["DELETE FROM records WHERE session = ? AND key = ?", id, key]);
      }
    }
    const most = ROWS_PER_STATEMENT * RECORD_COLUMNS;
    if (steps.length === 0 && rows.length <= most) return this.#upsert(rows);
    this.#transact(() => {
      for (const [sql, ...values] of steps) this.#use(sql, (statement) => statement.run(values));
      for (let at = 0; at < rows.length; at += most) this.#upsert(rows.slice(at, at + most));
    });
  }

  #transact(work: () => void): void {
    this.#db.exec("BEGIN");
    try {
      work();
      this.#db.exec("COMMIT");
    } catch (error) {
      // Some failures have rolled back already.
      attempt(this.#db, "ROLLBACK");
      throw error;
    }
  }

  #upsert(values: string[]): void {
    const count = values.length / RECORD_COLUMNS;
    if (count === 0) return;
    const statement = (this.#upserts[count] ??= this.#db.prepare(
      `INSERT INTO records VALUES ${Array(count).fill("(?, ?, ?)").join(", ")}
       ON CONFLICT DO UPDATE SET value = excluded.value`,
    ));
    statement.run(values);
  }

  #entryOf(row: EntryRow): Entry {
    const id = utf8.decode(row.id);
    return {
      id,
      name: utf8.decode(row.name),
      signature: utf8.decode(row.signature),
      createdAt: row.created_at,
      ephemeral: false,
      about: utf8.decode(row.about),
      head: this.#headOf(id),
      damage: row.damage ? utf8.decode(row.damage) : undefined,
    };
  }

  /** A damaged page of one session's must not spoil the list of all. */
  #headOf(id: string): string | undefined {
    const sql = `SELECT ${bytes("value")} FROM records WHERE session = ? AND key = '${HEAD}'`;
    try {
      const row = this.#use(sql, (each) => each.get([id]) as { value: Bytes } | undefined);
      return row && utf8.decode(row.value);
    } catch {
      return undefined;
    }
  }

  #all<Row>(sql: string, ...values: string[]): Row[] {
    return this.#use(sql, (statement) => statement.all(values) as Row[]);
  }

  #use<T>(sql: string, work: (statement: Database.Statement) => T): T {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.#db.prepare(sql)));
    return work(statement);
  }
}
