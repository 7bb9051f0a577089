// `npm start`: serves, opens a session of each app, and says what to try.
import { complain, print } from "../clients/cli/output.js";
import { Client } from "../clients/sdk/index.js";
import { DEFAULT_PORT } from "../proto/protocol.js";
import type { Server, ServerOptions } from "../services/session/index.js";
import { serveCommand } from "./serve.js";

/** They are ephemeral, so each start is a fresh one. A stored session keeps a name that it has. */
async function openSessions(client: Client): Promise<string[]> {
  const taken = new Set((await client.sessions()).map(({ name }) => name));
  const open = async (app: string) => {
    const name = app.charAt(0).toUpperCase() + app.slice(1);
    if (taken.has(name)) return name;
    const session = await client.createSession({ app, name, ephemeral: true });
    // A watched session does not expire.
    session.on("ended", () => undefined);
    return name;
  };
  return Promise.all((await client.apps()).map(open));
}

async function welcome({ url }: Server, { token }: ServerOptions): Promise<void> {
  const names = await openSessions(new Client({ url, token }));
  const isDefault = url === `http://127.0.0.1:${DEFAULT_PORT}`;
  const menu = "of Menu File of MenuBar of Window 0";
  print(`Open sessions: ${names.join(", ")}
See and use them at ${url}

In another terminal, try:
${isDefault ? "" : `\n  export BEHEST_URL=${url}`}
  npx hey Editor get Label of MenuItem 0 ${menu}
  npx behest tree Editor
  curl ${url}/v1/sessions/Editor/hey -d 'do MenuItem New ${menu}'

Ctrl+C stops the server.`);
}

try {
  await serveCommand(welcome).name("npm start --").parseAsync();
} catch (error) {
  complain("behest", error);
  process.exit(1);
}
