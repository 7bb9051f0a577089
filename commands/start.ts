// `npm start`: serves, opens a session of each app, and says what to try.
import { complain, print } from "../clients/cli/output.js";
import { Client, type CreatedSession, type CreateParams } from "../clients/sdk/index.js";
import { DEFAULT_PORT } from "../proto/protocol.js";
import type { Server, ServerOptions } from "../services/session/index.js";
import { serveCommand } from "./serve.js";

async function openSessions(client: Client): Promise<CreatedSession[]> {
  const apps = await client.apps();
  const wanted: CreateParams[] = apps.map((app) => ({
    app,
    name: app.charAt(0).toUpperCase() + app.slice(1),
  }));
  const taken = new Set((await client.sessions()).map(({ name }) => name));
  const missing = wanted.filter(({ name = "" }) => !taken.has(name));
  return Promise.all(missing.map((params) => client.createSession({ ...params, ephemeral: true })));
}

async function welcome({ url }: Server, { token }: ServerOptions): Promise<void> {
  const client = new Client({ url, token });
  const sessions = await openSessions(client).finally(() => client.close());
  const isDefault = url === `http://127.0.0.1:${DEFAULT_PORT}`;
  const menu = "of Menu File of MenuBar of Window 0";
  print(`Open sessions: ${sessions.map(({ name }) => name).join(", ")}
See and use them at ${url}

In another terminal, try:
${isDefault ? "" : `\n  export BEHEST_URL=${url}`}
  npx hey Editor get Label of MenuItem 0 ${menu}
  npx behest tree Editor
  curl ${url}/v1/sessions/Editor/hey -H 'content-type: text/plain' -d 'do MenuItem New ${menu}'

Ctrl+C stops the server.`);
}

try {
  await serveCommand(welcome).name("npm start --").parseAsync();
} catch (error) {
  complain("behest", error);
  process.exit(1);
}
