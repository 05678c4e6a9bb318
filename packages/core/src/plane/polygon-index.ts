import Flatbush from "flatbush";
import type { Vertex } from "../arguments/coord";
import { extentOfParts } from "../traverse/extent";
import { covers, crossing, eachEdge, isCovered, type Rings } from "./polygon";

type Covers = (place: Vertex) => boolean;

/** An index of edges pays only for a large polygon that is asked often. */
const MANY_EDGES = 200;
const MANY_QUESTIONS = 20;

function indexEdges(rings: Rings): Covers {
  const edges: [Vertex, Vertex][] = [];
  eachEdge(rings, (start, end) => edges.push([start, end]));
  const index = new Flatbush(edges.length);
  for (const edge of edges) index.add(...extentOfParts([edge]));
  index.finish();
  return (place) => {
    let crossings = 0;
    for (const i of index.search(place[0], place[1], Infinity, place[1])) {
      const [start, end] = edges[i] as [Vertex, Vertex];
      crossings += crossing(start, end, place);
    }
    return isCovered(crossings);
  };
}

function prepare(rings: Rings): Covers {
  const isLarge = rings.reduce((count, ring) => count + ring.length, 0) > MANY_EDGES;
  let questions = 0;
  let indexed: Covers | undefined;
  return (place) => {
    if (isLarge && ++questions === MANY_QUESTIONS) indexed = indexEdges(rings);
    return indexed ? indexed(place) : covers(rings, place);
  };
}

/** A test of whether any of the polygons covers a place, for asking many times. */
export function indexPolygons(all: Rings[]): Covers {
  const polygons = all.filter(([shell]) => shell?.length);
  if (polygons.length === 0) return () => false;
  const index = new Flatbush(polygons.length);
  for (const rings of polygons) index.add(...extentOfParts(rings));
  index.finish();
  const tests = polygons.map(prepare);
  return (place) => index.search(place[0], place[1], place[0], place[1]).some((i) => tests[i]?.(place));
}
