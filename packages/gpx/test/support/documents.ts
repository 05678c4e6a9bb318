import fc from "fast-check";

const some = (members, requiredKeys = []) => fc.record(members, { requiredKeys, noNullPrototype: true });
const list = (item, maxLength = 3, minLength = 0) => fc.array(item, { minLength, maxLength });
const nonEmpty = (arbitrary) => arbitrary.filter((value) => Object.keys(value).length > 0);

export const number = (min, max) =>
  fc.oneof(
    fc.integer({ min: Math.ceil(min), max: Math.floor(max) }),
    fc.integer({ min: 0, max: 1e9 }).map((n) => min + ((max - min) * n) / 1e9),
    fc.constantFrom(1e-7, 2.5e-12, 0),
  );

const awkward = fc.constantFrom(..."<>&\"' \n\r\té🚲", "]]>", "&amp;", "007", "<!--", "\u00a0", "\u2028");
export const text = fc.string({ unit: fc.oneof(awkward, fc.constantFrom(..."abc")), maxLength: 6 });

export const time = fc
  .tuple(
    fc.integer({ min: 0, max: 2 ** 31 - 1 }),
    fc.constantFrom("", ".5", ".000", ".123456789"),
    fc.constantFrom("Z", "+02:00", "-09:30"),
  )
  .map(([seconds, fraction, zone]) => new Date(seconds * 1000).toISOString().slice(0, 19) + fraction + zone);

const href = fc.oneof(fc.webUrl({ withQueryParameters: true }), fc.constantFrom("photo 1.jpg", "?a=1&b=2"));
const link = some({ href, text, type: text }, ["href"]);

const rawXml = fc.oneof(
  fc.nat(99).map((n) => `<x:a xmlns:x="urn:x" id="${n}"><x:b>${n * 7}</x:b></x:a>`),
  fc.constantFrom(
    '<x:a xmlns:x="urn:other">one &amp; <x:b/> two</x:a>',
    '<plain xmlns="urn:plain"><inner xml:lang="de">ü</inner></plain><y:b xmlns:y="urn:y" y:c="&quot;"/>',
    '<gpx_style:line xmlns:gpx_style="http://www.topografix.com/GPX/gpx_style/0/2"><gpx_style:color>2D3ee9</gpx_style:color><gpx_style:width>0.792</gpx_style:width></gpx_style:line>',
  ),
);
const extensions = some({ rawXml }, ["rawXml"]);

const sensors = {
  heartRate: fc.integer({ min: 1, max: 255 }),
  cadence: fc.integer({ min: 0, max: 254 }),
  power: fc.nat(2000),
  speed: number(0, 90),
  course: number(0, 359.9),
  bearing: number(0, 360),
  atemp: number(-40, 50),
  wtemp: number(-2, 40),
  depth: number(0, 300),
  distance: number(0, 1e6),
  hAcc: number(0, 99),
  vAcc: number(0, 99),
};

const described = { name: text, cmt: text, desc: text, src: text, type: text, links: list(link, 2, 1) };
const position = { lat: number(-90, 90), lon: number(-180, 179.99), elevation: number(-400, 9000), time };
const fix = {
  magvar: number(0, 359.9),
  geoidheight: number(-99, 99),
  sym: text,
  fix: fc.constantFrom("none", "2d", "3d", "dgps", "pps"),
  sat: fc.nat(40),
  hdop: number(0, 50),
  vdop: number(0, 50),
  pdop: number(0, 50),
  ageofdgpsdata: number(0, 99),
  dgpsid: fc.nat(1023),
};

const inVersion1 = some({ ...position, extensions: some({ heartRate: sensors.heartRate, rawXml }, ["heartRate"]) }, [
  "lat",
  "lon",
  "extensions",
]).map((point) => ({ ...point, dialect: { heartRate: "tpx1:TrackPointExtension tpx1:hr" } }));
const point = fc.oneof(
  some({ ...position, ...described, ...fix, extensions: nonEmpty(some({ ...sensors, rawXml })) }, ["lat", "lon"]),
  some({ ...position, extensions: nonEmpty(some({ heartRate: sensors.heartRate, rawXml })) }, ["lat", "lon"]),
  inVersion1,
);

const metadata = some({
  name: text,
  desc: text,
  author: some({ name: text, email: fc.emailAddress(), link }),
  copyright: some({
    author: text.filter(Boolean),
    year: fc.integer({ min: 1900, max: 2100 }).map(String),
    license: href,
  }),
  links: list(link, 2, 1),
  time,
  keywords: text,
  bounds: fc.tuple(position.lon, position.lat, position.lon, position.lat),
  extensions,
});

const line = { ...described, number: fc.nat(), extensions };
const segment = some({ points: list(point, 5), extensions }, ["points"]);

const documentOf = (version, parts) =>
  some({ version: fc.constant(version), creator: text, ...parts }, [
    "version",
    "creator",
    "metadata",
    "waypoints",
    "routes",
    "tracks",
  ]);

/** Documents as the reader gives them, with every field of GPX 1.1. */
export const documents = documentOf("1.1", {
  metadata,
  extensions,
  waypoints: list(point),
  routes: list(some({ ...line, points: list(point) }, ["points"]), 2),
  tracks: list(some({ ...line, segments: list(segment) }, ["segments"]), 2),
});

const described10 = { name: text, cmt: text, desc: text, src: text, links: list(some({ href, text }, ["href"]), 1, 1) };
const point10 = (more = {}) => some({ ...position, ...described10, type: text, ...fix, ...more }, ["lat", "lon"]);
const motion = nonEmpty(some({ speed: sensors.speed, course: sensors.course }));

/** The same with every field of GPX 1.0. */
export const documents10 = documentOf("1.0", {
  metadata: some({
    name: text,
    desc: text,
    author: nonEmpty(some({ name: text, email: fc.constant("info@example.org") })),
    links: described10.links,
    time,
    keywords: text,
    bounds: fc.tuple(position.lon, position.lat, position.lon, position.lat),
  }),
  waypoints: list(point10()),
  routes: list(some({ ...described10, number: fc.nat(), points: list(point10()) }, ["points"]), 2),
  tracks: list(
    some({ ...described10, segments: list(some({ points: list(point10({ extensions: motion })) }, ["points"])) }, [
      "segments",
    ]),
    2,
  ),
});
