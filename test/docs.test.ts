// The manual is true: its examples run, its links lead somewhere, and it leaves nothing out.
import { existsSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { clientCommands } from "../clients/cli/index.js";
import { rendererCommand } from "../commands/renderer.js";
import { serveCommand } from "../commands/serve.js";
import { operations } from "../services/session/sessions/operations/index.js";
import { moduleFrom, sectionsWithFragments } from "./support/manual-fragments.js";
import { makeProject, Stage } from "./support/manual-stage.js";
import { type Block, docs, examplesOf, manual, readPage } from "./support/manual.js";
import { root } from "./support/programs.js";
import { useServer } from "./support/server.js";

const isFragment = ({ language, section }: Block) =>
  /^[jt]s$/.test(language) && sectionsWithFragments.includes(section);
const isVitestSuite = (block: Block) => !isFragment(block) && block.code.includes('from "vitest"');

describe("the examples", () => {
  // Pages change the same sample sessions, so each has a server of its own.
  for (const page of manual) {
    const blocks = examplesOf(page).filter((block) => !isFragment(block) && !isVitestSuite(block));
    if (blocks.length === 0) continue;
    test.concurrent(`of ${page.file} run`, { timeout: 120_000 }, async ({ onTestFinished }) => {
      const stage = await Stage.open();
      onTestFinished(() => stage.close());
      for (const block of blocks) if (block.language !== "sh") await stage.runBlock(block);
      await stage.runShell(blocks.filter(({ language }) => language === "sh"));
    });
  }
});

/** Its tests join this run, which spares starting another. */
async function importSuite(code: string) {
  const folder = makeProject();
  const file = path.join(folder, "example.ts");
  writeFileSync(file, code);
  await import(file).finally(() => rmSync(folder, { recursive: true }));
}

const examples = manual.flatMap(examplesOf);

describe.for(examples.filter(isVitestSuite))("the suite at $place", ({ code }) =>
  importSuite(code),
);

describe.for(sectionsWithFragments)("the code of %s", (section) => {
  const blocks = examples.filter((block) => block.section === section && isFragment(block));
  if (blocks.length === 0) throw new Error(`${section} has no code.`);
  const codes = blocks.map(({ code }) => code);
  return importSuite(moduleFrom(section, codes));
});

describe("links", () => {
  function resolves(from: string, link: string): boolean {
    const [name, anchor] = link.split("#");
    const file = name ? path.join(path.dirname(from), name) : from;
    return (
      existsSync(path.join(root, file)) && (!anchor || readPage(file).anchors.includes(anchor))
    );
  }

  test("each one leads to a file, and to a heading in it", () => {
    const broken = manual.flatMap(({ file, links }) =>
      links
        .filter((link) => !/^\w+:/.test(link) && !resolves(file, link))
        .map((link) => `${file}: ${link}`),
    );
    expect(broken).toEqual([]);
  });

  test("the README's table has every page", () => {
    const [, table] = readPage("README.md").text.split("\n## Documentation\n");
    expect(docs.map(({ file }) => file).filter((file) => !table.includes(`(${file})`))).toEqual([]);
  });
});

describe("the reference", () => {
  const context = useServer();
  const missingFrom = (file: string, names: string[]) => {
    const { text } = readPage(file);
    return [...new Set(names)].filter((name) => !new RegExp(`[\`\\s]${name}(?![\\w-])`).test(text));
  };

  test("has every command and flag", () => {
    const commands = [serveCommand(), rendererCommand(), ...clientCommands()];
    const names = commands.flatMap((command) => [
      `behest ${command.name()}`,
      ...command.options.map(({ long }) => long),
    ]);
    expect(missingFrom("docs/commands.md", names)).toEqual([]);
  });

  test("has every route", () => {
    const routes = Object.keys(context.server.app.swagger().paths).map((route) =>
      route
        .replace("/v1/sessions/{session}", "S")
        .replace(/\/\{.*/, "")
        .replace(/^\/wd\/.*/, "/wd"),
    );
    expect(missingFrom("docs/http.md", routes)).toEqual([]);
  });

  test("has every operation of the WebSocket", () => {
    const names = Object.keys(operations).map((name) => `${name}\``);
    expect(missingFrom("docs/websocket.md", names)).toEqual([]);
  });
});
