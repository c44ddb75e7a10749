// The built inksac.vsix in a real VS Code. The tests share one window, and each has files of its own.
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import {
  activeEditor,
  backgrounds,
  colorsOf,
  DECORATED,
  decorationTypeCount,
  dialectItem,
  folder,
  goTo,
  openFile,
  openWindow,
  page,
  pickDialect,
  reloadWindow,
  runCommand,
  server,
  shownDialect,
  shownText,
  stylesOf,
  writeFile,
} from "./vscode-window.js";

const CHANGE_DIALECT = "inksac: Change the File's Dialect";
const CONVERT = "inksac: Convert the File to Another Dialect";
const [RED, GREEN, GOLD] = ["#ff5555", "#55ff55", "#ffaa00"];
const GRADIENT = 'title: "<gradient:#ff0000:#0000ff>WXYZ</gradient>"\n';
const GRADIENT_COLORS = ["#ff0000", "#aa0055", "#5500aa", "#0000ff"];

const count = (selector) => activeEditor().locator(selector).count();
const setSettings = (settings) => writeFile(".vscode/settings.json", JSON.stringify(settings));

async function open(path, text) {
  writeFile(path, text);
  await openFile(path);
}

/** The first run on a machine downloads VS Code. */
const START_TIMEOUT = 20 * 60_000;

let closeWindow;
beforeAll(async () => {
  const files = {
    "stated/inksac.yml": "from: minimessage\n",
    "typed/inksac.yml": "from: minimessage\ntype: properties\n",
    ".vscode/settings.json": "{}",
    "notes.md": "Notes\n",
  };
  // Lua stands for a language that another extension gives to one of our files.
  closeWindow = await openWindow(files, { "files.associations": { "other.lang": "lua" } });
}, START_TIMEOUT);
afterAll(() => closeWindow?.());

afterEach(async () => {
  setSettings({});
  await page.locator(".monaco-workbench.vs-dark").waitFor();
  await page.keyboard.press("Escape");
  await runCommand("Notifications: Clear All Notifications");
  const tabs = page.locator(".tabs-container .tab");
  for (let left = await tabs.count(); left > 0; left--) {
    await runCommand("View: Revert and Close Editor");
    await expect.poll(() => tabs.count()).toBe(left - 1);
  }
});

// This one comes first, while the window has shown no other file.
test("the server starts only when a file of our types is shown", async () => {
  await openFile("notes.md");
  await runCommand(CHANGE_DIALECT);
  await page.locator(".notifications-toasts").getByText("inksac does not read this kind of file.").waitFor();
  expect(server.languageServers()).toEqual([]);

  await open("first.lang", "hello=§cHi\n");
  await expect.poll(() => colorsOf("Hi")).toEqual([RED, RED]);
  expect(server.languageServers()).toHaveLength(1);
  await page.getByRole("button", { name: "Restricted Mode" }).waitFor();
});

test("a file that VS Code takes for plain text is enough to activate the extension", async () => {
  await open("alone.lang", "hello=§cHi\n");
  await reloadWindow();
  await openFile("alone.lang");
  await expect.poll(() => colorsOf("Hi")).toEqual([RED, RED]);
});

test("a mistake has a squiggle, and its quick fix puts it right", async () => {
  await open("stated/squiggle.yml", 'hello: "<gren>Hi"\n');
  await expect.poll(() => count(".squiggly-error, .squiggly-warning")).toBe(1);
  await goTo(1, 11);
  await page.keyboard.press("Control+.");
  await page.locator(".action-widget .monaco-list-row.focused", { hasText: "green" }).waitFor();
  await page.keyboard.press("Enter");
  await expect.poll(() => shownText()).toBe('hello: "<green>Hi"\n');
  await expect.poll(() => count(".squiggly-error, .squiggly-warning")).toBe(0);
});

test("a colour has a swatch", async () => {
  await open("stated/swatch.yml", 'hello: "<gold>Hi"\n');
  const swatch = activeEditor().locator(".colorpicker-color-decoration");
  await expect.poll(() => swatch.evaluate((node) => getComputedStyle(node).backgroundColor)).toBe("rgb(255, 170, 0)");
});

test("a tag is completed while it is typed", async () => {
  await open("stated/completion.yml", 'hello: "<red>Hi "\n');
  await expect.poll(() => colorsOf("Hi")).toEqual([RED, RED]);
  await goTo(1, 17);
  await page.keyboard.type("<dark_aq");
  await page.locator(".suggest-widget .monaco-list-row.focused", { hasText: "dark_aqua" }).waitFor();
  await page.keyboard.press("Enter");
  await expect.poll(() => shownText()).toBe('hello: "<red>Hi <dark_aqua>"\n');
});

