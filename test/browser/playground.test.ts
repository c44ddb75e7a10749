import { parse } from "inksac";
import { measure } from "inksac/layout";
import { expect, test } from "vitest";
import { clipboard, openForEachTest, output, page, photograph, styleOf, textOf, type, url } from "./page.js";

openForEachTest();

test("typing updates every format and command, for the chosen release", async () => {
  await type("<#fe5656>Hi");
  await textOf(output("json")).toBe('{"text":"Hi","color":"#FE5656"}');
  await textOf(output("nbt")).toMatch(/^0000 {2}0a 08 00 04 74 65 78 74 {2}\.{4}text\n/);
  await textOf("#chosen pre").toBe('tellraw @a {text:"Hi",color:"#FE5656"}');
  await page.getByLabel("Game version").selectOption("1.8");
  await textOf(output("tellraw")).toBe('tellraw @a {"text":"Hi","color":"red"}');
  await textOf('[data-name="json"] .notes').toContain("loss/color");
  await textOf('[data-name="nbt"] .notes').toContain("1.20.3");
  expect(await styleOf("#chat .run", "color")).toBe("rgb(255, 85, 85)");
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
  await page.locator("#chat").getByRole("button").focus();
  await textOf("#hover:visible").toBe("tip");
  await page.keyboard.press("Enter");
  await textOf("#action").toBe("A click would copy: x");
  expect(await styleOf("#chat .run", "textShadow")).toMatch(/^rgb\(63, 42, 0\) 1\.9\d+px 1\.9\d+px 0px$/);
  expect([
    await styleOf("#lore-tooltip .line:last-child .run", "color"),
    await page.locator("#name-tooltip .italic").count(),
  ]).toEqual(["rgb(170, 0, 170)", 2]);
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
  await page.getByLabel("No italics on items").check();
  await page.getByLabel("Both & and §").check();
  await page.getByLabel("Target").fill("@s");
  await type("§c😀 #?+/");
  await page.getByRole("button", { name: "Copy link" }).click();
  const link = await clipboard();
  await page.goto("about:blank");
  await page.goto(link);
  await textOf(output("json")).toBe('{"text":"😀 #?+/","color":"red","italic":false}');
  expect([await page.getByLabel("Game version").inputValue(), await page.getByLabel("Target").inputValue()]).toEqual([
    "1.16",
    "@s",
  ]);
});

// These links stand for all that people have stored. They must never be edited.
test("a link of form 1 opens", async () => {
  await page.goto(
    `${url}#v1.eyJmcm9tIjoiYWxsYXkiLCJ0ZXh0IjoiW8OpXShnb2xkKSIsInZlcnNpb24iOiIxLjIwLjQiLCJpdGVtIjp0cnVlfQ`,
  );
  await textOf(output("tellraw")).toBe('tellraw @a {"text":"é","color":"gold","italic":false}');
});

test("a link of form 1 is read without the legacy options, as it was made", async () => {
  await page.goto(
    `${url}#v1.eyJmcm9tIjoiYW1wZXJzYW5kIiwidGV4dCI6InsjZmY4ODAwfWEiLCJ2ZXJzaW9uIjoiMjYuMyIsIml0ZW0iOmZhbHNlfQ`,
  );
  await textOf(output("plain")).toBe("{#ff8800}a");
});

test("a link of form 2 opens", async () => {
  await page.goto(
    `${url}#v2.eyJmcm9tIjoiYW1wZXJzYW5kIiwidmVyc2lvbiI6IjI2LjMiLCJoZXgiOiIiLCJ0YXJnZXQiOiJAcyIsIml0ZW1JZCI6ImJvdyIsIm91dHB1dCI6Im5hbWUiLCJ0ZXh0IjoieyNmZjg4MDB9w6kiLCJpdGVtIjp0cnVlLCJsZWdhY3kiOlsicGx1Z2luQ29sb3JzIl19`,
  );
  await textOf("#chosen pre").toBe('give @s bow[custom_name={text:"é",color:"#FF8800",italic:false}]');
});

test.each([
  ["#v1.eyJmcm9t", "damaged"],
  ["#v3.e30", "newer"],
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
  await page.locator("#chat").getByRole("button").first().click();
  await textOf("#hover").toContain("<script>alert(2)</script>");
  await textOf("#action").toBe("A click would open javascript:alert(3)");
  const written = await page.locator(output("html")).textContent();
  await page.evaluate((markup) => document.body.insertAdjacentHTML("beforeend", markup), written);
  expect(await page.locator("body img, body script, body a:not(header a)").count()).toBe(0);
});

