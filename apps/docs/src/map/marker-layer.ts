import * as L from "leaflet";
import type { Marker } from "../model";
import { isEmpty, markerElement, popupElement } from "./elements";

/** More would be a trap for the Tab key. Zooming in brings the others within reach. */
const MAX_TAB_STOPS = 40;
/** Icons have their names beside them while each has this much of the map. */
const CAPTION_SQUARE_PIXELS = 30_000;

function draw(marker: Marker): L.Marker {
  const icon = L.divIcon({
    html: markerElement(marker),
    className: "pg-marker",
    iconSize: [0, 0],
    popupAnchor: [0, -12],
  });
  const drawn = L.marker(marker.place, {
    icon,
    title: marker.text || "Marker",
    zIndexOffset: marker.iconSvg ? 1000 : 0,
    autoPanOnFocus: false,
  });
  if (!isEmpty(marker.popup)) drawn.bindPopup(() => popupElement(marker.popup), { maxHeight: 220 });
  return drawn;
}

/** The markers in view. One that stays in view keeps its element, and so its focus and its popup. */
export class MarkerLayer {
  readonly #map: L.Map;
  readonly #drawn = new Map<number, L.Marker>();

  constructor(map: L.Map) {
    this.#map = map;
  }

  show(markers: Marker[]): void {
    const wanted = new Set(markers.map(({ id }) => id));
    for (const [id, drawn] of this.#drawn) {
      if (wanted.has(id)) continue;
      drawn.remove();
      this.#drawn.delete(id);
    }
    const { x: width, y: height } = this.#map.getSize();
    const hasRoom = markers.filter(({ iconSvg }) => iconSvg).length * CAPTION_SQUARE_PIXELS <= width * height;
    this.#map.getContainer().classList.toggle("pg-has-captions", hasRoom);
    markers.forEach((marker, index) => {
      const drawn = this.#drawn.get(marker.id) ?? draw(marker).addTo(this.#map);
      this.#drawn.set(marker.id, drawn);
      drawn.getElement()?.setAttribute("tabindex", index < MAX_TAB_STOPS ? "0" : "-1");
    });
  }
}
