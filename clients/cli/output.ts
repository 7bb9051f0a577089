let watchesPipe = false;

/** A reader that has had enough, such as `head`, is no error. */
export function write(data: string | Uint8Array): void {
  if (!watchesPipe) {
    watchesPipe = true;
    process.stdout.on("error", (error: NodeJS.ErrnoException) => {
      if (error.code !== "EPIPE") throw error;
      process.exit();
    });
  }
  process.stdout.write(data);
}

export function print(line: string): void {
  write(`${line}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

/** Keeps a session's text from steering the terminal. */
export function printable(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`,
  );
}

export function complain(command: string, error: unknown): void {
  const reason = error instanceof Error ? error.message : String(error);
  process.stderr.write(`${command}: ${reason.split("\n").map(printable).join("\n")}\n`);
}

/** Lines whose cells start in common columns. */
export function columns(rows: readonly (readonly string[])[]): string {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  }
  const lineOf = (row: readonly string[]) =>
    row.map((cell, index) => printable(cell).padEnd(widths[index] ?? 0)).join("  ");
  return rows.map((row) => lineOf(row).trimEnd()).join("\n");
}
