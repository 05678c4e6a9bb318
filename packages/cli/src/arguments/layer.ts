import { type Command, Option } from "commander";
import type { GridOptions, TimesOptions, TrackOptions } from "../commands/layer";
import type { OverlayOptions } from "../commands/overlay";
import { addTimeline, labelRange } from "./layer-values";
import { addInputOptions, addOutputOptions, type Finish, INPUT_HELP, withExamples } from "./shared";
import { parseAngle, parseCorners, parseMeters, parsePosition } from "./values";

const TRACK_EXAMPLE = "geoferry layer track course.gpx --every 500m -o course.json";
const GRID_EXAMPLE = "geoferry layer grid --origin 16.3698,48.2101 --cell 30m -o grid.json";
const OVERLAY_EXAMPLE =
  'geoferry layer overlay plan.png -o plan.json \\\n    --corners "16.35,48.22 16.37,48.22 16.37,48.21 16.35,48.21"';
const TIMES_EXAMPLE =
  'geoferry layer times course.json -o timed.json \\\n    --timeline "First runner=9:00@0,11:10@42.2"';

function subcommand(layer: Command, name: string, summary: string, description: string): Command {
  return layer
    .command(name)
    .summary(summary)
    .description(description)
    .option("--name <text>", "the name of the layer in GeoTool");
}

function addTrack(layer: Command, finish: Finish): void {
  const command = subcommand(
    layer,
    "track",
    "a course with distance markers",
    "Make a layer of a course, with a marker at every interval along each track.",
  )
    .argument("<input>", INPUT_HELP)
    .addOption(
      new Option("--every <distance>", "the interval of the markers").argParser(parseMeters).default(1000, "1km"),
    )
    .action(async (input: string, options: TrackOptions) =>
      finish(await (await import("../commands/layer")).track(input, options)),
    );
  withExamples(addInputOptions(addOutputOptions(command)), [
    TRACK_EXAMPLE,
    "geoferry layer track course.kml -o markers.ov2",
  ]);
}

function addGrid(layer: Command, finish: Finish): void {
  const command = subcommand(
    layer,
    "grid",
    "a search grid of square cells",
    "Make a layer with a labelled marker for each cell of a grid.",
  )
    .requiredOption("--origin <lon,lat>", "the marker of the first cell, at the top left", parsePosition)
    .requiredOption("--cell <distance>", "the side of a cell, such as 30m", parseMeters)
    .option("--bearing <degrees>", "where the top points, clockwise from north (default: 0)", parseAngle)
    .option("--columns <range>", "labels or a count (default: A-J)", labelRange("A"))
    .option("--rows <range>", "labels or a count (default: 1-10)", labelRange("1"))
    .option("--color <color>", 'the colour of the labels, such as "#d00000"')
    .action(async (options: GridOptions) => finish(await (await import("../commands/layer")).grid(options)));
  withExamples(addOutputOptions(command), [
    GRID_EXAMPLE,
    "geoferry layer grid --origin -73.98,40.77 --cell 50m --bearing 29 \\\n    --columns A-F --rows 1-20 -o park.json",
  ]);
}

function addOverlay(layer: Command, finish: Finish): void {
  const description =
    "Make a layer that shows an image between four corners, and the stretched PNG beside it. Given a layer instead, generate the images of its overlays again.";
  const command = subcommand(layer, "overlay", "an image on the map", description)
    .argument("<input>", "a PNG or JPEG image, or a layer with overlays")
    .option(
      "--corners <corners>",
      "lon,lat of the image's top left, top right, bottom right and bottom left, in quotes",
      parseCorners,
    )
    .action(async (input: string, options: OverlayOptions) =>
      finish(await (await import("../commands/overlay")).overlay(input, options)),
    );
  withExamples(addOutputOptions(command), [OVERLAY_EXAMPLE, "geoferry layer overlay plan.json -o plan.json --force"]);
}

function addTimes(layer: Command, finish: Finish): void {
  const command = subcommand(
    layer,
    "times",
    "passing times on distance markers",
    "Add to each distance marker when the first runner, or anybody else, passes it.",
  )
    .argument("<input>", "a layer with distance markers, or a course")
    .option("--timeline <title=time@km,...>", "one timeline; repeat it for more", addTimeline)
    .option("--timelines <file>", "JSON: [{title, waypoints: [[hour, km], ...]}]")
    .action(async (input: string, options: TimesOptions) =>
      finish(await (await import("../commands/layer")).times(input, options)),
    );
  withExamples(addInputOptions(addOutputOptions(command)), [
    TIMES_EXAMPLE,
    "geoferry layer times course.json --timelines timelines.json -o timed.json",
  ]);
}

export function addLayer(program: Command, finish: Finish): void {
  const layer = program
    .command("layer")
    .summary("make GeoTool layers: track, grid, overlay, times")
    .description("Make GeoTool layers.");
  for (const add of [addTrack, addGrid, addOverlay, addTimes]) add(layer, finish);
  withExamples(layer, [TRACK_EXAMPLE, GRID_EXAMPLE, OVERLAY_EXAMPLE, TIMES_EXAMPLE]);
}
