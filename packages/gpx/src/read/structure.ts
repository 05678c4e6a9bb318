import { type ReadOptions, reportIssue } from "@geoferry/core";
import type { DocumentHeader, GpxVersion, LineHeader, ParsedPoint } from "../model/document";
import type { PointName } from "../model/fields";
import type { GpxRecord } from "../model/records";
import type { Report } from "../report";
import { createElement, isGpxNamed, type XmlElement } from "../xml/element";
import type { Parsed, Scope } from "../xml/parse";
import { localName } from "../xml/tokens";
import type { FastLane } from "./fast-lane";
import { readDocumentHeader, readLineHeader } from "./read-header";
import { statedVersion, versionByContent, withFurtherHeaders } from "./root";

/** An open `gpx`, `rte`, `trk` or `trkseg`. */
export interface Container {
  /** With its children so far, other than points and containers. */
  element: XmlElement;
  /** Empty where the file left the container out. */
  tagName: string;
  prefix: string;
  scope: Scope;
  pointName: PointName | undefined;
  /** Whether its opening record is out. That waits for the first point, so as to hold the name and all else. */
  hasStarted: boolean;
  /** What the opening record said, until a later child outdates it. */
  header?: LineHeader | DocumentHeader;
  /** A header that is read again must not repeat its issues. */
  reported?: Set<string>;
  lane?: FastLane;
}

const POINT_OF: Record<string, PointName> = { gpx: "wpt", rte: "rtept", trkseg: "trkpt" };
const PARENT_OF: Record<string, string> = { rte: "gpx", trk: "gpx", trkseg: "trk", trkpt: "trkseg", rtept: "rte" };

/** Follows the nesting of the containers, mends it where needed, and makes the records. */
export class Structure {
  readonly #options: ReadOptions | undefined;
  readonly #open: Container[] = [];
  readonly #roots: Container[] = [];
  #records: GpxRecord[] = [];
  #version: GpxVersion | undefined;

  constructor(options: ReadOptions | undefined) {
    this.#options = options;
  }

  get current(): Container | undefined {
    return this.#open.at(-1);
  }

  get tagNames(): string[] {
    return this.#open.map((container) => container.tagName);
  }

  get version(): GpxVersion {
    return this.#version ?? "1.1";
  }

  takeRecords(): GpxRecord[] {
    const records = this.#records;
    this.#records = [];
    return records;
  }

  openRoot(parsed: Parsed, tagName: string, report: Report): void {
    if (this.current)
      report("error", "cut-off", "The document is cut off where another begins. What was complete is read.");
    while (this.current) this.#closeCurrent();
    if (this.#roots.length > 0)
      report("warning", "several-documents", "Another document begins here; read as part of the first.");
    this.#version = statedVersion(parsed, report);
    this.#roots.push(this.#push(parsed, tagName));
  }

  /** Loggers append to a file that they have already closed. */
  reopenRoot(report: Report): Container {
    report("warning", "misplaced-content", "The document goes on after its </gpx>; read as part of it.");
    const root = this.#roots.at(-1) as Container;
    this.#open.push(root);
    return root;
  }

  open(parsed: Parsed, tagName: string, report: Report): void {
    this.#enterParentOf(parsed.element.name, report);
    this.#push(parsed, tagName);
  }

  close(tagName: string, report: Report): void {
    const depth = this.#open.findLastIndex((container) => container.tagName === tagName);
    if (depth < 0) report("warning", "malformed-xml", `</${tagName}> closes nothing; left out.`);
    else {
      this.#closeDownTo(depth + 1, report);
      this.#closeCurrent();
    }
  }

  /** Sees to it that a point of this name has a place. */
  makeRoomFor(name: PointName, report: Report): void {
    const current = this.current as Container;
    if (current.pointName === name) this.#start(current);
    else if (name === "wpt" || (current.pointName && current.pointName !== "wpt" && current.tagName)) {
      const reading = name === "wpt" ? "a waypoint" : "one of its points";
      report("warning", "misplaced-content", `<${name}> stands in <${current.element.name}>; read as ${reading}.`);
    } else this.#enterParentOf(name, report);
    if (name !== "wpt") this.#start(this.current as Container);
  }

  addPoints(name: PointName, points: ParsedPoint[]): void {
    const last = this.#records.at(-1);
    if (name === "wpt") for (const waypoint of points) this.#records.push({ type: "waypoint", waypoint });
    else if (last?.type === "points") for (const point of points) last.points.push(point);
    else if (points.length > 0) this.#records.push({ type: "points", points });
  }

  addChild(element: XmlElement): void {
    while (this.current?.tagName === "") this.#closeCurrent();
    const container = this.current as Container;
    container.element.children.push(element);
    container.header = undefined;
  }

  /** Whether the metadata is all there, given the name of the element that comes next. */
  hasMetadataBefore(next: string | undefined): boolean {
    const [root] = this.#roots;
    const last = root?.element.children.at(-1);
    if (!root || last === undefined) return false;
    const endsHeader = !root.hasStarted && (next === "wpt" || next === "rte" || next === "trk");
    return isGpxNamed(last, "metadata") || (endsHeader && versionByContent(root.element) === "1.0");
  }

  finish(): void {
    while (this.current) this.#closeCurrent();
    const [first, ...further] = this.#roots;
    const header = withFurtherHeaders(
      this.#headerOf(first as Container) as DocumentHeader,
      further.map(({ element }) => element),
    );
    this.#records.push({ type: "end", ...header });
  }

  #push({ element, scope }: Parsed, tagName: string): Container {
    const prefix = tagName ? tagName.slice(0, -localName(tagName).length) : (this.current?.prefix ?? "");
    const container: Container = {
      element,
      tagName,
      prefix,
      scope,
      pointName: POINT_OF[element.name],
      hasStarted: false,
    };
    this.#open.push(container);
    // A segment has no header to wait for.
    if (element.name === "trkseg") this.#start(container);
    return container;
  }

