// A seeded mutation fuzzer. The tests run it briefly; `npm run fuzz -- ROUNDS SEED` runs it for long.
import { deepStrictEqual } from "node:assert";
import { DOMParser } from "@xmldom/xmldom";

const SNIPPETS = [
  ..."<>&\"'/=: \n\r\0,-e9[]{}\ufeff\ufdd0",
  ...[
    "<!--",
    "-->",
    "<![CDATA[",
    "]]>",
    "<?x",
    "?>",
    "<!DOCTYPE",
    "&#0;",
    "&#xD800;",
    "&#99999999;",
    "&nbsp;",
    "NaN",
    "1e999",
  ],
  ...[
    "<gpx>",
    "</gpx>",
    "<trk>",
    "</trk>",
    "<trkseg>",
    "</trkseg>",
    "<rte>",
    "<metadata/>",
    "<extensions>",
    "</extensions>",
  ],
  ...[
    '<trkpt lat="1" lon="2"/>',
    '<wpt lat="1" lon="2"/>',
    "<constructor/>",
    ' __proto__="1"',
    ' xmlns=""',
    ' xmlns:x=""',
    "<y:z/>",
  ],
  ...[
    ' xmlns:xml="urn:x"',
    ' xmlns:xmlns="urn:x"',
    ' x:lat="1"',
    "<speed>1</speed>",
    "<url>u</url>",
    "80417293650001",
    "null",
  ],
].map((snippet) => Buffer.from(snippet));

function seededRandom(seed) {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) % below;
  };
}

export function mutate(sample, seed) {
  const random = seededRandom(seed);
  let bytes = sample;
  for (let count = 1 + random(4); count > 0; count--) {
    const anywhere = random(bytes.length + 1);
    // Half of the changes fall just behind a tag or a quote, where they leave the XML well-formed more often.
    const at = random(2) ? anywhere : bytes.indexOf(random(3) ? ">" : '"', anywhere) + 1;
    const from = random(bytes.length + 1);
    const inserts = [
      SNIPPETS[random(SNIPPETS.length)],
      SNIPPETS[random(SNIPPETS.length)],
      Buffer.from([random(256)]),
      bytes.subarray(from, from + random(200)),
      Buffer.alloc(0),
    ];
    const removed = [0, 0, 1, random(40)][random(4)];
    bytes = Buffer.concat([bytes.subarray(0, at), inserts[random(inserts.length)], bytes.subarray(at + removed)]);
  }
  return bytes;
}

function assertWellFormed(xml) {
  const onError = (level, message) => {
    if (level !== "warning") throw new Error(`${message} in ${xml}`);
  };
  new DOMParser({ onError }).parseFromString(xml, "text/xml");
}

/** Returns whether the input was read. Throws on anything but a `GeoferryError` from the reader. */
export function exercise(library, input) {
  const options = { onIssue() {} };
  let document;
  try {
    document = library.parseGpx(input, options);
  } catch (error) {
    if (error.name === "GeoferryError") return false;
    throw error;
  }
  library.gpxMetadata(input, options);
  const geojson = library.gpxToGeoJson(input, { ...options, expandRouteShapes: true });
  deepStrictEqual(JSON.parse(JSON.stringify(geojson)), geojson);
  assertWellFormed(library.writeGpx(document, options));
  assertWellFormed(library.geoJsonToGpx(geojson, options));
  return true;
}
