export const TILE_ORIGIN = "https://tile.openstreetmap.org";
export const TILE_TEMPLATE = `${TILE_ORIGIN}/{z}/{x}/{y}.png`;
export const TILE_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a> contributors';
