// The ESLint rule that keeps each folder to the folders it may know. docs/architecture.md says why.
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");
const session = (...folders) => folders.map((folder) => `services/session/${folder}`);

/** The first folder that holds a file rules it. `packages` lists the only ones allowed. */
const rules = [
  { folder: "proto/", may: [], packages: ["protobufjs"] },
  { folder: "services/session/kit/", may: ["proto/"], packages: [] },
  { folder: "services/session/apps/", may: [], packages: ["behest/kit"] },
  { folder: "services/session/store/", may: ["proto/"] },
  {
    folder: "services/session/sessions/",
    may: ["proto/", ...session("kit/host.", "kit/index.", "store/")],
  },
  { folder: "services/session/api/", may: ["proto/", ...session("sessions/")] },
  { folder: "services/session/", may: ["proto/", "services/renderer/"] },
  { folder: "services/renderer/", may: ["proto/"] },
  { folder: "clients/sdk/", may: ["proto/"] },
  { folder: "clients/testing/", may: ["proto/", "clients/sdk/", ...session("index.")] },
  { folder: "clients/", may: ["proto/", "clients/sdk/"], own: /^clients\/[^/]+\// },
];

const relative = (file) => path.relative(root, file).replaceAll(path.sep, "/");

function mayImport(rule, file, source) {
  if (!source.startsWith(".")) {
    if (rule.packages) return rule.packages.some((name) => `${source}/`.startsWith(`${name}/`));
    return !/^behest(\/|$)/.test(source);
  }
  const target = relative(path.resolve(root, path.dirname(file), source));
  const own = rule.own?.exec(file)[0] ?? rule.folder;
  return [own, ...rule.may].some((folder) => target.startsWith(folder));
}

export const layers = {
  meta: { type: "problem", messages: { crossed: "{{folder}} may not import {{source}}." } },
  create(context) {
    const file = relative(context.filename);
    const rule = rules.find(({ folder }) => file.startsWith(folder));
    const check = ({ source }) => {
      if (!rule || typeof source?.value !== "string" || mayImport(rule, file, source.value)) return;
      const data = { folder: rule.folder, source: source.value };
      context.report({ node: source, messageId: "crossed", data });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
