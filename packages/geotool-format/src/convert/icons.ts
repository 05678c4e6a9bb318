import type { MarkerOptions } from "../model/layer";

/** Each icon that GeoTool has, and the GPX symbols that it stands for: mostly Garmin's names, in lower case. */
export const SYMBOLS_BY_ICON: Record<string, string> = {
  "fa-ambulance": "ambulance",
  "fa-anchor": "anchor|marina|boat ramp",
  "fa-archway": "bridge|tunnel",
  "fa-bed": "lodging|lodge|hotel",
  "fa-bicycle": "bike trail|bicycle",
  "fa-binoculars": "scenic area|overlook|viewpoint",
  "fa-broadcast-tower": "tall tower|short tower|radio beacon",
  "fa-building": "building",
  "fa-bus": "ground transportation|transport|bus",
  "fa-campground": "campground|campsite",
  "fa-car": "car|car rental",
  "fa-church": "church",
  "fa-circle": "dot|circle|waypoint dot",
  "fa-city": "city|city (small)|city (medium)|city (large)|city (capitol)",
  "fa-coffee": "cafe|coffee",
  "fa-fish": "fishing area",
  "fa-flag": "flag|start",
  "fa-flag-checkered": "finish",
  "fa-gas-pump": "gas station|truck stop",
  "fa-helicopter": "heliport",
  "fa-hiking": "trail head|trailhead",
  "fa-home": "residence|house|home|shelter",
  "fa-hospital": "hospital",
  "fa-info-circle": "information|info",
  "fa-landmark": "museum",
  "fa-mountain": "summit",
  "fa-parking": "parking area|parking",
  "fa-phone": "telephone",
  "fa-plane": "airport",
  "fa-prescription-bottle-alt": "pharmacy",
  "fa-restroom": "restroom|toilet|toilets",
  "fa-school": "school",
  "fa-shield-alt": "police station",
  "fa-ship": "shipwreck|ferry",
  "fa-shopping-cart": "shopping center|convenience store|department store|store",
  "fa-shower": "shower",
  "fa-square": "block|square",
  "fa-swimmer": "swimming area",
  "fa-thumbtack": "pin",
  "fa-tint": "drinking water|water source|water",
  "fa-train": "train|railway",
  "fa-tree": "park|forest|picnic area",
  "fa-utensils": "restaurant|fast food|food|food source|pizza",
  "marker-danger": "danger area|dangerous area|danger|skull and crossbones|alert",
  "marker-redcross": "medical facility|first aid|aid station",
};

const COLORS: [name: string, color: string][] = [
  ["red", "#ff0000"],
  ["green", "#008000"],
  ["blue", "#0000ff"],
];

let iconsBySymbol: Map<string, string> | undefined;

/** The icon of a GPX symbol, and its colour where it names one, as `Flag, Blue` does. */
export function lookOfSymbol(symbol: string): Pick<MarkerOptions, "icon" | "color"> {
  iconsBySymbol ??= new Map(
    Object.entries(SYMBOLS_BY_ICON).flatMap(([icon, names]) => names.split("|").map((name) => [name, icon] as const)),
  );
  const [shape = "", colorName] = symbol
    .toLowerCase()
    .split(",")
    .map((part) => part.replace(/[\s_-]+/g, " ").trim());
  const icon = iconsBySymbol.get(shape);
  const color = COLORS.find(([name]) => name === colorName)?.[1];
  return { ...(icon && { icon }), ...(color && { color }) };
}
