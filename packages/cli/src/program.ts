import { Command, CommanderError } from "commander";
import { version } from "../package.json";
import { addConvert } from "./arguments/convert";
import { addFix, addInfo, addValidate } from "./arguments/inspect";
import { addLayer } from "./arguments/layer";
import { withExamples } from "./arguments/shared";
import { addTransform } from "./arguments/transform";
import { EXIT, Failure } from "./failure";
import { beQuiet, printableLines, printFailure, writeStandardError } from "./terminal/print";
import { clearProgress } from "./terminal/progress";

function createProgram(): Command {
  const program = new Command("geoferry")
    .description(
      "Carries GPS data between GPX, GeoJSON and GeoTool layers, and says when anything is lost. It also reads KML, KMZ, TCX and CSV.",
    )
    .version(version)
    .exitOverride()
    .showHelpAfterError("(add --help for the options and examples)")
    .configureOutput({
      // The names that a shell expands are not the user's own words.
      writeErr: (text) => writeStandardError(printableLines(text)),
      writeOut: (text) => process.stdout.on("error", () => {}).write(text),
    })
    .hook("preAction", (_, command) => {
      if (command.opts().quiet) beQuiet();
    });
  return withExamples(program, [
    "geoferry convert ride.gpx -o ride.geojson",
    "geoferry convert export/ --out-dir converted/ --to gpx",
    "geoferry info ride.gpx",
    "geoferry help convert",
  ]);
}

/** Runs one command line and gives its exit code. */
export async function run(words: string[]): Promise<number> {
  let exitCode: number = EXIT.success;
  const program = createProgram();
  for (const add of [addConvert, addInfo, addValidate, addFix, addTransform, addLayer]) {
    add(program, (code) => {
      exitCode = code;
    });
  }

  try {
    await program.parseAsync(words, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.wrongUsage;
    if (!(error instanceof Failure)) throw error;
    printFailure(error.message);
    return error.exitCode;
  } finally {
    clearProgress();
  }
}
