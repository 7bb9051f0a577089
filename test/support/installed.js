// The programs that npm does not install. It is plain JavaScript, since the benchmark uses it too.
import { accessSync, constants } from "node:fs";
import path from "node:path";

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The full path of the first of a requirement's programs that is on PATH. */
export function findProgram({ programs }) {
  const folders = (process.env.PATH ?? "").split(path.delimiter).filter(Boolean);
  return programs
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find(isExecutable);
}

export const adviceOn = ({ programs, install }) =>
  `${programs[0]} is not on PATH. Install it with: ${install}`;

export const CHROMIUM = {
  programs: ["chromium", "chromium-browser", "google-chrome"],
  install: "sudo apt install chromium",
  // It must talk to nothing but our own servers.
  args: [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ],
};

/** Chromium without its own windows and toolbars, which opens a page much faster. */
export const HEADLESS_SHELL = {
  programs: ["chromium-headless-shell"],
  install: "sudo apt install chromium-headless-shell",
};
