import { type ReadOptions, reportIssue } from "@geoferry/core";
import { isPointName } from "../model/fields";
import { GPX, USUAL_PREFIXES } from "../model/namespaces";
import { quote, type Report, refuse } from "../report";
import { isBlank } from "../xml/characters";
import { type Cut, cutElement, MAX_DEPTH } from "../xml/cut-element";
import { isGpx, type Place } from "../xml/element";
import { OUTER_SCOPE, type ParseContext, type Parsed, parseElement, type Scope } from "../xml/parse";
import { localName, readToken, type Token } from "../xml/tokens";
import { FastLane } from "./fast-lane";
import { readProlog } from "./prolog";
import { planPoint, readPoint } from "./read-point";
import type { Container, Structure } from "./structure";
import { TextWindow } from "./text-window";

const CONTAINERS = new Set(["gpx", "rte", "trk", "trkseg"]);
/** If one of these is still open when a point or a container starts, it lacks its end tag. */
const RECORDS = new Set(["wpt", "rtept", "trkpt", "metadata", "name", "cmt", "desc", "type", "time", "bounds", "link"]);
const MAX_LANES = 16;

function isStructural(name: string): boolean {
  return CONTAINERS.has(name) || isPointName(name);
}

export interface SplitterMode {
  /** Ends the document as soon as the metadata is complete. Faults in points on the way there are not reported. */
  wantsOnlyMetadata?: boolean;
  /** For comparing the fast lane with the general way. */
  isGeneralOnly?: boolean;
}

/** Cuts the text, chunk by chunk, into the children of `gpx`, `rte`, `trk` and `trkseg`, and hands them on. */
export class Splitter {
  readonly #structure: Structure;
  readonly #options: ReadOptions | undefined;
  readonly #mode: SplitterMode;
  readonly #window = new TextWindow();
  readonly #context: ParseContext;
  readonly #undeclared = new Set<string>();
  readonly #lanes = new Map<string, FastLane>();
  #hasRoot = false;
  #isDone = false;
  /** The worst that was reported of what follows the document. */
  #trail: "warning" | "error" | undefined;

  constructor(structure: Structure, options: ReadOptions | undefined, mode: SplitterMode) {
    this.#structure = structure;
    this.#options = options;
    this.#mode = mode;
    this.#context = { report: this.#report, resolveUndeclared: (prefix) => this.#resolveUndeclared(prefix) };
  }

