export { locateIssues } from "./locate-issues";
export { readJson } from "./read-json";
