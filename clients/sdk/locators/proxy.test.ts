// Be's suites answer many of the same names as the descriptions. These sweeps show that a proxy gets
// the described value whichever of the two answers.
import { expect, test } from "vitest";
import { useServer } from "../../../test/support/server.js";
import { BMessage, Locator } from "../index.js";

const server = useServer();
const nodesOf = (node) => [node, ...node.children.flatMap(nodesOf)];
const capitalised = (key) => key[0].toUpperCase() + key.slice(1);

/** A handle on one object of each class in the gallery, with its node of the tree. */
async function specimens() {
  const session = await server.client.createSession({ app: "gallery", ephemeral: true });
  await session.hey("create Alert with text=Hello");
  const nodes = nodesOf(await session.tree()).filter((node) => /^B[A-Z]/.test(node.class));
  const firsts = new Map(nodes.toReversed().map((node) => [node.class, node]));
  const handleOf = (node) => session.locate(`Object ${node.id}`).handle();
  return Promise.all([...firsts.values()].map(async (node) => [await handleOf(node), node]));
}

const getterOf = (handle, key) =>
  handle[key in Locator.prototype ? `get${capitalised(key)}` : key].bind(handle);

function comparable(value) {
  if (Array.isArray(value)) return value.map(comparable);
  if (value instanceof BMessage) return expect.anything();
  return value instanceof Locator ? expect.objectContaining(value.toJSON()) : value;
}

test("every getter gives what the tree shows", async () => {
  const all = await specimens();
  expect(all.length).toBeGreaterThan(20);
  for (const [handle, node] of all) {
    const read = async (key) => [key, comparable(await getterOf(handle, key)())];
    const state = Object.fromEntries(await Promise.all(Object.keys(node.state).map(read)));
    // Be's Hidden is true inside anything hidden too.
    if (!node.visible && state.hidden) state.hidden = node.state.hidden;
    // A divider that follows its label is null in the tree, and a place for a script.
    if (node.state.divider === null) state.divider = null;
    expect.soft(node.state, node.class).toEqual(state);
  }
});

test("every setter takes what its getter gave, and changes nothing", async () => {
  for (const [handle, node] of await specimens()) {
    for (const key of Object.keys(node.state)) {
      const [get, set] = [getterOf(handle, key), handle[`set${capitalised(key)}`]?.bind(handle)];
      if (!set) continue;
      const before = await get();
      await expect.soft(set(before), `${node.class}.${key}`).resolves.toBeUndefined();
      expect
        .soft(`${JSON.stringify(await get())}`, `${node.class}.${key}`)
        .toBe(JSON.stringify(before));
    }
  }
});
