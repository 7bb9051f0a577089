// Every test of the dashboard runs from this file, so that they share one browser and one server.
import { describe } from "vitest";
import { describeInChromium } from "../support/browser.js";
import { useServer } from "../support/server.js";
import { accessTests } from "./access.js";
import { accessibilityTests } from "./accessibility.js";
import { inputTests } from "./input.js";
import { networkTests } from "./network.js";
import { pageTests } from "./pages.js";
import { recorderTests } from "./recorder.js";
import { Rig } from "./rig.js";
import { screenTests } from "./screen.js";

describeInChromium("the dashboard", (newPage) => {
  const rig = new Rig(useServer(), newPage);
  describe("screen", () => screenTests(rig));
  describe("input", () => inputTests(rig));
  describe("accessibility tree", () => accessibilityTests(rig));
  describe("pages", () => pageTests(rig));
  // Each command of a replayed script is a process.
  describe("recorder", { timeout: 90_000 }, () => recorderTests(rig));
  describe("network", () => networkTests(rig));
  describe("access", () => accessTests(rig));
});
