import { expect, test } from "vitest";
import { sidebar } from "../.vitepress/sidebar";
import { pages } from "./support/pages";

test("the sidebar lists each page of the manual once", () => {
  const listed = sidebar.flatMap(({ items }) => items.map(({ link }) => `${link.slice(1)}.md`));
  const written = pages.filter((page) => page !== "index.md" && page !== "playground.md");
  expect(listed.filter((page) => !page.startsWith("api/")).sort()).toEqual(written.sort());
});
