// A window of VS Code in Chromium, and what a user does and sees in it.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { chromium } from "playwright-core";
import { onPath } from "../browser/page.js";
import { startVsCode } from "./vscode-server.js";

const SETTINGS = {
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.startupEditor": "none",
  "workbench.editor.enablePreview": false,
  "workbench.editor.languageDetection": false,
  "workbench.reduceMotion": "on",
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "json.schemaDownload.enable": false,
  // The folder stays untrusted, which the extension says that it supports.
  "security.workspace.trust.startupPrompt": "never",
  "security.workspace.trust.banner": "never",
};

/** VS Code gives the text and the boxes of an extension's decorations a class that starts with `ced-`. */
export const DECORATED = '[class*="ced-"]';

export let page, server, folder;

/** Opens a window on a new folder with these files. Returns the function that closes it. */
export async function openWindow(files, settings) {
  const scratch = mkdtempSync(join(tmpdir(), "inksac-vscode-"));
  folder = join(scratch, "server");
  for (const [path, text] of Object.entries(files)) writeFile(path, text);
  let browser;
  const close = async () => {
    try {
      await browser?.close();
    } finally {
      await server?.stop();
      rmSync(scratch, { recursive: true, maxRetries: 5 });
    }
  };
  try {
    server = await startVsCode(join(scratch, "vscode"), { ...SETTINGS, ...settings });
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? onPath.find(existsSync),
      // The route below does not cover web sockets or the browser's own requests.
      args: ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
    });
    page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: "block" });
    page.setDefaultTimeout(60_000);
    await page.context().route(
      (address) => address.origin !== server.origin,
      (route) => route.abort(),
    );
    await page.goto(`${server.origin}/?folder=${encodeURIComponent(folder)}`);
    await waitForExplorer();
  } catch (error) {
    await close();
    throw error;
  }
  return close;
}

export function writeFile(path, text) {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), text);
}

const waitForExplorer = () => page.locator(".explorer-item").first().waitFor();

export async function reloadWindow() {
  await Promise.all([page.waitForEvent("load"), runCommand("Developer: Reload Window")]);
  await waitForExplorer();
}

/** Types into the open quick pick, and clicks the row with that label. */
export async function pick(label, typed = label) {
  await page.locator(".quick-input-box input").fill(typed);
  const name = page.locator(".label-name").getByText(label, { exact: true });
  await page.locator(".quick-input-list .monaco-list-row").filter({ has: name }).first().click();
}

export async function runCommand(title) {
  await page.keyboard.press("F1");
  await pick(title, `>${title}`);
}

/** Waits for the quick pick of one of our commands, which follows the palette in the same box. */
export async function pickDialect(name) {
  await page.getByPlaceholder("this file's messages").waitFor();
  await pick(name);
}

export const activeEditor = () => page.locator(".editor-group-container.active .monaco-editor[data-uri]");

export async function openFile(path) {
  await page.keyboard.press("F1");
  await pick(path.split("/").at(-1), join(folder, path));
  await page.locator(`.editor-group-container.active .monaco-editor.focused[data-uri$="/${path}"]`).waitFor();
}

/** The lines that an editor draws, from the top. Each is a list of its characters with their computed styles. */
function drawnLines(editor) {
  return editor.locator(".view-lines > .view-line").evaluateAll(
    (lines, decorated) =>
      lines
        .sort((a, b) => a.offsetTop - b.offsetTop)
        .map((line) =>
          [...line.querySelectorAll("span > span:not(.colorpicker-color-decoration)")].flatMap((span) => {
            const { color, fontWeight, fontStyle, textDecorationLine } = getComputedStyle(span);
            const style = {
              color,
              fontWeight,
              fontStyle,
              textDecorationLine,
              isPainted: span.matches(decorated),
            };
            return [...span.textContent.replaceAll("\u00a0", " ")].map((character) => ({ character, ...style }));
          }),
        ),
    DECORATED,
  );
}

const textOf = (line) => line.map(({ character }) => character).join("");

export async function shownText(editor = activeEditor()) {
  return (await drawnLines(editor)).map(textOf).join("\n");
}

/** The style of each character of the first place where `text` is drawn. */
export async function stylesOf(text, editor = activeEditor()) {
  const line = (await drawnLines(editor)).find((line) => textOf(line).includes(text)) ?? [];
  const start = [...textOf(line).split(text)[0]].length;
  return line.slice(start, start + [...text].length);
}

function hex(rgb) {
  const channels = rgb.match(/\d+/g).map((channel) => Number(channel).toString(16).padStart(2, "0"));
  return `#${channels.join("")}`;
}

/** The colour that the extension gave each character of `text`, or null where it gave none. */
export async function colorsOf(text, editor = activeEditor()) {
  return (await stylesOf(text, editor)).map(({ color, isPainted }) => (isPainted ? hex(color) : null));
}

/** The backgrounds in the active editor from left to right, each with its width in characters. */
export async function backgrounds() {
  const boxes = await activeEditor().evaluate((editor, decorated) => {
    const token = editor.querySelector(".view-line span > span");
    const characterWidth = token.offsetWidth / token.textContent.length;
    return [...editor.querySelectorAll(`.view-overlays ${decorated}`)]
      .sort((a, b) => a.offsetLeft - b.offsetLeft)
      .map((node) => {
        const { backgroundColor, borderLeftStyle, borderLeftColor } = getComputedStyle(node);
        const border = borderLeftStyle === "solid" ? borderLeftColor : undefined;
        return { color: backgroundColor, characters: Math.round(node.offsetWidth / characterWidth), border };
      });
  }, DECORATED);
  // A box without a background is transparent, which is given as rgba().
  return boxes
    .filter(({ color }) => color.startsWith("rgb("))
    .map(({ color, characters, border }) => ({ color: hex(color), characters, leftBorder: border && hex(border) }));
}

/** How many decoration types have rules in the page's stylesheets. */
export function decorationTypeCount() {
  return page.evaluate(() => {
    const sheets = [...document.styleSheets].filter(({ href }) => !href);
    const selectors = sheets.flatMap(({ cssRules }) => [...cssRules].map((rule) => rule.selectorText));
    return new Set(selectors.join().match(/TextEditorDecorationType\d+/g)).size;
  });
}

export async function goTo(line, column) {
  await page.keyboard.press("Control+G");
  await page.locator(".quick-input-box input").fill(`:${line}:${column}`);
  await page.locator(".quick-input-list").getByText(`Go to line ${line} and character ${column}`).click();
  await page.locator("#status\\.editor\\.selection").getByText(`Ln ${line}, Col ${column}`).waitFor();
}

export const dialectItem = () => page.locator('[id="inksac.inksac.dialect"]');

/** The dialect in the status bar, or null. */
export async function shownDialect() {
  const [text] = await dialectItem().filter({ visible: true }).allTextContents();
  return text?.trim() ?? null;
}
