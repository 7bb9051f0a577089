#!/usr/bin/env node
import "../dist/commands/hey.js";
