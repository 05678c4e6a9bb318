/** One operation of the command line. */
export type Step =
  | { name: "translate"; meters: number; bearingDegrees: number }
  | { name: "rotate"; degrees: number }
  | { name: "scale"; factor: number }
  | { name: "truncate"; decimals: number }
  | { name: "simplify"; meters: number }
  | { name: "within"; path: string }
  | { name: "flip" | "rewind" | "clean" | "to-mercator" | "to-wgs84" };
