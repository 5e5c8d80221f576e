#!/usr/bin/env node
import { run } from "./run.js";

const status = await run(process.argv.slice(2));
// An application that failed to start may have left a timer or a socket behind.
if (status !== 0) process.stdout.write("", () => process.exit(status));