test("the menu reopens for a tag's argument, and not for free text or after a space in prose", async () => {
  const focused = (hasText) => page.locator(".suggest-widget.visible .monaco-list-row.focused", { hasText });
  await open("stated/arguments.yml", 'hello: "<red>Hi "\n');
  await expect.poll(() => colorsOf("Hi")).toEqual([RED, RED]);
  await goTo(1, 17);
  await page.keyboard.type("<clic");
  await focused("<click:").waitFor();
  await page.keyboard.press("Enter");
  await focused("run_command:").waitFor();
  await page.keyboard.press("Enter");
  await expect.poll(() => shownText()).toBe('hello: "<red>Hi <click:run_command:"\n');
  await page.waitForTimeout(2000);
  expect(await focused("").count()).toBe(0);
  await page.keyboard.type("/spawn>Go ");
  await page.waitForTimeout(2000);
  expect(await focused("").count()).toBe(0);
});

test("a hover draws the message's picture", async () => {
  await open("stated/hover.yml", 'hello: "<gold>Welcome"\n');
  await expect.poll(() => colorsOf("W")).toEqual([GOLD]);
  await goTo(1, 18);
  // A mouse that rests on the editor can close the hover, so it is moved away and the shortcut is used.
  await page.mouse.move(0, 0);
  await page.keyboard.press("Control+K");
  await page.keyboard.press("Control+I");
  const picture = page.locator(".monaco-hover img");
  await picture.waitFor();
  const goldPixels = await picture.evaluate(async (image) => {
    await image.decode();
    const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
    canvas.drawImage(image, 0, 0, image.width, image.height);
    const pixels = new Uint32Array(canvas.getImageData(0, 0, image.width, image.height).data.buffer);
    // Alpha, blue, green and red.
    return pixels.filter((pixel) => pixel === 0xff00aaff).length;
  });
  expect(goldPixels).toBeGreaterThan(50);
});