  write(chunk: string | Uint8Array, isLast: boolean): void {
    const window = this.#window;
    if (!window.append(chunk, isLast) || !this.#findRoot()) return;
    do {
      const container = this.#structure.current;
      // Until its header is read, the version of a document may still change.
      const points = container?.hasStarted ? this.#laneOf(container)?.run(window) : undefined;
      if (container?.pointName && points) this.#structure.addPoints(container.pointName, points);
      this.#reportDecoding();
    } while (this.#readNext());

    if (!isLast || this.#isDone) return;
    if (this.#structure.current) {
      const message = `The input ends inside <${this.#structure.current.element.name}>: it is cut off. What was complete is read.`;
      this.#report("error", "cut-off", message);
    } else if (window.position < window.text.length) this.#reportTrail(false);
    this.#structure.finish();
  }

  /** The place of the next tag. */
  #place(): Place {
    const { text, position } = this.#window;
    const content = /[^ \t\r\n]|$/g;
    content.lastIndex = position;
    return this.#window.placeOf(content.exec(text)?.index ?? position);
  }

  readonly #report: Report = (severity, code, message) => {
    this.#reportDecoding();
    if (this.#mode.wantsOnlyMetadata && code.startsWith("invalid-")) return;
    reportIssue({ severity, code, message, ...this.#place() }, this.#options);
  };

  #reportDecoding(): void {
    for (let issue = this.#window.takeDecodingIssue(); issue; issue = this.#window.takeDecodingIssue()) {
      reportIssue(issue, this.#options);
    }
  }

  #reportTrail(holdsPoints: boolean): void {
    const severity = holdsPoints ? "error" : "warning";
    if (this.#trail === "error" || this.#trail === severity) return;
    this.#trail = severity;
    this.#report(
      severity,
      "stray-text",
      `${holdsPoints ? "Broken GPX" : "Something"} follows the end of the document; left out.`,
    );
  }

  #resolveUndeclared(prefix: string): string {
    const namespace = USUAL_PREFIXES.get(prefix) ?? `urn:undeclared:${encodeURIComponent(prefix)}`;
    if (!this.#undeclared.has(prefix)) {
      this.#undeclared.add(prefix);
      this.#report("warning", "undeclared-prefix", `The prefix "${prefix}" is not declared; read as ${namespace}.`);
    }
    return namespace;
  }

  #findRoot(): boolean {
    if (this.#hasRoot) return true;
    const prolog = readProlog(this.#window);
    if (!prolog) return false;
    if (prolog.hasStrayText) this.#report("warning", "stray-text", "Something precedes the document; left out.");
    this.#window.position = prolog.end;
    this.#hasRoot = true;
    return true;
  }

  /** Returns false when more text is needed. */
  #readNext(): boolean {
    const window = this.#window;
    const token = readToken(window.text, window.position, window.isComplete);
    if (this.#mode.wantsOnlyMetadata && this.#structure.hasMetadataBefore(token && localName(token.name))) {
      this.#structure.finish();
      this.#isDone = true;
    }
    if (!token || this.#isDone) return false;
    const isTag = token.kind === "start" || token.kind === "empty";
    const holdsPoints = isTag && localName(token.name) !== "gpx" && isStructural(localName(token.name));
    const container =
      this.#structure.current ?? (holdsPoints && !this.#trail ? this.#structure.reopenRoot(this.#report) : undefined);
    if (token.kind === "skipped" || (token.kind === "text" && isBlank(token.xml))) {
      // Comments and layout carry no data.
    } else if (isTag && localName(token.name) === "gpx" && this.#openRoot(token)) {
      if (token.kind === "empty") this.#structure.close(token.name, this.#report);
    } else if (!container) this.#reportTrail(holdsPoints);
    else if (token.kind === "end") this.#structure.close(token.name, this.#report);
    else if (!isTag)
      this.#report("warning", "stray-text", `The text ${quote(token.xml.trim())} stands between elements; left out.`);
    else if (!CONTAINERS.has(localName(token.name)) || !this.#openContainer(token, container)) {
      return this.#readRecord(token, container);
    }
    window.position = token.end;
    return true;
  }

  #parseTag({ xml, kind, name, fault }: Token, scope: Scope): Parsed {
    if (fault) this.#report("warning", "malformed-xml", fault);
    const parsed = parseElement(kind === "empty" ? xml : `${xml}</${name}>`, scope, this.#context);
    parsed.element.place = this.#place();
    return parsed;
  }

  #openRoot(token: Token): boolean {
    let parsed = this.#parseTag(token, this.#structure.current?.scope ?? OUTER_SCOPE);
    if (!isGpx(parsed.element)) {
      if (this.#structure.current) return false;
      const { namespace } = parsed.element;
      this.#report("warning", "unknown-namespace", `<gpx> is in the namespace ${quote(namespace)}; read as GPX.`);
      this.#context.gpxAlias = namespace;
      parsed = this.#parseTag(token, new Map(OUTER_SCOPE).set(parsed.element.prefix, GPX));
    }
    this.#structure.openRoot(parsed, token.name, this.#report);
    return true;
  }

  #openContainer(token: Token, parent: Container): boolean {
    const parsed = this.#parseTag(token, parent.scope);
    if (!isGpx(parsed.element)) return false;
    this.#structure.open(parsed, token.name, this.#report);
    if (token.kind === "empty") this.#structure.close(token.name, this.#report);
    return true;
  }

  #cut(token: Token): Cut | undefined {
    const { text, position, isComplete } = this.#window;
    const name = localName(token.name);
    const prefix = token.name.slice(0, -name.length);
    const interrupts = (other: string): boolean =>
      RECORDS.has(name) && other === prefix + localName(other) && isStructural(localName(other));
    const cut = cutElement(text, position, isComplete, { ancestors: this.#structure.tagNames, interrupts });
    if (cut === "too-deep")
      refuse("limit-exceeded", `Elements nest deeper than the limit of ${MAX_DEPTH}.`, this.#place());
    return cut;
  }

  /** Containers with the same namespaces share what was learned, which matters in a file of many short tracks. */
  #laneOf(container: Container | undefined): FastLane | undefined {
    if (!container?.pointName || this.#mode.isGeneralOnly) return undefined;
    if (container.lane) return container.lane;
    const { version } = this.#structure;
    const key = [container.pointName, version, ...container.scope].join();
    container.lane = this.#lanes.get(key) ?? new FastLane(container.scope, version, this.#context);
    if (this.#lanes.size >= MAX_LANES) this.#lanes.clear();
    this.#lanes.set(key, container.lane);
    return container.lane;
  }

  #readRecord(token: Token, container: Container): boolean {
    const window = this.#window;
    const cut = this.#cut(token);
    if (!cut) return false;
    const isExpected =
      container.hasStarted && token.name === container.prefix + container.pointName && !token.xml.includes("xmlns");
    if (isExpected && cut.faults.length === 0 && this.#laneOf(container)?.admits(window, cut.end)) return true;

    if (cut.faults.length > 0 && /^<(?:[\w.-]+:)?gpx[\s>]/.test(window.text.slice(cut.end, cut.end + 64))) {
      // The document was cut off inside this record, perhaps inside a number, and another one follows.
      window.position = cut.end;
      return true;
    }

    const { element } = parseElement(cut.xml, container.scope, this.#context);
    if (isGpx(element) && isPointName(element.name)) {
      this.#structure.makeRoomFor(element.name, this.#report);
      const point = readPoint(...planPoint(element, this.#structure.version, this.#report), this.#report);
      this.#structure.addPoints(element.name, point ? [point] : []);
    } else {
      if (isGpx(element) && element.name !== "extensions" && /<(?:wpt|rtept|trkpt)\s/i.test(cut.xml)) {
        this.#report(
          "warning",
          "misplaced-content",
          `<${element.name}> is not GPX, so the points in it are kept only as XML.`,
        );
      }
      element.place = this.#place();
      this.#structure.addChild(element);
    }
    for (const { offset, message } of cut.faults) {
      reportIssue({ severity: "warning", code: "malformed-xml", message, ...window.placeOf(offset) }, this.#options);
    }
    window.position = cut.end;
    return true;
  }
}
