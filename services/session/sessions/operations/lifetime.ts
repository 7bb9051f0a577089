// Making, finding and ending sessions.
import { extended } from "../../../../proto/extended.js";
import type { SessionInfo } from "../../../../proto/protocol.js";
import type { Summary } from "../session.js";
import { inSlices } from "../slices.js";
import { sourceFrom } from "../sources.js";
import type { Caller, Operation, ServerContext } from "./operation.js";
import * as s from "./schemas.js";

const infoMembers = {
  id: s.text(),
  name: s.text(),
  signature: s.text(),
  app: s.text("The hosted application that it runs, if any."),
  ephemeral: s.boolean,
  createdAt: s.text(),
  lastEvent: s.count,
  url: s.text("The base of its routes."),
  dashboardUrl: s.text(),
  access: {
    enum: ["operator", "control", "view"],
    description: "What the token that asked may do.",
  },
};
const info = s.record(infoMembers, ["id", "name", "signature", "url"]);

export function infoOf(session: Summary, { baseUrl, grant }: Caller): SessionInfo {
  const { id, name, app, ephemeral, createdAt } = session.identity;
  return {
    id,
    name,
    signature: session.signature,
    app,
    ephemeral,
    createdAt: new Date(createdAt).toISOString(),
    lastEvent: session.events.last,
    url: `${baseUrl}/v1/sessions/${id}`,
    dashboardUrl: `${baseUrl}/sessions/${id}`,
    access: grant.access,
  };
}

export const create: Operation<"create", ServerContext> = {
  summary: "Make a session",
  access: "operator",
  params: s.record({
    name: s.text("Must be free. A name that the server picks gets a suffix on a clash."),
    ephemeral: s.boolean,
    document: { type: ["object", "string"], description: "A document, or its JSON or YAML text." },
    app: s.text("The name of a hosted application."),
    archive: s.bytes("A flattened Be archive, or a .rsrc file."),
    resource: { type: ["string", "integer"], description: "In a .rsrc file, a name or an id." },
    bytes: s.bytes("A file's content, in whatever encoding it was saved."),
    fileName: s.text("The file that the source came from, as a name for the session."),
  }),
  result: s.record({
    ...infoMembers,
    controlToken: s.text(),
    viewToken: s.text(),
    warnings: s.list(s.text()),
  }),
  unrepeatable: true,
  async run(params, { registry, apps, caller }) {
    registry.checkRoom();
    const read = inSlices(sourceFrom(params, apps), registry.reading);
    const source = read instanceof Promise ? await read : read;
    const { session, ...rest } = await registry.open(source, params);
    return extended(infoOf(session, caller), rest);
  },
};

export const list: Operation<"list", ServerContext> = {
  summary: "List the sessions, oldest first",
  access: "operator",
  params: s.nothing,
  result: s.record({
    sessions: s.list(info),
    setAside: s.list(s.record({ id: s.text(), name: s.text(), detail: s.text("The damage.") })),
  }),
  reads: true,
  async run(_, { registry, storage, caller }) {
    const { sessions, setAside = [] } = (await storage?.list()) ?? { sessions: registry.all() };
    return {
      sessions: sessions.map((session) => infoOf(session, caller)),
      ...(setAside.length > 0 && { setAside }),
    };
  },
};

export const apps: Operation<"apps", ServerContext> = {
  summary: "List the hosted applications",
  access: "operator",
  params: s.nothing,
  result: s.record({ apps: s.list(s.record({ name: s.text() })) }),
  reads: true,
  run: (_, context) => ({ apps: [...context.apps.keys()].map((name) => ({ name })) }),
};

export const describe: Operation<"describe"> = {
  summary: "Describe a session",
  access: "view",
  params: s.nothing,
  result: info,
  reads: true,
  run: (_, { session, caller }) => session.request(() => infoOf(session, caller)),
};

export const share: Operation<"share"> = {
  summary: "Get a token that only reads and watches the session",
  access: "control",
  params: s.nothing,
  result: s.record({ viewToken: s.text() }),
  reads: true,
  run: (_, { session, authority }) => ({ viewToken: authority.share(session.identity) }),
};

export const close: Operation<"close"> = {
  summary: "End a session, without asking its application",
  access: "control",
  params: s.nothing,
  result: s.nothing,
  run: (_, { session }) =>
    session.request(() => {
      session.end("closed");
      return {};
    }),
};
