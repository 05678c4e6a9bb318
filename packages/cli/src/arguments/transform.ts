import { type Command, Option } from "commander";
import type { TransformOptions } from "../commands/transform";
import type { Step } from "../transform/step";
import { addInputOptions, addOutputOptions, addWritingOptions, type Finish, INPUT_HELP, withExamples } from "./shared";
import { parseAngle, parseFactor, parseMeters, parsePosition, parseShift, wholeNumber } from "./values";

const OPERATIONS: [flags: string, description: string, parse: (word: string) => Step][] = [
  [
    "--translate <distance,bearing>",
    "move, as in 250m,90 or 2km,NE",
    (word) => ({ name: "translate", ...parseShift(word) }),
  ],
  ["--rotate <degrees>", "turn clockwise around the origin", (word) => ({ name: "rotate", degrees: parseAngle(word) })],
  [
    "--scale <factor>",
    "scale from the origin, elevations too",
    (word) => ({ name: "scale", factor: parseFactor(word) }),
  ],
  ["--flip", "swap longitude and latitude", () => ({ name: "flip" })],
  ["--rewind", "wind rings as RFC 7946 asks, and lines clockwise", () => ({ name: "rewind" })],
  [
    "--truncate [decimals]",
    "round coordinates (default: 6 decimals)",
    (word) => ({ name: "truncate", decimals: wholeNumber(0, 15)(word) }),
  ],
  ["--clean", "remove repeated and needless positions", () => ({ name: "clean" })],
  [
    "--simplify <distance>",
    "thin lines, straying no further than this",
    (word) => ({ name: "simplify", meters: parseMeters(word) }),
  ],
  ["--to-mercator", "project to Web Mercator metres", () => ({ name: "to-mercator" })],
  ["--to-wgs84", "from Web Mercator back to degrees", () => ({ name: "to-wgs84" })],
  ["--within <file>", "keep the points inside this file's polygons", (path) => ({ name: "within", path })],
];

export function addTransform(program: Command, finish: Finish): void {
  const steps: Step[] = [];
  const command = program
    .command("transform")
    .summary("move, turn, scale, simplify, project or filter")
    .description(
      "Apply operations in the order given, keeping times, sensors and metadata. The output keeps the input's format.",
    )
    .argument("<input>", INPUT_HELP)
    .action(async (input: string, options: TransformOptions) =>
      finish(await (await import("../commands/transform")).transform(input, steps, options)),
    )
    .optionsGroup("Operations:");
  for (const [flags, description, parse] of OPERATIONS) {
    // The parser runs once for each use of an option, in the order of the command line.
    const option = new Option(flags, description).argParser((word) => steps.push(parse(word)));
    command.addOption(option);
    if (option.optional)
      command.on(`option:${option.name()}`, (word: string | null) => word === null && steps.push(parse("6")));
  }
  command
    .option("--origin <lon,lat>", "for --rotate and --scale (default: the file's centroid)", parsePosition)
    .optionsGroup("Options:");
  withExamples(addInputOptions(addWritingOptions(addOutputOptions(command))), [
    "geoferry transform ride.gpx --simplify 5m --truncate 5 -o small.gpx",
    "geoferry transform grid.json --translate 250m,90 --rotate 15 -o moved.json",
    "geoferry transform stations.csv --within district.geojson -o inside.gpx",
    "geoferry transform ride.gpx --to-mercator -o ride.geojson",
  ]);
}
