// `behest/testing`: a fresh session for each test, and assertions that wait.
export type { TimeoutOptions } from "./assertions/claim.js";
export type { SentOptions } from "./assertions/messages.js";
export type { ScreenshotOptions } from "./assertions/screenshots.js";
export { type Assertions, type Expect, expect, type BehestMatchers, matchers } from "./expect.js";
export {
  fixtures,
  openSession,
  type SessionFixtures,
  type TestClient,
  testClient,
} from "./fixture.js";
export type { TestContext } from "./runner.js";
export type { ServerChoice } from "./server.js";
export { type Source, type Template, template } from "./sources.js";
export { treeText } from "./tree-text.js";
