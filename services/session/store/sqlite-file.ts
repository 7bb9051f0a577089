// Opens and closes the database in a data folder, and puts its failures into words.
import { mkdirSync } from "node:fs";
import path from "node:path";
import Database from "libsql";
import {
  B_BAD_DATA,
  B_BUSY,
  B_DEVICE_FULL,
  B_FILE_ERROR,
} from "../../../proto/constants/status.js";
import { StatusError } from "../../../proto/status.js";
import { checkFormat, FORMAT_VERSION } from "./store.js";

export type Connection = Database.Database;

const DATABASE_FILE = "sessions.db";

const SQLITE_BUSY = 5;
const SQLITE_IOERR = 10;
const SQLITE_CORRUPT = 11;
const SQLITE_FULL = 13;
const SQLITE_NOTADB = 26;

const SCHEMA = `
  BEGIN;
  CREATE TABLE sessions (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL UNIQUE,
    signature TEXT NOT NULL,
    created_at INTEGER NOT NULL,
    about TEXT NOT NULL,
    damage TEXT
  );
  CREATE INDEX sessions_by_signature ON sessions (signature);
  CREATE TABLE records (
    session TEXT NOT NULL,
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    PRIMARY KEY (session, key)
  );
  PRAGMA user_version = ${FORMAT_VERSION};
  COMMIT;`;

export function openDatabase(folder: string): Connection {
  let db: Connection | undefined;
  try {
    // The records hold whatever users have typed, passwords included.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    db = new Database(path.join(folder, DATABASE_FILE));
    // The system frees this lock however the process ends, so it is never stale.
    db.exec("PRAGMA busy_timeout = 250; PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT");
    const { user_version: format } = db.prepare("PRAGMA user_version").get() as {
      user_version: number;
    };
    checkFormat(format, `The data folder ${folder}`);
    db.exec("PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
    db.exec("PRAGMA wal_autocheckpoint = 4000; PRAGMA journal_size_limit = 33554432");
    if (format === 0) db.exec(SCHEMA);
    return db;
  } catch (error) {
    if (db) release(db);
    throw failureOf(error, folder);
  }
}

/** Leaves one file, with the log folded into it. */
export function closeDatabase(db: Connection): void {
  attempt(db, "PRAGMA journal_mode = DELETE");
  release(db);
}

/** libsql keeps a connection, and so its lock, until its statements have been garbage-collected. */
function release(db: Connection): void {
  attempt(db, "PRAGMA locking_mode = NORMAL; SELECT count(*) FROM sqlite_schema");
  db.close();
}

/** For tidying up after a failure, when another failure would add nothing. */
export function attempt(db: Connection, sql: string): boolean {
  try {
    db.exec(sql);
    return true;
  } catch {
    return false;
  }
}

export function failureOf(cause: unknown, folder: string): StatusError {
  if (cause instanceof StatusError) return cause;
  const { rawCode = 0, message } = cause as { rawCode?: number; message: string };
  const failure = (status: number, detail: string) =>
    new StatusError(status, `The data folder ${folder} ${detail}`, { cause });
  switch (rawCode & 0xff) {
    case SQLITE_BUSY:
      return failure(B_BUSY, "is in use by another server. Stop that one, or pick another --data.");
    // A quota or a limit on file size comes as an I/O error.
    case SQLITE_FULL:
    case SQLITE_IOERR:
      return failure(B_DEVICE_FULL, `is on a disk that is full or failing (${message}).`);
    case SQLITE_CORRUPT:
    case SQLITE_NOTADB:
      return failure(B_BAD_DATA, `has a damaged ${DATABASE_FILE} (${message}).`);
    default:
      return failure(B_FILE_ERROR, `cannot be used (${message}). Pick another with --data.`);
  }
}