describe("painting", () => {
  test("a gradient has its exact colours, and follows an edit", async () => {
    await open("stated/gradient.yml", GRADIENT);
    await expect.poll(() => colorsOf(">WXYZ<")).toEqual([null, ...GRADIENT_COLORS, null]);
    await goTo(1, 39);
    await page.keyboard.type("78");
    await expect
      .poll(() => colorsOf("WXYZ78"))
      .toEqual(["#ff0000", "#cc0033", "#990066", "#660099", "#3300cc", "#0000ff"]);
  });

  test("no frame shows bare text while the user types", async () => {
    await open("stated/typing.yml", `hello: "<red>Hi"\n${GRADIENT}`);
    await expect.poll(() => colorsOf("WXYZ")).toEqual(GRADIENT_COLORS);
    await goTo(2, 37);
    await activeEditor().evaluate((editor, decorated) => {
      window.frameLog = [];
      (function logFrame() {
        const painted = [...editor.querySelectorAll(`.view-line ${decorated}`)];
        window.frameLog.push(painted.map((span) => span.textContent).join(""));
        if (editor.isConnected) requestAnimationFrame(logFrame);
      })();
    }, DECORATED);
    await page.keyboard.type("78");
    await expect.poll(() => colorsOf("X")).toEqual(["#cc0033"]);
    const frames = await page.evaluate(() => window.frameLog.map((text) => text.replace(/\d/g, "")));
    expect(new Set(frames)).toEqual(new Set(["HiWXYZ"]));
  });

  test("decorations are shown, and obfuscated text stays readable", async () => {
    await open("stated/decorations.yml", 'all: "<b>1</b><i>2</i><u><st>3</st></u><obf>4</obf>"\n');
    await expect.poll(() => stylesOf("1")).toMatchObject([{ fontWeight: "700" }]);
    await expect.poll(() => stylesOf("2")).toMatchObject([{ fontStyle: "italic" }]);
    await expect.poll(() => stylesOf("3")).toMatchObject([{ textDecorationLine: "underline line-through" }]);
    const marks = activeEditor().locator(`.view-overlays ${DECORATED}`);
    await expect
      .poll(() => marks.evaluateAll((nodes) => nodes.map((node) => getComputedStyle(node).borderTopStyle)))
      .toContain("dotted");
    expect(await shownText()).toContain("<obf>4</obf>");
  });

  test("a tab that comes back is painted again, and so is a second editor", async () => {
    await open("stated/tabs.yml", GRADIENT);
    await expect.poll(() => colorsOf("WXYZ")).toEqual(GRADIENT_COLORS);
    await openFile("notes.md");
    await openFile("stated/tabs.yml");
    await expect.poll(() => colorsOf("WXYZ")).toEqual(GRADIENT_COLORS);
    await runCommand("View: Split Editor Down");
    for (const index of [0, 1]) {
      const editor = page.locator(".editor-group-container .monaco-editor[data-uri]").nth(index);
      await expect.poll(() => colorsOf("WXYZ", editor)).toEqual(GRADIENT_COLORS);
    }
  });

  test("a file with thousands of colours needs a few hundred decoration types, which go with its tab", async () => {
    await expect.poll(() => page.locator(".view-line").count()).toBe(0);
    const before = await decorationTypeCount();
    const colorOf = (line) => `#${(0x808000 + line).toString(16)}`;
    const lines = Array.from({ length: 3000 }, (_, line) => `k${line}: "<${colorOf(line)}>text${line}."`);
    await open("stated/large.yml", lines.join("\n"));
    await expect.poll(async () => (await colorsOf("text0."))[0]).toBe(colorOf(0));
    await page.keyboard.press("Control+End");
    await expect.poll(async () => (await colorsOf("text2999."))[0]).toBe(colorOf(2999));
    await expect.poll(decorationTypeCount).toBeLessThan(before + 200);
    expect(await decorationTypeCount()).toBeGreaterThan(before + 20);
    await runCommand("View: Close Editor");
    await expect.poll(decorationTypeCount).toBeLessThan(before + 20);
  });

  test.each([
    ["Default Light Modern", "vs", "#2b2b2b", 2],
    ["Default High Contrast Light", "hc-light", "#2b2b2b", 2],
    ["Default High Contrast", "hc-black", "#c6c6c6", 5],
    ["Default Dark Modern", "vs-dark", "#c6c6c6", 5],
  ])("in %s, only text that would be lost has a background", async (theme, kind, color, characters) => {
    setSettings({ "workbench.colorTheme": theme });
    await page.locator(`.monaco-workbench.${kind}`).waitFor();
    await open("stated/themes.yml", 'both: "<white>12<black>34567"\n');
    await expect.poll(backgrounds).toEqual([{ color, characters }]);
  });

  test("a background hides neither the cursor nor the selection", async () => {
    await open("stated/selection.yml", 'dark: "<black>123456"\n');
    await goTo(1, 17);
    await expect.poll(backgrounds).toMatchObject([{ characters: 2 }, { characters: 4, leftBorder: "#1f1f1f" }]);
    await page.keyboard.press("Shift+ArrowRight");
    await expect.poll(backgrounds).toMatchObject([{ characters: 2 }, { characters: 3 }]);
  });

  test("a setting turns painting off and on", async () => {
    await open("stated/setting.yml", GRADIENT);
    await expect.poll(() => colorsOf("WXYZ")).toEqual(GRADIENT_COLORS);
    setSettings({ "inksac.paint": false });
    await expect.poll(() => colorsOf("WXYZ")).toEqual([null, null, null, null]);
    setSettings({});
    await expect.poll(() => colorsOf("WXYZ")).toEqual(GRADIENT_COLORS);
  });
});

test.each([
  ["stated/a.toml", 'hello = "<red>Hi"\n', "Plain Text"],
  ["stated/a.conf", 'hello = "<red>Hi"\n', "Properties"],
  ["stated/a.json", '{ "hello": "<red>Hi" }\n', "JSON"],
  ["stated/a.txt", "<red>Hi\n", "Plain Text"],
  ["stated/other.lang", "hello=<red>Hi\n", "Lua"],
  ["stated/UPPER.LANG", "hello=<red>Hi\n", "Plain Text"],
  ["typed/a.cfg", "hello=<red>Hi\n", "Properties"],
  ["a.allay", "[Hi](red)", "Plain Text"],
  ["a.minimessage", "<red>Hi", "Plain Text"],
  ["a.mcfunction", 'tellraw @a {"text":"Hi","color":"red"}\n', "Plain Text"],
  ["pack/pack.mcmeta", '{"pack":{"pack_format":48,"description":{"text":"Hi","color":"red"}}}\n', "Plain Text"],
])("%s is painted and keeps its language mode", async (path, text, language) => {
  await open(path, text);
  await expect.poll(() => colorsOf("Hi")).toEqual([RED, RED]);
  expect((await page.locator('[id="status.editor.mode"]').textContent()).trim()).toBe(language);
});

