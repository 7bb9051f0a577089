import { signal } from "@preact/signals";
import { Client, type CreateParams, type SessionInfo } from "../../../sdk/index.js";
import { isRefusal, messageOf } from "../../common/failures.js";
import { base, pageOf } from "../address.js";
import { askForToken, token } from "../token.js";
import { leaveWarnings } from "../warnings.js";

/** The server has no feed of its sessions, so a page that shows asks again this often. */
const REFRESH_MS = 2000;

/** The server's sessions and apps, as the list shows them. */
export class Directory {
  readonly client = new Client({ url: base, token: token.value, reconnectTimeout: 0 });
  readonly sessions = signal<SessionInfo[] | undefined>(undefined);
  readonly apps = signal<string[]>([]);
  readonly isOffline = signal(false);
  readonly isCreating = signal(false);
  /** Why the last session could not be made. */
  readonly failure = signal<string | undefined>(undefined);

  /** Returns the way to stop. */
  follow(): () => void {
    const refresh = () => void (document.hidden || this.refresh());
    const timer = setInterval(refresh, REFRESH_MS);
    document.addEventListener("visibilitychange", refresh);
    void this.refresh();
    return () => {
      clearInterval(timer);
      document.removeEventListener("visibilitychange", refresh);
      this.client.close();
    };
  }

  async refresh(): Promise<void> {
    try {
      const [sessions, apps] = await Promise.all([this.client.sessions(), this.client.apps()]);
      this.sessions.value = sessions.toSorted((a, b) => b.createdAt.localeCompare(a.createdAt));
      this.apps.value = apps;
      this.isOffline.value = false;
    } catch (error) {
      if (isRefusal(error)) askForToken(messageOf(error));
      else this.isOffline.value = true;
    }
  }

  openApp(app: string): void {
    void this.#open(app, () => ({ app }));
  }

  openFile(file: File): void {
    void this.#open(file.name, async () => ({
      bytes: new Uint8Array(await file.arrayBuffer()),
      fileName: file.name,
    }));
  }

  async #open(what: string, source: () => CreateParams | Promise<CreateParams>): Promise<void> {
    this.isCreating.value = true;
    this.failure.value = undefined;
    try {
      const { id, warnings } = await this.client.createSession(await source());
      leaveWarnings(id, warnings);
      location.assign(pageOf(id));
    } catch (error) {
      this.failure.value = `${what} did not open. ${messageOf(error)}`;
    } finally {
      this.isCreating.value = false;
    }
  }
}
