import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";

const onPath = ["chromium", "chromium-browser", "google-chrome"].flatMap((name) =>
  process.env.PATH.split(delimiter).map((folder) => join(folder, name)),
);
const outDir = mkdtempSync(join(tmpdir(), "inksac-playground-"));
let server, browser, page, url, surprises;

beforeAll(async () => {
  const config = { root: "docs/playground", logLevel: "warn", build: { outDir } };
  await build(config);
  server = await preview({ ...config, preview: { host: "127.0.0.1", port: 0 } });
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
    viewport: { width: 1280, height: 800 },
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

const type = (text) => page.getByRole("textbox", { name: "Message" }).fill(text);
const textOf = (selector) => expect.poll(() => page.locator(selector).first().textContent());
const output = (name) => `[data-name="${name}"] pre`;
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
const styleOf = (selector, property) =>
  page
    .locator(selector)
    .first()
    .evaluate((node, name) => getComputedStyle(node)[name], property);

/** SCREENSHOTS=folder keeps pictures of the page, such as the README's. */
async function photograph(name, options) {
  await page.evaluate(() => document.fonts.ready);
  if (process.env.SCREENSHOTS)
    await page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`), ...options });
}

test("typing updates every format and command, for the chosen release", async () => {
  await type("<#fe5656>Hi");
  await textOf(output("json")).toBe('{"text":"Hi","color":"#FE5656"}');
  await textOf(output("nbt")).toMatch(/^0000 {2}0a 08 00 04 74 65 78 74 {2}\.{4}text\n/);
  expect(await page.locator(".card").count()).toBe(22);
  await page.getByLabel("Game version").selectOption("1.8");
  await textOf(output("tellraw")).toBe('tellraw @a {"text":"Hi","color":"red"}');
  await textOf('[data-name="json"] .notes').toContain("loss/color");
  await textOf('[data-name="nbt"] .notes').toContain("1.20.3");
  expect(await styleOf("#chat span span", "color")).toBe("rgb(255, 85, 85)");
});

test("the editor highlights tokens and marks diagnostics", async () => {
  await type("<b>a<color:pink>");
  await textOf(".token-tag").toBe("<b>");
  await textOf(".cm-lintRange-warning").toBe("<color:pink>");
  await page.getByLabel("Dialect").selectOption("allay");
  await type("[a](rde)");
  await textOf(".cm-lintRange-error").toBe("rde");
  expect(await page.getByRole("button", { name: "Copy json" }).isDisabled()).toBe(true);
});

test("every example is read", async () => {
  for (const dialect of await page.locator("#dialect option").allTextContents()) {
    await page.getByLabel("Dialect").selectOption(dialect);
    for (const label of await page.locator("#example option").allTextContents()) {
      await page.getByLabel("Example").selectOption({ label });
      await textOf("#chat").not.toBe("");
      expect((await page.locator("#diagnostics li").count()) > 0, `${dialect}: ${label}`).toBe(label === "Mistakes");
    }
  }
});

test("the preview has shadows, scrambling, hovers and clicks, by mouse and by keyboard", async () => {
  const link = page.locator("#chat").getByRole("button");
  await link.hover();
  await textOf("#hover").toBe("Click to teleport");
  await link.click();
  await textOf("#action").toBe("A click would run /spawn");
  await photograph("playground");

  const noise = () =>
    page.locator("#chat .scrambled").evaluateAll((cells) => cells.map((cell) => cell.dataset.shown).join(""));
  await expect.poll(noise).not.toBe(await noise());
  expect(
    await page.evaluate(() =>
      [...document.fonts].some(({ family, status }) => family.includes("Jersey") && status === "loaded"),
    ),
  ).toBe(true);

  await page.mouse.move(0, 0);
  await type("<gold><click:copy_to_clipboard:x><hover:show_text:tip>a\n<reset>b");
  await page.keyboard.press("Tab");
  await textOf("#hover:visible").toBe("tip");
  await page.keyboard.press("Enter");
  await textOf("#action").toBe("A click would copy: x");
  expect(await styleOf("#chat span span", "textShadow")).toBe("rgb(63, 42, 0) 2px 2px 0px");
  expect([
    await styleOf("#item-tooltip span:last-child", "color"),
    await styleOf("#item-tooltip span", "fontStyle"),
  ]).toEqual(["rgb(170, 0, 170)", "italic"]);
});

test("outputs are copied, and one click changes the dialect, which Back undoes", async () => {
  await type("<red>Hi");
  await page.getByRole("button", { name: "Copy nbt" }).click();
  expect(await clipboard()).toMatch(/^0a0800047465787400024869/);
  await page.getByRole("button", { name: "Edit as allay" }).click();
  await textOf(".cm-content").toBe("[Hi](red)");
  expect(await page.getByLabel("Dialect").inputValue()).toBe("allay");
  await page.goBack();
  await textOf(".cm-content").toBe("<red>Hi");
});

test("a link restores the state", async () => {
  await page.getByLabel("Dialect").selectOption("ampersand");
  await page.getByLabel("Game version").selectOption("1.16");
  await page.getByLabel("Upright on items").check();
  await type("&c😀 #?+/");
  await page.getByRole("button", { name: "Copy link" }).click();
  const link = await clipboard();
  await page.goto("about:blank");
  await page.goto(link);
  await textOf(output("json")).toBe('{"text":"😀 #?+/","color":"red","italic":false}');
  expect(await page.getByLabel("Game version").inputValue()).toBe("1.16");
});

// This link stands for all that people have stored. It must never be edited.
test("a link of form 1 opens", async () => {
  await page.goto(
    `${url}#v1.eyJmcm9tIjoiYWxsYXkiLCJ0ZXh0IjoiW8OpXShnb2xkKSIsInZlcnNpb24iOiIxLjIwLjQiLCJpdGVtIjp0cnVlfQ`,
  );
  await textOf(output("tellraw")).toBe('tellraw @a {"text":"é","color":"gold","italic":false}');
});

test.each([
  ["#v1.eyJmcm9t", "damaged"],
  ["#v2.e30", "newer"],
])("the link %s is explained and left in the address", async (fragment, words) => {
  await page.goto(url + fragment);
  await textOf("#notice:visible").toContain(words);
  expect(page.url()).toBe(url + fragment);
});

test("HTML and javascript: links in markup stay inert", async () => {
  const html = "<img src=x onerror=alert(1)><script>alert(2)</script>";
  // Releases before 1.21.5 take any link, so the click reaches the preview.
  await page.getByLabel("Game version").selectOption("1.20");
  await type(`<click:open_url:'javascript:alert(3)'><hover:show_text:'${html}'>${html}`);
  await textOf("#chat").toBe(html);
  await page.locator("#chat").getByRole("button").click();
  await textOf("#hover").toBe(html);
  await textOf("#action").toBe("A click would open javascript:alert(3)");
  const written = await page.locator(output("html")).textContent();
  await page.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), written);
  expect(await page.locator("body img, body script, body a").count()).toBe(0);
});

test("it fits a phone", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  await photograph("phone", { fullPage: true, clip: { x: 0, y: 0, width: 360, height: 1500 } });
  await type(`<red>${"long".repeat(60)}`);
  await textOf(output("plain")).toContain("longlong");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