test("it fits a phone", async () => {
  await page.setViewportSize({ width: 360, height: 740 });
  const copy = await page.getByRole("button", { name: "Copy the output" }).boundingBox();
  expect(copy.y + copy.height).toBeLessThan(740);
  await photograph("phone", { fullPage: true, clip: { x: 0, y: 0, width: 360, height: 1500 } });
  await type(`<red>${"long".repeat(60)}`);
  await textOf(output("plain")).toContain("longlong");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

test.each([1366, 360])("a centred MOTD has its pixels where measure says, %d wide", async (width) => {
  await page.setViewportSize({ width, height: 768 });
  await page.getByLabel("Dialect").selectOption("ampersand");
  await page.locator("#output").selectOption("motd");
  await type("&6&lEmber &fIsles, 世界");
  await page.getByRole("button", { name: "Centre" }).click();
  await textOf("#motd").toMatch(/^ +Ember/);
  const source = await page.locator(".cm-content").textContent();
  const [room, cells] = await page.evaluate(() => {
    const box = (node) => node.getBoundingClientRect();
    const [area, icon] = [box(document.querySelector("#motd")), box(document.querySelector(".server-icon"))];
    const inGamePixels = (x) => ((x - area.left) * 32) / icon.width;
    const drawn = [...document.querySelectorAll("#motd .cell")].filter((cell) => cell.textContent !== " ");
    return [
      inGamePixels(area.right),
      drawn.map((cell) => [inGamePixels(box(cell).left), inGamePixels(box(cell).right)]),
    ];
  });
  const widthUpTo = (text) => measure(parse(source.slice(0, source.indexOf(text)), "ampersand"));
  const [first, last] = [cells[0][0], cells.at(-1)[1]];
  const misses = [
    first - widthUpTo("Ember"),
    cells[5][0] - widthUpTo("Isles"),
    last - measure(parse(source, "ampersand")),
  ];
  expect(Math.max(...misses.map(Math.abs))).toBeLessThan(0.75);
  expect(Math.abs((first + last) / 2 - 267 / 2)).toBeLessThan(2);
  expect(room).toBeGreaterThan(266);
});

test("each surface wraps and cuts as the game does", async () => {
  await type("abcd ".repeat(80));
  const linesOf = (id) => page.locator(`#${id} .line`).count();
  await expect.poll(() => Promise.all(["chat", "motd", "page", "sign"].map(linesOf))).toEqual([8, 2, 14, 1]);
  expect(await page.locator("figure.cut").count()).toBe(3);
});

test("Unifont is loaded only for text that needs it", async () => {
  const isLoaded = () =>
    page.evaluate(() =>
      [...document.fonts].some(({ family, status }) => family.includes("Unifont") && status !== "unloaded"),
    );
  await page.evaluate(() => document.fonts.ready);
  expect(await isLoaded()).toBe(false);
  await type("世界");
  await expect.poll(isLoaded).toBe(true);
});

test.each([
  ["26.3", `<hover:show_item:bow:1:custom_name:'{text:"Old bow"}':lore:'["Worn"]'>a`, "Old bowWorn"],
  ["1.16", `<hover:show_item:bow:1:"{display:{Name:'{\\"text\\":\\"Old bow\\"}'}}">a`, "Old bow"],
  ["26.3", "<hover:show_item:diamond_sword>a", "Diamond Sword"],
])("an item hover shows its name in %s: %s", async (version, markup, name) => {
  await page.getByLabel("Game version").selectOption(version);
  await type(markup);
  await page.locator("#chat .group").hover();
  await textOf("#hover").toBe(name);
});

test("the legacy options, the hex spelling and a command's fields have their effect", async () => {
  await page.getByLabel("Dialect").selectOption("ampersand");
  await type("{#ff8800}https://a.org/?a=1&b=2");
  await page.locator("#output").selectOption("section");
  await page.getByLabel("Hex colours").selectOption("x");
  await textOf("#chosen pre").toBe("§x§f§f§8§8§0§0https://a.org/?a=1&b=2");
  await page.locator("#output").selectOption("lore");
  await page.locator("#itemId").fill("iron_axe");
  await textOf("#chosen pre").toMatch(/^give @p iron_axe\[lore=/);
  await textOf("#lore-tooltip .line").toBe("Iron Axe");
});

test("the theme follows the system, and can be changed", async () => {
  expect(await styleOf("body", "backgroundColor")).toBe("rgb(19, 21, 27)");
  await page.getByRole("button", { name: "Light theme" }).click();
  expect(await styleOf("body", "backgroundColor")).toBe("rgb(243, 244, 248)");
  await photograph("light");
});
