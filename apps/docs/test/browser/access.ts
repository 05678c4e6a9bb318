import { expect, test } from "vitest";
import { eventually, examplePath, fileAt } from "../support/browser";

const MAX_TABS = 40;

export function testAccess(browser) {
  test("the keyboard alone picks an example, opens a popup, walks the profile, sets markers and downloads", async () => {
    const tab = await browser.playground();
    const { keyboard } = tab.page;
    const tabTo = async (target) => {
      for (let i = 0; i < MAX_TABS; i++) {
        await keyboard.press("Tab");
        if (await target.evaluate((element) => element === document.activeElement)) return;
      }
      throw new Error(`Tab does not reach ${target}`);
    };

    await tabTo(tab.page.getByLabel("Example"));
    await keyboard.press("ArrowDown");
    await eventually(() => tab.region("File").innerText()).toContain("ride.gpx");

    await tabTo(tab.marker("Fountain"));
    await keyboard.press("Enter");
    expect(await tab.page.locator(".pg-popup").innerText()).toContain("Runs from April to October");
    await keyboard.press("Escape");
    await tab.page.locator(".pg-popup").waitFor({ state: "detached" });

    const slider = tab.page.getByRole("slider");
    await tabTo(slider);
    await keyboard.press("ArrowRight");
    expect(await slider.getAttribute("aria-valuetext")).toMatch(/108 bpm · 06:00:43 UTC$/);
    await keyboard.press("End");
    expect(await slider.getAttribute("aria-valuetext")).toContain((await tab.facts("Statistics")).Distance);
    expect(await tab.page.locator(".pg-cursor").count()).toBe(1);

    await tabTo(tab.page.getByLabel("Distance markers"));
    await keyboard.press("End");
    await eventually(() => tab.marker("km0").count()).toBe(1);
    const { content } = await tab.download("CSV", (button) => tabTo(button).then(() => keyboard.press("Enter")));
    expect(String(content)).toContain('"km0","Distance"');
  });

  test("nothing is wider than a phone", async () => {
    const tab = await browser.playground({ viewport: { width: 320, height: 640 } });
    const { content } = fileAt(examplePath("broken.gpx"));
    await tab.drop({ name: `${"long".repeat(40)}.gpx`, content });
    await tab.download("OV2");
    expect(await tab.page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect((await tab.region("Map").boundingBox()).height).toBeGreaterThan(250);
  });

  test("the map is dark in dark mode", async () => {
    const tab = await browser.playground({ colorScheme: "dark" });
    const ground = await tab.region("Map").evaluate((map) => getComputedStyle(map).backgroundColor);
    expect(Math.max(...ground.match(/\d+/g))).toBeLessThan(64);
  });

  test("the playground works again after a visit to the manual", async () => {
    const tab = await browser.playground();
    await tab.page.getByRole("link", { name: "API", exact: true }).click();
    await eventually(() => tab.page.workers().length).toBe(0);
    await tab.page.getByRole("link", { name: "Playground" }).click();
    await eventually(() => tab.page.locator("path.pg-line").count()).toBeGreaterThan(0);
  });
}
