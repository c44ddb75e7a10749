// A built site in Chromium, with a fresh page for each test. Anything unexpected fails the test.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect } from "vitest";

export const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
);
const config = (outDir) => ({ root: "src/apps/playground", logLevel: "warn", build: { outDir } });

export let page, url;

export function openForEachTest(buildInto = (outDir) => build(config(outDir))) {
  const outDir = mkdtempSync(join(tmpdir(), "inksac-site-"));
  let server, browser, surprises;

  beforeAll(async () => {
    await buildInto(outDir);
    server = await preview({ ...config(outDir), preview: { host: "127.0.0.1", port: 0 } });
    [url] = server.resolvedUrls.local;
    browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync) });
  });

  afterAll(async () => {
    await browser?.close();
    await server?.close();
    rmSync(outDir, { recursive: true });
  });

  beforeEach(async () => {
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      colorScheme: "dark",
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page = await context.newPage();
    surprises = [];
    page.on("pageerror", (error) => surprises.push(`error ${error}`));
    page.on("console", (message) => message.type() === "error" && surprises.push(message.text()));
    page.on("dialog", (dialog) => (surprises.push("dialog"), dialog.dismiss()));
    page.on("popup", () => surprises.push("popup"));
    await context.route(
      (address) => !address.href.startsWith(url),
      (route) => (surprises.push(route.request().url()), route.abort()),
    );
    await page.goto(url);
  });

  afterEach(async () => {
    await page.context().close();
    expect(surprises).toEqual([]);
  });
}

export const type = (text) => page.getByRole("textbox", { name: "Message" }).fill(text);
export const textOf = (selector) => expect.poll(() => page.locator(selector).first().textContent());
export const output = (name) => `[data-name="${name}"] pre`;
export const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
export const styleOf = (selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((node, name) => getComputedStyle(node)[name], property);

/** SCREENSHOTS=folder keeps pictures of the page, such as the README's. */
export async function photograph(name, options) {
  await page.evaluate(() => document.fonts.ready);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), ...options });
}
