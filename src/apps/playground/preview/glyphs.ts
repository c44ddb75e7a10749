// Draws a line glyph by glyph, each in a cell as wide as the game makes it, from elements and text nodes alone.
import { COLORS, literal, walk, type Component, type Style } from "inksac";
import { measure } from "inksac/layout";
import { element } from "../dom.js";

const END_OF_LATIN = 0x180;
const START_OF_CJK = 0x2e80;
const LINE_BREAK_ADVANCE = 9;
const MOST_STRETCH = 1.2;
const SCRAMBLE_MS = 70;
const NOISE = "abcdeghknopqrsuvxyz0123456789#$%&?";
const OBJECTS: Readonly<Record<string, string>> = { sprite: "▣", playerHead: "☻" };

/** A length in the game's pixels. */
export const pixels = (count: number): string => `calc(${count} * var(--px))`;

const cssColor = (rgb: number, alpha = 1): string =>
  `rgb(${(rgb >> 16) & 255} ${(rgb >> 8) & 255} ${rgb & 255} / ${alpha})`;

/** Bold adds half a pixel to some glyphs and `measure` rounds up, so two glyphs are measured. */
const advanceOf = (character: string, style: Style): number => measure(literal(character.repeat(2), style)) / 2;

/** A font, and its size in the game's pixels. The browser loads a font only once a glyph needs it. */
function fontFor(character: string): [family: string, size: number] {
  const codePoint = character.codePointAt(0)!;
  if (codePoint < END_OF_LATIN) return ["Jersey 10", 13];
  return ["Unifont", codePoint < START_OF_CJK ? 11 : 8];
}

const canvas = element("canvas").getContext("2d")!;

/** Scales our font's glyph into the room that the game's has. */
function fit(glyph: HTMLElement): void {
  const [family, size] = fontFor(glyph.textContent);
  canvas.font = `${100 * size}px "${family}"`;
  const natural = canvas.measureText(glyph.textContent).width / 100;
  glyph.style.scale = `${Math.min(MOST_STRETCH, Number(glyph.dataset.room) / natural)} 1`;
}

function scramble(glyph: HTMLElement): void {
  glyph.dataset.shown = NOISE[Math.floor(Math.random() * NOISE.length)];
}

function cell(character: string, advance: number, { bold, obfuscated }: Style): HTMLElement {
  const made = element("span", "cell");
  made.style.width = pixels(advance);
  if (character.trim() === "") return Object.assign(made, { textContent: character });
  const glyph = element("span", obfuscated ? "glyph scrambled" : "glyph", character);
  const [family, size] = fontFor(character);
  Object.assign(glyph.style, { fontFamily: `"${family}"`, fontSize: pixels(size) });
  glyph.dataset.room = String(advance - Number(bold === true));
  fit(glyph);
  if (obfuscated) scramble(glyph);
  made.append(glyph);
  return made;
}

export function startScrambling(): void {
  const reducedMotion = matchMedia("(prefers-reduced-motion: reduce)");
  setInterval(() => {
    if (!reducedMotion.matches) document.querySelectorAll<HTMLElement>(".scrambled").forEach(scramble);
  }, SCRAMBLE_MS);
  document.fonts.addEventListener("loadingdone", () => document.querySelectorAll<HTMLElement>(".glyph").forEach(fit));
}

function cellsOf(run: Component, style: Style): HTMLElement[] {
  if (run.type !== "text") return [cell(OBJECTS[run.type]!, measure({ ...run, style, children: [] }), style)];
  // Where nothing wraps, the game shows a line break as a symbol.
  return Array.from(run.text, (character) =>
    character === "\n" ? cell("¶", LINE_BREAK_ADVANCE, style) : cell(character, advanceOf(character, style), style),
  );
}

function shadowOf({ shadowColor }: Style, rgb: number, hasShadow: boolean): string | undefined {
  if (shadowColor !== undefined) return cssColor(shadowColor, (shadowColor >>> 24) / 255);
  // The game's default shadow has a quarter of each channel.
  return hasShadow ? cssColor((rgb & 0xfcfcfc) >> 2) : undefined;
}

function drawRun(run: Component, style: Style, hasShadow: boolean): HTMLElement {
  const { color = "white", bold, italic, underlined, strikethrough } = style;
  const classes = Object.entries({ italic, underlined, strikethrough }).flatMap(([name, isOn]) => (isOn ? name : []));
  const span = element("span", ["run", ...classes].join(" "), ...cellsOf(run, style));
  const rgb = COLORS.find(({ name }) => name === color)?.rgb ?? parseInt(color.slice(1), 16);
  const shadow = shadowOf(style, rgb, hasShadow);
  // The game makes a glyph bold by drawing it again one pixel to the right.
  const copies = [
    bold && `${pixels(1)} 0`,
    shadow && `${pixels(1)} ${pixels(1)} ${shadow}`,
    shadow && bold && `${pixels(2)} ${pixels(1)} ${shadow}`,
  ];
  Object.assign(span.style, { color: cssColor(rgb), textShadow: copies.filter(Boolean).join() });
  return span;
}

export interface LineOptions {
  /** The style that the place itself gives to text. */
  readonly base?: Style;
  readonly hasShadow?: boolean;
  /** Gets each stretch of text that shares its events. */
  readonly onEvents?: (group: HTMLElement, style: Style) => void;
}

const eventsOf = ({ click, hover, insertion }: Style): unknown[] => [click, hover, insertion];

export function drawLine(line: Component, { base, hasShadow = true, onEvents }: LineOptions = {}): HTMLElement {
  const drawn = element("div", "line");
  let previous: unknown[] | undefined;
  for (const { component, style } of walk(line)) {
    if (component.type === "text" && component.text === "") continue;
    const events = eventsOf(style);
    if (!previous?.every((event, index) => event === events[index])) {
      const group = drawn.appendChild(element("span", "group"));
      if (events.some((event) => event !== undefined)) onEvents?.(group, style);
    }
    previous = events;
    drawn.lastElementChild!.append(drawRun(component, { ...base, ...style }, hasShadow));
  }
  return drawn;
}