describe("the dialect", () => {
  test("is in the status bar, which says when it is guessed", async () => {
    await open("stated/status.yml", 'hello: "<red>Hi"\n');
    await expect.poll(shownDialect).toBe("minimessage");
    await open("guessed/messages.yml", 'hello: "&cHi"\nbye: "&aBye"\n');
    await expect.poll(shownDialect).toBe("ampersand (guessed)");
    await openFile("notes.md");
    await expect.poll(shownDialect).toBe(null);
  });

  test("is changed by a click, outlives the server and the window, and goes back to automatic", async () => {
    await open("stated/choice.yml", 'hello: "<red>Hi &aYo"\n');
    await expect.poll(() => colorsOf("Yo")).toEqual([RED, RED]);
    const filesBefore = readdirSync(folder, { recursive: true });
    async function expectChoice() {
      await expect.poll(shownDialect).toBe("ampersand");
      await expect.poll(() => colorsOf("Yo")).toEqual([GREEN, GREEN]);
    }

    await dialectItem().click();
    await pickDialect("ampersand");
    await expectChoice();

    const [first] = server.languageServers();
    process.kill(first);
    await expect.poll(() => server.languageServers().filter((id) => id !== first)).toHaveLength(1);
    // Only the new server can paint this edit.
    await goTo(1, 21);
    await page.keyboard.type("&6Go");
    await expect.poll(() => colorsOf("Go")).toEqual([GOLD, GOLD]);
    await expectChoice();

    await runCommand("View: Revert and Close Editor");
    await expect.poll(shownDialect).toBe(null);
    await openFile("stated/choice.yml");
    await expectChoice();

    await reloadWindow();
    await openFile("stated/choice.yml");
    await expectChoice();

    await dialectItem().click();
    await pickDialect("Automatic");
    await expect.poll(shownDialect).toBe("minimessage");
    expect(readdirSync(folder, { recursive: true })).toEqual(filesBefore);
  });

  test("can be chosen for an untitled document, and does not pass to the next one", async () => {
    await runCommand("File: New Untitled Text File");
    await page.locator('.monaco-editor.focused[data-uri^="untitled:"]').waitFor();
    await runCommand(CHANGE_DIALECT);
    await pickDialect("allay");
    await expect.poll(shownDialect).toBe("allay");
    await page.keyboard.insertText("[Hi](red)");
    await expect.poll(() => colorsOf("Hi")).toEqual([RED, RED]);

    await runCommand("View: Revert and Close Editor");
    await expect.poll(shownDialect).toBe(null);
    await runCommand("File: New Untitled Text File");
    await page.locator('.monaco-editor.focused[data-uri^="untitled:"]').waitFor();
    await page.keyboard.insertText("&aHi &lthere");
    await expect.poll(shownDialect).toBe("ampersand (guessed)");
  });
});

test("converting a file is one edit, which is not saved and can be undone", async () => {
  const text = 'hello: "&cHi"\nbye: "&aBye"\n';
  await open("converted/messages.yml", text);
  await runCommand(CONVERT);
  await pickDialect("minimessage");
  await expect.poll(() => shownText()).toBe('hello: "<red>Hi"\nbye: "<green>Bye"\n');
  await expect.poll(shownDialect).toBe("minimessage (guessed)");
  await page.locator(".tab.active.dirty").waitFor();
  expect(readFileSync(join(folder, "converted/messages.yml"), "utf8")).toBe(text);
  await page.keyboard.press("Control+Z");
  await expect.poll(() => shownText()).toBe(text);
});

describe("a file that is not Minecraft's", () => {
  test("gets nothing", async () => {
    await open("site/config.yml", 'run: make && make test\nauthor: "Ana <ana@example.org>"\ntheme: "#ff0000"\n');
    // The server takes files in turn, so it has seen the first when the second is painted.
    await runCommand("View: Split Editor Down");
    await open("stated/after.yml", GRADIENT);
    await expect.poll(() => colorsOf("WXYZ")).toEqual(GRADIENT_COLORS);
    await expect.poll(shownDialect).toBe("minimessage");

    await runCommand("View: Focus First Editor Group");
    await expect.poll(shownDialect).toBe(null);
    expect(await shownText()).toContain("make test");
    expect(await count(`${DECORATED}, [class*="squiggly-"], .colorpicker-color-decoration`)).toBe(0);
  });

  test("keeps VS Code's own swatches", async () => {
    // Until the server runs, VS Code would show them whatever it answers.
    await open("stated/before.yml", GRADIENT);
    await expect.poll(() => colorsOf("WXYZ")).toEqual(GRADIENT_COLORS);
    await open("site/theme.properties", "accent=rgb(1, 2, 3)\n");
    await expect.poll(() => count(".colorpicker-color-decoration")).toBe(1);
  });
});
