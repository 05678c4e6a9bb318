export * from "./functions";
export * from "./schemas";
