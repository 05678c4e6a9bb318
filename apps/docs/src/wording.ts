// Figures as people read them.

export function formatNumber(value: number, decimals = 0): string {
  return value.toLocaleString("en", { maximumFractionDigits: decimals });
}

export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export function formatDistance(meters: number): string {
  return meters < 1000 ? `${formatNumber(meters)} m` : `${formatNumber(meters / 1000, 2)} km`;
}

export function formatDuration(seconds: number): string {
  const whole = Math.round(seconds);
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, "0");
  return `${Math.floor(whole / 3600)}:${twoDigits(whole / 60)}:${twoDigits(whole)}`;
}

/** In the zone that the file gives, which is not the reader's. */
export function formatTime(iso: string): string {
  return iso.replace(/^(\d{4}-\d\d-\d\d)T([\d:]+)(?:\.\d+)?(?:Z|([+-][\d:]+))$/, "$1 $2 UTC$3");
}

export function formatBytes(count: number): string {
  if (count < 1000) return formatCount(count, "byte");
  return count < 1e6 ? `${formatNumber(count / 1e3, 1)} kB` : `${formatNumber(count / 1e6, 1)} MB`;
}
