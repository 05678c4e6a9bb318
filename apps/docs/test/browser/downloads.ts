import { basename } from "node:path";
import { expect, test } from "vitest";
import { eventually, examplePath, feature, fileAt, jsonFile, ridePath } from "../support/browser";
import { geoferry } from "../support/command";

const FORMATS = { GeoJSON: "geojson", GPX: "gpx", "GeoTool layer": "geotool", CSV: "csv", OV2: "ov2" };

const CASES = [
  ...[ridePath, ...["broken.gpx", "park.geojson", "race.json", "festival.json"].map(examplePath)].map((path) => ({
    path,
  })),
  { path: ridePath, meters: 500 },
  { path: examplePath("race.json"), meters: 2000 },
].map(({ path, meters }) => [basename(path) + (meters ? ` with markers every ${meters} m` : ""), path, meters]);

export function testDownloads(browser) {
  test.each(CASES)("of %s are, in each format, what the shown command writes", async (_, path, meters) => {
    const tab = await browser.playground();
    await tab.drop(fileAt(path));
    if (meters) await tab.page.getByLabel("Distance markers").selectOption(String(meters));
    for (const [title, format] of Object.entries(FORMATS)) {
      const { content } = await tab.download(title);
      const shown = await tab.region("Download").locator("samp").innerText();
      expect(shown).toMatch(new RegExp(`^geoferry .* --to ${format}$`));
      const words = shown.split(" ").map((word) => (word === basename(path) ? path : word));
      expect(content.toString("latin1"), shown).toBe((await geoferry(...words.slice(1))).toString("latin1"));
    }
  });

  test("say what a format has no place for", async () => {
    const tab = await browser.playground();
    await tab.drop(fileAt(ridePath));
    await tab.download("OV2");
    expect(await tab.region("Download").innerText()).toContain("feature-not-exported");
  });

  test("are refused where the format needs degrees and the file has none", async () => {
    const tab = await browser.playground();
    await tab.drop(jsonFile("mercator.geojson", feature("Point", [1822000, 6141000])));
    await tab.page.getByRole("button", { name: "GPX" }).click();
    await eventually(() => tab.region("Download").innerText()).toContain("mercator.gpx cannot be written");
  });
}
