import { homedir } from "node:os";
import path from "node:path";

/** Where this system has programs keep a user's data. */
export function defaultDataFolder(): string {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  if (XDG_DATA_HOME && path.isAbsolute(XDG_DATA_HOME)) return path.join(XDG_DATA_HOME, "behest");
  if (process.platform === "win32" && LOCALAPPDATA) return path.join(LOCALAPPDATA, "behest");
  const within = process.platform === "darwin" ? "Library/Application Support" : ".local/share";
  return path.join(homedir(), within, "behest");
}
