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

export function showPreview(component: Component | undefined, state: State): void {
  const options = writeOptions(state);
  const text = shown(received(component, { ...options, item: false }));
  const linesOn = (surface: Surface, part: Component): Component[] =>
    attempt(() => wrap(part, surface, { version: state.version })).result ?? [];
  hideTooltip();
  byId("action").textContent = [...walk(text)].some(({ style }) => style.click)
    ? "Click the text to see what it would do."
    : "";

  const chat = splitLines(text).flatMap((part) => {
    const [first = empty(), ...rest] = linesOn("chat", part);
    return [first, ...rest].map((line, index) =>
      indented(drawLine(line, { onEvents: attachEvents }), index > 0 ? CHAT_INDENT : 0),
    );
  });
  fill("chat", chat);

  // The server list gets what the motd= line holds. Its own loss of a third line is left for `wrap` to show.
  const line =
    component && attempt(() => parse(toCommand(component, "motd", { ...options, item: false }), "motd")).result;
  const motd = linesOn("server-list", shown(line ?? empty()));
  fill(
    "motd",
    motd.slice(0, 2).map((part) => drawLine(part, { base: { color: "#808080" } })),
    motd.length > 2,
  );

  const page = linesOn("book", firstPage(text));
  fill(
    "page",
    page.slice(0, 14).map((part) => drawLine(part, INK)),
    page.length > 14,
  );

  const sign = splitLines(text).map((part) => linesOn("sign", part));
  const centred = ([first = empty()]: Component[]): HTMLElement =>
    indented(drawLine(first, INK), SIGN_WIDTH / 2 - Math.floor(measure(first) / 2));
  fill("sign", sign.slice(0, 4).map(centred), sign.length > 4 || sign.some(({ length }) => length > 1));

  const onItem = received(component, options);
  fill("name-tooltip", drawItem(onItem, true, []));
  fill("lore-tooltip", drawItem(nameOfKind(options.itemId ?? "stone"), false, splitLines(shown(onItem)).slice(0, 256)));
}
