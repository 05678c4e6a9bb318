#!/usr/bin/env node
import { loadMain } from "./load-main";

const { main } = loadMain();
main.run(process.argv.slice(2)).then((exitCode) => {
  process.exitCode = exitCode;
});
