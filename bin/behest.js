#!/usr/bin/env node
import "../dist/commands/behest.js";
