import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createImageOverlay, validateLayer, warpOverlay } from "../src";
import { CORNERS, layerOf, positions, refusal } from "./fixtures";

const SPEC_CORNERS = positions("16.358777 48.205812, 16.355118 48.211757, 16.361129 48.213385, 16.36472 48.207469");
const RED = [255, 0, 0, 255];
const GREEN = [0, 255, 0, 255];
const BLUE = [0, 0, 255, 255];
const YELLOW = [255, 255, 0, 255];

function picture(width, height, colorAt) {
  const pixels = Array.from({ length: width * height }, (_, i) => colorAt(i % width, Math.floor(i / width)));
  return { width, height, data: Uint8Array.from(pixels.flat()) };
}

const quarters = picture(120, 80, (x, y) => (y < 40 ? [RED, GREEN] : [YELLOW, BLUE])[x < 60 ? 0 : 1]);
const pixel = ({ width, data }, x, y) => [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
const overlayAt = (corners, originalFile = "a.png") => createImageOverlay({ corners, originalFile });
const mercator = ([longitude, latitude]) => [longitude, Math.asinh(Math.tan((latitude * Math.PI) / 180))];

/** The colour that a map shows at a Mercator position, with the image stretched over the bbox. */
function colorOnMap(image, [west, south, east, north], [x, y]) {
  const [top, bottom] = [north, south].map((latitude) => mercator([0, latitude])[1]);
  const column = Math.floor(((x - west) / (east - west)) * image.width);
  return pixel(image, column, Math.floor(((top - y) / (top - bottom)) * image.height));
}

const between = (from, to, share) => from.map((value, axis) => value + share * (to[axis] - value));

describe("createImageOverlay", () => {
  test("reproduces the feature of the format's description", () => {
    expect(overlayAt(SPEC_CORNERS, "layer.png")).toEqual({
      type: "Feature",
      geometry: {
        type: "Polygon",
        coordinates: [[...SPEC_CORNERS, SPEC_CORNERS[0]]],
        bbox: [16.355118, 48.205812, 16.36472, 48.213385],
      },
      properties: { originalFile: "layer.png", overlayFile: "layer_generated.png" },
    });
  });

  test.each([
    ["Site Plan.v2.JPEG", "site_plan_v2_generated.png"],
    ["Süd", "s_d_generated.png"],
    ["../maps.old/plan", "___maps_old_plan_generated.png"],
  ])("names the generated file of %s", (originalFile, expected) => {
    expect(overlayAt(CORNERS, originalFile).properties.overlayFile).toBe(expected);
  });

  test.each([
    ["0 1, 1 1, 0 0, 1 0", /crossed/],
    ["0 1, 0 1, 1 0, 0 0", /collapsed/],
    ["0 0, 1 0, 2 0, 1 -1", /collapsed/],
    ["0 4, 4 4, 1 3, 0 0", /inside/],
    ["0 89, 1 89, 1 0, 0 0", /off the web map/],
    ["0 1, 1 1, 1 0", /four positions/],
  ])("refuses the corners %s", (corners, message) => {
    const expected = { code: "invalid-overlay", message: expect.stringMatching(message) };
    expect(refusal(() => overlayAt(positions(corners)))).toMatchObject(expected);
    expect(refusal(() => warpOverlay(quarters, positions(corners)))).toMatchObject(expected);
  });

  test("tells an image across the antimeridian from one across the world", () => {
    const across = overlayAt(positions("179.9 1, -179.9 1, -179.9 0.9, 179.9 0.9"));
    expect(across.geometry.bbox).toEqual([179.9, 0.9, -179.9, 1]);
    expect(validateLayer(layerOf([across]))).toEqual([]);
    expect(pixel(warpOverlay(quarters, across), 0, 0)).toEqual(RED);
    expect(overlayAt(positions("-170 60, 170 60, 170 -60, -170 -60")).geometry.bbox).toEqual([-170, -60, 170, 60]);
  });
});

describe("warpOverlay", () => {
  test.each([
    ["turned", SPEC_CORNERS],
    ["mirrored", SPEC_CORNERS.toReversed()],
    ["in perspective", positions("-3 50, 3 52, 9 40, -8 41")],
    ["far north", positions("0 80, 40 80, 40 50, 0 50")],
  ])("%s: each colour lies at its corner, and they meet where the diagonals cross in Mercator", (_, corners) => {
    const overlay = overlayAt(corners);
    const warped = warpOverlay(quarters, overlay);
    const [a, b, c, d] = corners.map(mercator);
    const side = (p) => (d[0] - b[0]) * (p[1] - b[1]) - (d[1] - b[1]) * (p[0] - b[0]);
    const middle = between(a, c, side(a) / (side(a) - side(c)));
    for (const share of [0.08, 0.92]) {
      const colors = [a, b, c, d].map((corner) =>
        colorOnMap(warped, overlay.geometry.bbox, between(corner, middle, share)),
      );
      expect(colors).toEqual([RED, GREEN, BLUE, YELLOW]);
    }
  });

  test("is transparent outside the corners, and keeps the resolution inside", () => {
    const warped = warpOverlay(quarters, SPEC_CORNERS);
    expect([pixel(warped, 0, 0), pixel(warped, warped.width - 1, warped.height - 1)].flat()).toEqual(Array(8).fill(0));
    const opaque = warped.data.filter((byte, index) => index % 4 === 3 && byte === 255).length;
    expect(opaque / (120 * 80)).toBeCloseTo(1, 1);
  });

  test("gives back an upright image of the right proportions unchanged", () => {
    const side = fc.integer({ min: 1, max: 9 });
    fc.assert(
      fc.property(side, side, fc.uint8Array({ minLength: 81, maxLength: 81 }), (width, height, bytes) => {
        const image = picture(width, height, (x, y) => [bytes[y * 9 + x], x, y, bytes[x * 9 + y] || 1]);
        const [east, north] = [width / 1000, height / 1000];
        const warped = warpOverlay(image, positions(`0 ${north}, ${east} ${north}, ${east} 0, 0 0`));
        expect({ ...warped, data: [...warped.data] }).toEqual({ ...image, data: [...image.data] });
      }),
    );
  });

  test("blends neighbours, and takes no colour from transparent ones", () => {
    const strip = positions("0 0.001, 0.004 0.001, 0.004 0, 0 0");
    const stretched = (left, right) =>
      warpOverlay(
        picture(2, 2, (x) => (x ? right : left)),
        strip,
      );
    expect(pixel(stretched(RED, BLUE), 1, 0)).toEqual([191, 0, 64, 255]);
    expect(pixel(stretched(RED, [0, 255, 0, 0]), 2, 0)).toEqual([255, 0, 0, 64]);
  });

  test("refuses data of the wrong length, and more than 100 megapixels in or out", () => {
    expect(refusal(() => warpOverlay({ ...quarters, width: 7 }, CORNERS)).code).toBe("invalid-argument");
    expect(refusal(() => warpOverlay({ ...quarters, width: 2e6 }, CORNERS)).code).toBe("limit-exceeded");
    const sliver = positions("0 0, 1 1, 1.00001 1, 0.00001 0");
    expect(refusal(() => warpOverlay(quarters, sliver)).code).toBe("limit-exceeded");
  });
});
