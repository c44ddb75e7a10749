// Each place where the game shows text, wrapped and cut as it is there.
import { empty, literal, parse, splitLines, toCommand, walk, join, type Component } from "inksac";
import { measure, wrap, type Surface } from "inksac/layout";
import { attempt } from "../attempt.js";
import { byId } from "../dom.js";
import { writeOptions, type State } from "../state.js";
import { attachEvents, drawItem, hideTooltip } from "./events.js";
import { drawLine, pixels } from "./glyphs.js";
import { nameOfKind, received, shown } from "./shown.js";

const CHAT_INDENT = 4;
const SIGN_WIDTH = 90;
const SERVER_LIST_LINES = 2;
const PAGE_LINES = 14;
const SIGN_LINES = 4;
const LORE_LINES = 256;
const INK = { base: { color: "black" }, hasShadow: false } as const;

function indented(line: HTMLElement, by: number): HTMLElement {
  line.style.paddingLeft = pixels(by);
  return line;
}

function fill(id: string, lines: readonly HTMLElement[], isCut = false): void {
  byId(id).replaceChildren(...lines);
  byId(id).closest("figure")!.classList.toggle("cut", isCut);
}

/** A form feed starts the next page of a book. */
function firstPage(text: Component): Component {
  const runs: Component[] = [];
  for (const { component, style } of walk(text)) {
    const pages = component.type === "text" ? component.text.split("\f") : [];
    runs.push(pages.length > 0 ? literal(pages[0]!, style) : { ...component, style, children: [] });
    if (pages.length > 1) break;
  }
  return join(runs);
}

function linesOn(surface: Surface, text: Component, { version }: State): Component[] {
  return attempt(() => wrap(text, surface, { version })).result ?? [];
}

function showChat(text: Component, state: State): void {
  const lines = splitLines(text).flatMap((paragraph) => {
    const [first = empty(), ...rest] = linesOn("chat", paragraph, state);
    return [first, ...rest].map((line, index) =>
      indented(drawLine(line, { onEvents: attachEvents }), index > 0 ? CHAT_INDENT : 0),
    );
  });
  fill("chat", lines);
}

/** The server list shows only what a `motd=` line can hold, so the message is written as one and read back. */
function showServerList(component: Component | undefined, state: State): void {
  const options = { ...writeOptions(state), item: false };
  const motd = component && attempt(() => parse(toCommand(component, "motd", options), "motd")).result;
  const lines = linesOn("server-list", shown(motd ?? empty()), state);
  const drawn = lines.slice(0, SERVER_LIST_LINES).map((line) => drawLine(line, { base: { color: "#808080" } }));
  fill("motd", drawn, lines.length > SERVER_LIST_LINES);
}

function showBook(text: Component, state: State): void {
  const lines = linesOn("book", firstPage(text), state);
  const drawn = lines.slice(0, PAGE_LINES).map((line) => drawLine(line, INK));
  fill("page", drawn, lines.length > PAGE_LINES);
}

/** A sign does not wrap: of each line it shows only the part that fits. */
function showSign(text: Component, state: State): void {
  const lines = splitLines(text).map((line) => linesOn("sign", line, state));
  const centred = ([first = empty()]: Component[]): HTMLElement =>
    indented(drawLine(first, INK), SIGN_WIDTH / 2 - Math.floor(measure(first) / 2));
  const isCut = lines.length > SIGN_LINES || lines.some((parts) => parts.length > 1);
  fill("sign", lines.slice(0, SIGN_LINES).map(centred), isCut);
}

function showItems(component: Component | undefined, state: State): void {
  const options = writeOptions(state);
  const text = received(component, options);
  const lore = splitLines(shown(text)).slice(0, LORE_LINES);
  fill("name-tooltip", drawItem(text, true, []));
  fill("lore-tooltip", drawItem(nameOfKind(options.itemId ?? "stone"), false, lore));
}

export function showPreview(component: Component | undefined, state: State): void {
  const text = shown(received(component, { ...writeOptions(state), item: false }));
  const hasClick = [...walk(text)].some(({ style }) => style.click);
  hideTooltip();
  byId("action").textContent = hasClick ? "Click the text to see what it would do." : "";
  showChat(text, state);
  showServerList(component, state);
  showBook(text, state);
  showSign(text, state);
  showItems(component, state);
}
