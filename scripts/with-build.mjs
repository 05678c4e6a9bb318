// Usage: with-build.mjs [COMMAND...]   Brings the packages up to date, then runs the command.
import { run, setUp } from "./workspace.mjs";

const [command, ...words] = process.argv.slice(2);
setUp("./packages/*");
if (command) process.exitCode = run(command, words, { stdio: "inherit" }).status ?? 1;
