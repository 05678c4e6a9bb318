import { checkNumber, checkOptions } from "../arguments/check";
import { type Coord, checkCoord, type Vertex } from "../arguments/coord";
import type { AnyGeoJson } from "../arguments/geojson";
import { sineAndCosine, wrapDegrees } from "../earth/angles";
import { followRhumb, isPole, rhumbEasting } from "../earth/rhumb";
import { meanPosition } from "../measures/centroid";
import { type Move, movePositions, stay } from "../rewrite/move-positions";
import { copyVertex, type MutateOptions } from "../rewrite/rewrite";
import { geographicWalk } from "../traverse/walk";

export interface RotateOptions extends MutateOptions {
  /** By default the centroid of the whole input. */
  pivot?: Coord;
}

function rotation(pivot: Vertex, angle: number): Move {
  if (isPole(pivot[1])) {
    const turn = wrapDegrees(angle) * -Math.sign(pivot[1]);
    return (position) => {
      position[0] += turn;
    };
  }
  const [sine, cosine] = sineAndCosine(angle);
  return (position) => {
    const easting = rhumbEasting(pivot, position);
    const northing = position[1] - pivot[1];
    followRhumb(pivot, easting * cosine + northing * sine, northing * cosine - easting * sine, position);
  };
}

/** Turns every position clockwise by `angle` degrees, keeping its rhumb-line distance from the pivot. */
export function transformRotate<T extends AnyGeoJson>(geojson: T, angle: number, options?: RotateOptions): T {
  checkNumber("angle", angle);
  const { pivot } = checkOptions(options);
  const center = pivot === undefined || pivot === null ? meanPosition(geojson) : checkCoord("options.pivot", pivot);
  // A copy, because the pivot may be one of the positions that move.
  const move = center && angle !== 0 ? rotation(copyVertex(center), angle) : stay;
  return movePositions(geojson, geographicWalk(), options, move);
}
