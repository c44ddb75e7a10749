import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { PAGES } from "../docs/pages.js";
import { openForEachTest, page, url } from "./page.js";

openForEachTest((outDir) => execFileSync("npx", ["typedoc", "--out", outDir]));

test.each(["gradient", "motd"])("the search finds %s in the guides", async (word) => {
  await page.locator("#tsd-search-trigger").click();
  await expect
    .poll(
      async () => {
        await page.locator("#tsd-search-input").fill("");
        await page.locator("#tsd-search-input").fill(word);
        await page.waitForTimeout(400);
        return page.locator('#tsd-search-results a[href*="documents/"]').count();
      },
      { timeout: 20_000 },
    )
    .toBeGreaterThan(0);
});

test("no table is cut off at 1366 pixels", async () => {
  const paths = ["index.html", ...PAGES.slice(1).map((path) => path.replace(/^docs\/(.*)\.md$/, "documents/$1.html"))];
  for (const path of paths) {
    await page.goto(url + path);
    expect(await page.locator(".tsd-typography h1").count(), path).toBeGreaterThan(0);
    const cut = await page
      .locator("table")
      .evaluateAll((tables) => tables.filter((table) => table.scrollWidth > table.clientWidth + 1).length);
    expect(cut, path).toBe(0);
  }
});
