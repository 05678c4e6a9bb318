import type { JsonObject } from "../rules/values";
import { DRAFT, definitions, hasType, ref, when } from "./geojson";

function members(properties: JsonObject, required: string[] = []): JsonObject {
  return { type: "object", required, properties };
}

function text(description: string): JsonObject {
  return { type: "string", description };
}

function pairOf(items: JsonObject, description: string): JsonObject {
  return { type: "array", items, minItems: 2, maxItems: 2, description };
}

function anchor(description: string): JsonObject {
  const numberAsText = { type: "string", pattern: "^([-+]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?)?$" };
  return { anyOf: [{ type: "number" }, numberAsText], description };
}

const MARKER_OPTIONS = {
  text: text("The marker's title."),
  color: text("A colour such as #ABCDEF."),
  icon: text("The name of an icon, such as fa-map-marker-alt."),
  hAnchor: anchor("The anchor's offset from the icon's centre, mostly -0.5 to 0.5."),
  vAnchor: anchor("The anchor's offset from the icon's bottom, mostly -1 to 0."),
  popupTemplate: text("The popup's text, with properties in double braces."),
};

const LABEL = { anyOf: [{ type: "string", pattern: "^(-?\\d+|[A-Za-z]+)$" }, { type: "integer" }] };

const GRID = {
  base: pairOf({ type: "number" }, "Longitude and latitude of the first cell."),
  right: pairOf({ type: "number" }, "The step to the next column, in degrees."),
  down: pairOf({ type: "number" }, "The step to the next row, in degrees."),
  horizontal: pairOf(LABEL, "The first and the last column label."),
  vertical: pairOf(LABEL, "The first and the last row label."),
};

const MARKER = {
  ...MARKER_OPTIONS,
  generated: { type: "boolean", description: "Whether the marker is computed again on import." },
  distance: { type: "number", minimum: 0, description: "Metres along the track." },
  grid: pairOf({ type: "integer", minimum: 0 }, "Column and row, from 0."),
};

const FOUR_CORNERS = { type: "array", minItems: 1, maxItems: 1, items: { type: "array", minItems: 5, maxItems: 5 } };

const IS_OVERLAY = members(
  { geometry: hasType("Polygon"), properties: members({ originalFile: true }, ["originalFile"]) },
  ["geometry", "properties"],
);

const OVERLAY = members({
  geometry: members({ coordinates: FOUR_CORNERS }),
  properties: members({
    originalFile: text("The image as it was loaded."),
    overlayFile: text("The image warped to fill the bbox."),
  }),
});

const LAYER_FEATURE = {
  allOf: [
    // GeoTool's import fails on a null geometry, and on a Polygon with null properties.
    members({ geometry: { type: "object" } }),
    when(members({ geometry: hasType("Polygon") }), members({ properties: { type: "object" } })),
    when(
      members({ geometry: hasType("Point") }),
      members({ properties: { type: ["object", "null"], properties: MARKER } }),
    ),
    when(IS_OVERLAY, OVERLAY),
  ],
};

export const geoToolLayerDocument: JsonObject = {
  $schema: DRAFT,
  title: "GeoTool layer",
  description: "A GeoJSON FeatureCollection with GeoTool's markers, grid and image overlays.",
  allOf: [
    ref("FeatureCollection"),
    members({
      name: text("The layer's name."),
      markerDefaults: members(MARKER_OPTIONS),
      grid: members(GRID, Object.keys(GRID)),
      features: { type: "array", items: LAYER_FEATURE },
    }),
  ],
  definitions,
};
