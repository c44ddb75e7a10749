import { convert } from "inksac";
import { describe, expect, test } from "vitest";
import { look } from "../helpers.js";
import { clipboard, openForEachTest, output, page, textOf, type } from "./page.js";

openForEachTest();

const press = async (...keys) => {
  for (const key of keys) await page.keyboard.press(key);
};
const source = () => textOf(".cm-content");
const tool = (name) => page.getByRole("toolbar").getByRole("button", { name, exact: true });

async function select(text, word) {
  await type(text);
  const [before, after] = [text.indexOf(word), word.length];
  await press("Control+Home", ...Array(before).fill("ArrowRight"), ...Array(after).fill("Shift+ArrowRight"));
}

async function use(name) {
  await tool(name).click();
  if (await page.getByRole("dialog").isVisible()) await page.getByRole("button", { name: "Apply" }).click();
}

const RESULTS = {
  red: "<red>big</red>",
  Colour: "<#ff8800>big</#ff8800>",
  Gradient: "<gradient:#ffaa00:#ff5555>big</gradient>",
  ...Object.fromEntries(
    ["bold", "italic", "underlined", "strikethrough", "obfuscated"].map((name) => [name, `<${name}>big</${name}>`]),
  ),
  Link: "<click:open_url:'https://example.org'>big</click>",
  Command: "<click:run_command:/spawn>big</click>",
  Hover: "<hover:show_text:'Click me'>big</hover>",
};
const EVENTS = ["Link", "Command", "Hover"];

describe.each([
  ...["minimessage", "allay", "scroll", "sponge", "minedown", "quicktext", "json"].map((dialect) => [dialect, []]),
  ["ampersand", EVENTS],
  ["section", EVENTS],
  ["discord", ["red", "Colour", "Gradient", "Command", "Hover"]],
])("in %s", (dialect, lacking) => {
  test("each action styles the selection, if the dialect can hold the result", async () => {
    await page.getByLabel("Dialect").selectOption(dialect);
    for (const [name, markup] of Object.entries(RESULTS)) {
      expect(await tool(name).isDisabled(), name).toBe(lacking.includes(name));
      if (lacking.includes(name)) continue;
      await select(dialect === "json" ? '"A big day"' : "A big day", "big");
      await use(name);
      // MineDown gives a click, and Discord a spoiler, a hover of its own.
      const withoutOwnHover = (key, value) => (key === "hover_event" && name !== "Hover" ? undefined : value);
      await expect
        .poll(async () => look(JSON.parse(await page.locator(output("json")).textContent(), withoutOwnHover)), {
          message: name,
        })
        .toBe(look(JSON.parse(convert(`A ${markup} day`, { from: "minimessage", to: "json" }))));
    }
  });
});

test("the rest of the source stays as it was typed, placeholders too, and the text stays selected", async () => {
  await select("<GRAY>Hi <player>, %rank% </GRAY><b>!", "<player>");
  await use("gold");
  await use("bold");
  await source().toBe("<GRAY>Hi <gold><bold><player></bold></gold>, %rank% </GRAY><b>!");
  await press("Control+z", "Control+z");
  await source().toBe("<GRAY>Hi <player>, %rank% </GRAY><b>!");
});

test("a decoration is taken off again, and a selection inside markup is refused", async () => {
  await select("a <b>big</b>", "big");
  await use("bold");
  await source().toBe("a big");
  await select("<red>a", "re");
  await use("bold");
  await textOf("#toolbar-error").toContain("inside markup");
  await source().toBe("<red>a");
});

test("tags are completed, and so are those that are open", async () => {
  await type("");
  for (const [typed, result] of [
    ["<dark_pu", "<dark_purple>"],
    ["a</", "<dark_purple>a</dark_purple>"],
  ]) {
    await page.keyboard.type(typed);
    await page.getByRole("listbox").getByRole("option").first().click();
    await source().toBe(result);
  }
});

test.each([
  ["&6Gold &lbold", "ampersand", "Gold bold"],
  ['/tellraw @a[tag=a, limit=1] {"text":"Hi","color":"red"}', "json", "Hi"],
  ['execute as @a run title @s actionbar {text:"Hi"}', "snbt", "Hi"],
  ["motd=\\u00A7aHi", "section", "Hi"],
])("pasted %s is recognised", async (text, dialect, shown) => {
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await type("");
  await press("Control+v");
  await page.getByRole("button", { name: "Switch to it" }).click();
  await textOf("#chat").toBe(shown);
  expect(await page.getByLabel("Dialect").inputValue()).toBe(dialect);
});

test("a message is written, styled and copied with the keyboard alone", async () => {
  async function tabTo(selector, key = "Tab") {
    for (let stops = 1; stops <= 12; stops++) {
      await press(key);
      if (await page.evaluate((wanted) => document.activeElement.matches(wanted), selector)) return stops;
    }
    throw new Error(`${selector} is not within twelve stops`);
  }
  await tabTo(".cm-content");
  await press("Control+a");
  await page.keyboard.type("Go home");
  await press("Control+Shift+ArrowLeft");
  expect(await tabTo("#toolbar button", "Shift+Tab")).toBe(1);
  await press("End", "ArrowLeft", "ArrowLeft", "Enter");
  await page.keyboard.type("/home");
  await press("Enter");
  await source().toBe("Go <click:run_command:/home>home</click>");
  expect(await tabTo("[aria-label='Copy the output']")).toBeLessThanOrEqual(4);
  await press("Enter");
  await expect
    .poll(clipboard)
    .toBe('tellraw @a {text:"",extra:["Go ",{text:"home",click_event:{action:"run_command",command:"/home"}}]}');
  await tabTo("#chat [role=button]");
  await press("Enter");
  await textOf("#action").toBe("A click would run /home");
});
