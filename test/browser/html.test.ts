// The html writer's output on a page that has the stylesheet and no script.
import { copyFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { convert, literal, serialize } from "inksac";
import { expect, test } from "vitest";
import { openForEachTest, page, photograph, styleOf } from "./page.js";

openForEachTest((outDir) => {
  copyFileSync(createRequire(import.meta.url).resolve("inksac/style.css"), join(outDir, "style.css"));
  writeFileSync(
    join(outDir, "index.html"),
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><link rel="stylesheet" href="style.css">
    <body style="background:#333;color:#fff;font:20px sans-serif"><main></main>`,
  );
});

const OPTIONS = { styling: "classes", tooltips: "styled" };
const html = (input) => convert(input, { from: "minimessage", to: "html", ...OPTIONS });
const show = (markup) => page.locator("main").evaluate((main, content) => (main.innerHTML = content), markup);

/** For each tooltip, whether it is on top at two opposite corners, and so neither cut off nor outside the window. */
const openTooltips = () =>
  page.locator(".mc-tooltip").evaluateAll((tooltips) =>
    tooltips.map((tooltip) => {
      const { left, top, right, bottom } = tooltip.getBoundingClientRect();
      const covers = (x, y) => tooltip.contains(document.elementFromPoint(x, y));
      return covers(left + 2, top + 2) && covers(right - 2, bottom - 2);
    }),
  );

const ITEM = `<hover:show_item:bow:1:custom_name:'"Yew bow"':rarity:rare:lore:'["Strung by hand",{text:"+2 range",color:green,italic:false}]'><aqua>[Yew bow]</hover>`;
const LINK = "<click:open_url:'https://example.org'><hover:show_text:'<gold>Open</gold> the shop'><green>my shop";
const MESSAGE = html(`Bo sells ${ITEM} in ${LINK}`);

test("a tooltip shows while the pointer is on its text or on itself", async () => {
  await show(MESSAGE);
  expect(await openTooltips()).toEqual([false, false]);
  await page.getByText("[Yew bow]").hover();
  expect(await openTooltips()).toEqual([true, false]);
  await photograph("tooltip-item", { clip: { x: 0, y: 0, width: 500, height: 160 } });
  await page.getByText("+2 range").hover();
  expect(await openTooltips()).toEqual([true, false]);
  await page.mouse.move(900, 600);
  expect(await openTooltips()).toEqual([false, false]);
});

test("each tooltip is one stop of the Tab key", async () => {
  await show(MESSAGE);
  await page.keyboard.press("Tab");
  expect(await openTooltips()).toEqual([true, false]);
  await page.keyboard.press("Tab");
  expect(await openTooltips()).toEqual([false, true]);
  await photograph("tooltip-link", { clip: { x: 0, y: 0, width: 500, height: 160 } });
});

test("a closed tooltip is there for screen readers, and is not copied", async () => {
  await show(MESSAGE);
  expect(await page.getByRole("tooltip", { name: "Strung by hand" }).count()).toBe(1);
  expect(await page.getByRole("link", { name: "my shop Open the shop" }).count()).toBe(1);
  await page.keyboard.press("ControlOrMeta+a");
  expect(await page.evaluate(() => getSelection().toString().trim())).toBe("Bo sells [Yew bow] in my shop");
});

test("a tooltip leaves a box that scrolls, and stays in the window", async () => {
  await show(`<div style="position:absolute;right:0;bottom:0;height:2em;overflow:auto">${html(ITEM)}</div>`);
  await page.keyboard.press("Tab");
  expect(await openTooltips()).toEqual([true]);
  await photograph("tooltip-corner", { clip: { x: 866, y: 608, width: 500, height: 160 } });
});

test("hostile text stays text, in a tooltip and in an item's name", async () => {
  const hostile = `"'></span></a><img src=x onerror=alert(1)><script>alert(2)</script>&lt;`;
  const components = { type: "compound", value: [["item_name", { type: "string", value: hostile }]] };
  const hovers = [
    { action: "show_text", text: literal(hostile, { click: { action: "open_url", value: "https://example.org" } }) },
    { action: "show_item", id: "bow", count: 1, components },
  ];
  const click = { action: "open_url", value: "javascript:alert(3)" };
  await show(hovers.map((hover) => serialize(literal(hostile, { hover, click }), "html", OPTIONS)).join(""));
  expect(await page.locator(".mc-hover").allTextContents()).toEqual([hostile + hostile, hostile + hostile]);
  expect(await page.locator("main :not(span)").count()).toBe(0);
});

test("classes look like inline styles", async () => {
  const input = "<dark_aqua><b><i><u><st><obf>a";
  await show(`<p>${html(input)}</p><div>${convert(input, { from: "minimessage", to: "html" })}</div>`);
  for (const property of ["color", "fontWeight", "fontStyle", "textDecorationLine", "filter"])
    expect(await styleOf("p span", property)).toBe(await styleOf("div span", property));
});
