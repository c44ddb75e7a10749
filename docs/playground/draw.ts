// Draws components as the game does, from elements and text nodes alone.
import { COLORS, walk, type Component, type Style } from "inksac";
import { element } from "./dom.js";

export interface Run {
  readonly text: string;
  readonly style: Style;
}

/** More than fits a screen, and few enough to draw at each keystroke. */
const MOST_RUNS = 3000;
const MOST_SCRAMBLED = 200;
const SCRAMBLE_MS = 70;
const NOISE = "abcdeghknopqrsuvxyz0123456789#$%&?";

function shownText(component: Component): string {
  switch (component.type) {
    case "text":
      return component.text;
    case "translatable":
    case "keybind":
      return component.key;
    case "selector":
      return component.pattern;
    case "score":
      return `[${component.objective}]`;
    case "nbt":
      return `[${component.path}]`;
    case "sprite":
      return "▣";
    case "playerHead":
      return "☻";
  }
}

export function runsOf(root: Component): Run[] {
  const runs = Array.from(walk(root), ({ component, style }) => ({ text: shownText(component), style }));
  return runs.filter(({ text }) => text !== "").slice(0, MOST_RUNS);
}

export function linesOf(runs: readonly Run[]): Run[][] {
  const lines: Run[][] = [[]];
  for (const { text, style } of runs) {
    text
      .split("\n")
      .forEach((piece, index) =>
        index === 0 ? lines.at(-1)!.push({ text: piece, style }) : lines.push([{ text: piece, style }]),
      );
  }
  return lines;
}

const cssColor = (rgb: number, alpha = 1): string =>
  `rgb(${(rgb >> 16) & 255} ${(rgb >> 8) & 255} ${rgb & 255} / ${alpha})`;

function scramble(cell: HTMLElement): void {
  cell.dataset.shown = NOISE[Math.floor(Math.random() * NOISE.length)];
}

function scrambled(text: string): (Node | string)[] {
  return [...text].slice(0, MOST_SCRAMBLED).map((character) => {
    if (character.trim() === "") return character;
    const cell = element("span", "scrambled", character);
    scramble(cell);
    return cell;
  });
}

export function startScrambling(): void {
  const still = matchMedia("(prefers-reduced-motion: reduce)");
  setInterval(
    () => still.matches || document.querySelectorAll<HTMLElement>(".scrambled").forEach(scramble),
    SCRAMBLE_MS,
  );
}

/** `surface` is the style that the place itself gives to text. */
export function drawRun({ text, style }: Run, surface: Style = {}): HTMLElement {
  const {
    color = "white",
    shadowColor,
    bold,
    italic,
    underlined,
    strikethrough,
    obfuscated,
  } = { ...surface, ...style };
  const rgb = COLORS.find(({ name }) => name === color)?.rgb ?? parseInt(color.slice(1), 16);
  const span = element("span", "", ...(obfuscated ? scrambled(text) : [text]));
  // The game's own shadow is a quarter of each channel.
  const shadow =
    shadowColor === undefined ? cssColor((rgb & 0xfcfcfc) >> 2) : cssColor(shadowColor, (shadowColor >>> 24) / 255);
  Object.assign(span.style, {
    color: cssColor(rgb),
    textShadow: `2px 2px ${shadow}`,
    fontWeight: bold ? "bold" : "",
    fontStyle: italic ? "italic" : "",
    textDecoration:
      underlined || strikethrough ? `${underlined ? "underline" : ""} ${strikethrough ? "line-through" : ""} 2px` : "",
  });
  return span;
}
