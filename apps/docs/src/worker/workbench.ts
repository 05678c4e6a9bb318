import { GeoferryError, trackStats } from "@geoferry/core";
import { addDistanceMarkers, isImageOverlay, isTrack } from "@geoferry/geotool-format";
import { hillRide } from "../examples/hill-ride";
import type { Box, Conversion, MarkerView, OutputFormat, Report, ShownIssue } from "../model";
import { convert } from "./convert";
import { type Drawable, drawableOf } from "./drawable";
import { metadataFacts, textOf } from "./facts";
import { IssueList, QUIET } from "./issues";
import { markersIn } from "./markers";
import { isImageOf, type Placement, placeImages } from "./overlays";
import { profileOf } from "./profile";
import { readSource, type Source } from "./read-source";
import { shapesOf } from "./shapes";
import { statisticsFacts } from "./statistics";

const MAX_FILE_BYTES = 200e6;

interface Opened {
  source: Source;
  drawable: Drawable;
  /** With the distance markers that were asked for. */
  marked: Drawable;
  intervalMeters?: number;
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size <= MAX_FILE_BYTES) return new Uint8Array(await file.arrayBuffer());
  const message = "The playground opens files of up to 200 MB. The command streams GPX of any size.";
  throw new GeoferryError([{ severity: "error", code: "limit-exceeded", message }]);
}

function checkDegrees({ box, offGlobeCount }: Drawable, to: OutputFormat): void {
  if (box || offGlobeCount === 0 || to === "geojson" || to === "csv") return;
  const message = "This format needs degrees of longitude and latitude. See geoferry transform --flip and --to-wgs84.";
  throw new GeoferryError([{ severity: "error", code: "out-of-range", message }]);
}

function describe({ source, drawable }: Opened, fileName: string): Report["content"] {
  const { layer, box } = drawable;
  const stats = trackStats(layer, QUIET);
  return {
    format: source.format,
    title: textOf(layer.name) || fileName,
    scene: {
      box,
      shapes: shapesOf(drawable),
      profile: profileOf(drawable, stats.distanceMeters ?? 0),
      hasTrack: layer.features.some(isTrack),
    },
    statistics: statisticsFacts(layer, stats),
    metadata: metadataFacts(layer.metadata),
    isValid: source.isValid,
  };
}

/** Holds the open file and does all the work on it, away from the page's thread. */
export class Workbench {
  #opened?: Opened;

  async open(file: File): Promise<Report> {
    this.#opened = undefined;
    const issues = new IssueList();
    const bytes = await issues.attempt(() => bytesOf(file));
    const content = await issues.attempt(() => {
      if (!bytes) return undefined;
      const source = readSource(bytes, file.name, issues.onIssue);
      const drawable = drawableOf(source);
      this.#opened = { source, drawable, marked: drawable };
      return describe(this.#opened, file.name);
    });
    return { fileName: file.name, byteCount: file.size, issues: issues.list(bytes), content };
  }

  /** Gives the reason if the interval is refused, and then the markers are those of the file. */
  async setMarkerInterval(intervalMeters: number | undefined): Promise<ShownIssue[]> {
    const opened = this.#opened;
    if (!opened) return [];
    const { drawable } = opened;
    const issues = new IssueList();
    Object.assign(opened, { marked: drawable, intervalMeters: undefined });
    await issues.attempt(() => {
      if (intervalMeters === undefined) return;
      const layer = addDistanceMarkers(drawable.layer, { intervalMeters, ...QUIET });
      Object.assign(opened, { marked: { ...drawable, layer }, intervalMeters });
    });
    return issues.list();
  }

  markersIn(box: Box, zoom: number): MarkerView {
    return this.#opened ? markersIn(this.#opened.marked, box, zoom) : { markers: [], hiddenCount: 0 };
  }

  /** `added` are those of the images that came just now, and so deserve a word if they have no place. */
  async placeImages(images: File[], added: File[]): Promise<Placement> {
    const drawable = this.#opened?.drawable;
    const { overlays = [], notices = [] } = drawable ? await placeImages(drawable, images) : {};
    const features = drawable?.layer.features.filter(isImageOverlay) ?? [];
    const unused = added.filter((file) => !features.some((feature) => isImageOf(feature, file)));
    const hints = unused.map(({ name }) => `${name} is shown once you open a layer whose overlay names it.`);
    return { overlays, notices: [...notices, ...hints] };
  }

  async convert(to: OutputFormat): Promise<Conversion> {
    const opened = this.#opened;
    const issues = new IssueList();
    const file = await issues.attempt(() => {
      if (!opened) return undefined;
      checkDegrees(opened.drawable, to);
      return convert(opened.source, to, opened.intervalMeters, { onIssue: issues.onIssue });
    });
    return { file, issues: issues.list() };
  }

  hillRide(fileName: string, pointCount: number): File {
    return new File([hillRide(pointCount)], fileName);
  }
}
