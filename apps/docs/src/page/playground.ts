import type { Remote } from "comlink";
import { shallowReactive } from "vue";
import type { Example } from "../examples/examples";
import {
  type Box,
  FORMATS,
  type MarkerView,
  type OutputFormat,
  type Overlay,
  type Report,
  type ShownIssue,
} from "../model";
import type { Workbench } from "../worker/workbench";
import { commandFor, isImage, outputName, save } from "./files";
import { WorkerLink } from "./worker-link";

export interface Download {
  name: string;
  isSaved: boolean;
  command: string;
  issues: ShownIssue[];
}

interface State {
  report?: Report;
  /** The title of the open example. */
  example: string;
  overlays: Overlay[];
  notices: string[];
  intervalMeters?: number;
  download?: Download;
  /** What the worker is doing. */
  activity: string;
}

/** What the page shows, and all that a user can do to it. */
export class Playground {
  readonly state = shallowReactive<State>({ example: "", overlays: [], notices: [], activity: "" });
  readonly #link = new WorkerLink();
  /** An image may come before its layer. */
  #images: File[] = [];
  #latestTask = 0;
  #latestOpening = 0;

  async openFiles(files: File[]): Promise<void> {
    const [file] = files.filter((one) => !isImage(one));
    if (file) return this.#open(`Reading ${file.name}`, "", async () => files);
    this.#images.push(...files);
    await this.#run("Placing the image", async (workbench) => {
      Object.assign(this.state, await workbench.placeImages(this.#images, files));
    });
  }

  openExample(example: Example): Promise<void> {
    return this.#open("Reading the example", example.title, example.files);
  }

  setMarkerInterval(intervalMeters: number | undefined): Promise<void> {
    this.state.intervalMeters = intervalMeters;
    return this.#run("Placing markers", async (workbench) => {
      const refusals = await workbench.setMarkerInterval(intervalMeters);
      this.state.notices = refusals.map(({ message }) => message);
      if (refusals.length > 0) this.state.intervalMeters = undefined;
    });
  }

  download(format: OutputFormat): Promise<void> {
    return this.#run(`Writing ${FORMATS[format].title}`, async (workbench) => {
      const { file, issues } = await workbench.convert(format);
      const { report, intervalMeters } = this.state;
      if (!report) return;
      const name = outputName(report.fileName, format);
      if (file) save(file, name);
      const command = commandFor(report.fileName, format, intervalMeters);
      this.state.download = { name, isSaved: file !== undefined, command, issues };
    });
  }

  readonly markersIn = (box: Box, zoom: number): Promise<MarkerView | undefined> =>
    this.#link.call((workbench) => workbench.markersIn(box, zoom)).catch(() => undefined);

  close(): void {
    this.#link.stop();
  }

  #open(activity: string, example: string, load: Example["files"]): Promise<void> {
    // Nobody waits for the work on the file before.
    if (this.state.activity) this.#link.stop();
    const opening = ++this.#latestOpening;
    Object.assign(this.state, { report: undefined, example, overlays: [], notices: [] });
    Object.assign(this.state, { intervalMeters: undefined, download: undefined });
    return this.#run(activity, async (workbench) => {
      const files = await load(workbench);
      const [file, ...others] = files.filter((one) => !isImage(one));
      if (!file || opening !== this.#latestOpening) return;
      const added = files.filter(isImage);
      if (!example) this.#images.push(...added);
      this.state.report = await workbench.open(file);
      const { overlays, notices } = await workbench.placeImages(example ? added : this.#images, added);
      if (others.length > 0) notices.push(`One file is open at a time, so only ${file.name} is shown.`);
      Object.assign(this.state, { overlays, notices });
    });
  }

  async #run(activity: string, work: (workbench: Remote<Workbench>) => Promise<void>): Promise<void> {
    const task = ++this.#latestTask;
    this.state.activity = activity;
    try {
      await this.#link.call(work);
    } catch (error) {
      this.state.notices = [`${activity} failed. ${error instanceof Error ? error.message : ""}`];
    }
    if (task === this.#latestTask) this.state.activity = "";
  }
}
