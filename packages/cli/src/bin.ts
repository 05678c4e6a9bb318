#!/usr/bin/env node
import { run } from "./program";

process.exitCode = await run(process.argv.slice(2));
