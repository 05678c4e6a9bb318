import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { addConvert } from "./commands/convert";
import { EXIT, Failure } from "./failure";
import { printError } from "./terminal/print";

/** Runs one command line and gives its exit code. */
export async function run(words: string[]): Promise<number> {
  let exitCode: number = EXIT.success;
  const program = new Command("geoferry")
    .description("Carries GPS data between GPX and GeoJSON, and says when anything is lost.")
    .version(version)
    .exitOverride()
    .showHelpAfterError("(add --help for the options and examples)")
    .addHelpText("after", "\nExamples:\n  geoferry convert ride.gpx -o ride.geojson\n  geoferry help convert");
  const finish = (code: number): void => {
    exitCode = code;
  };
  addConvert(program, finish);

  try {
    await program.parseAsync(words, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongUsage;
    if (!(error instanceof Failure)) throw error;
    printError(`geoferry: ${error.message}`);
    return error.exitCode;
  }
}