  #enterParentOf(name: string, report: Report): void {
    const parentName = PARENT_OF[name] as string;
    const depth = this.#open.findLastIndex((container) => container.element.name === parentName);
    if (depth >= 0) this.#closeDownTo(depth + 1, report);
    else {
      this.#enterParentOf(parentName, report);
      report("warning", "misplaced-content", `<${name}> stands outside a <${parentName}>; read as if in one.`);
      this.#push({ element: createElement(parentName), scope: (this.current as Container).scope }, "");
    }
    this.#start(this.current as Container);
  }

  #closeDownTo(depth: number, report: Report): void {
    while (this.#open.length > depth) {
      const tagName = this.current?.tagName;
      if (tagName) report("warning", "malformed-xml", `<${tagName}> is never closed; closed here.`);
      this.#closeCurrent();
    }
  }

  #start(container: Container): void {
    if (container.hasStarted) return;
    container.hasStarted = true;
    const { name } = container.element;
    if (name === "trkseg") this.#records.push({ type: "segment-start" });
    else if (name === "trk") this.#records.push({ type: "track-start", track: this.#headerOf(container) });
    else if (name === "rte") this.#records.push({ type: "route-start", route: this.#headerOf(container) });
    else {
      this.#version ??= versionByContent(container.element);
      if (container === this.#roots[0])
        this.#records.push({ type: "metadata", ...(this.#headerOf(container) as DocumentHeader) });
    }
  }

  #closeCurrent(): void {
    const container = this.#open.pop() as Container;
    this.#start(container);
    const { name } = container.element;
    if (name === "trkseg") this.#records.push({ type: "segment-end", segment: this.#headerOf(container) });
    else if (name === "trk") this.#records.push({ type: "track-end", track: this.#headerOf(container) });
    else if (name === "rte") this.#records.push({ type: "route-end", route: this.#headerOf(container) });
    // Now, because the next document may have another version.
    else if (container === this.#roots[0]) this.#headerOf(container);
  }

  #headerOf(container: Container): LineHeader | DocumentHeader {
    const { element } = container;
    const reportIn =
      (child: XmlElement | undefined): Report =>
      (severity, code, message) => {
        container.reported ??= new Set();
        if (container.reported.has(message)) return;
        container.reported.add(message);
        reportIssue({ severity, code, message, ...(child ?? element).place }, this.#options);
      };
    container.header ??=
      element.name === "gpx"
        ? readDocumentHeader(element, this.version, reportIn)
        : readLineHeader(element, this.version, reportIn(element));
    return container.header;
  }
}
