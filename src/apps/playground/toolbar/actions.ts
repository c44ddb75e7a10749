// What each button does to the selected characters.
import { COLORS, gradient, literal, setStyle, splitLines, type Color, type Component, type Style } from "inksac";
import { center, type Surface } from "inksac/layout";
import { charactersOf, fromCharacters, textOf } from "./characters.js";

export type Restyle = (characters: readonly Component[]) => Component[];

export interface Action {
  readonly name: string;
  /** What the button shows. A colour's shows only the colour. */
  readonly face: string;
  readonly swatch?: number;
  /** What a dialect must not lose for the action to work in it. */
  readonly loss: string;
  /** The values to ask for first: each with its label, the type of its field, and what it starts as. */
  readonly asks?: readonly (readonly [label: string, type: "color" | "text" | "url", initial: string])[];
  readonly restyle: (values: readonly string[]) => Restyle;
}

export const DECORATIONS = ["bold", "italic", "underlined", "strikethrough", "obfuscated"] as const;

const styled =
  (style: Style): Restyle =>
  (characters) =>
    characters.map((character) => setStyle(character, { ...character.style, ...style }));

const painted =
  (colors: readonly string[]): Restyle =>
  (characters) =>
    charactersOf(gradient(fromCharacters(styled({ color: undefined })(characters)), colors as Color[]));

const toggled =
  (name: (typeof DECORATIONS)[number]): Restyle =>
  (characters) =>
    styled({ [name]: characters.every(({ style }) => style[name]) ? undefined : true })(characters);

export const ACTIONS: readonly Action[] = [
  ...COLORS.map(({ name, rgb }) => ({
    name,
    face: "",
    swatch: rgb,
    loss: "color",
    restyle: () => styled({ color: name }),
  })),
  {
    name: "Colour",
    face: "Colour…",
    loss: "color",
    asks: [["Colour", "color", "#ff8800"]],
    restyle: ([color]) => styled({ color: color!.toUpperCase() as Color }),
  },
  {
    name: "Gradient",
    face: "Gradient…",
    loss: "color",
    asks: [
      ["From", "color", "#ffaa00"],
      ["To", "color", "#ff5555"],
    ],
    restyle: painted,
  },
  ...DECORATIONS.map((name) => ({
    name,
    face: name[0]!.toUpperCase(),
    loss: "decoration",
    restyle: () => toggled(name),
  })),
  {
    name: "Link",
    face: "Link…",
    loss: "click",
    asks: [["Address", "url", "https://example.org"]],
    restyle: ([value]) => styled({ click: { action: "open_url", value: value! } }),
  },
  {
    name: "Command",
    face: "Command…",
    loss: "click",
    asks: [["Command", "text", "/spawn"]],
    restyle: ([value]) => styled({ click: { action: "run_command", value: value! } }),
  },
  {
    name: "Hover",
    face: "Hover…",
    loss: "hover",
    asks: [["Text", "text", "Click me"]],
    restyle: ([text]) => styled({ hover: { action: "show_text", text: literal(text!) } }),
  },
];

/** Old padding goes first, so that centring twice is centring once. */
export const centred =
  (surface: Surface, version: string): Restyle =>
  (characters) => {
    const lines = splitLines(fromCharacters(characters))
      .map(charactersOf)
      .flatMap((line, index) => {
        const first = line.findIndex((character) => textOf(character) !== " ");
        return [...(index > 0 ? [literal("\n")] : []), ...(first < 0 ? [] : line.slice(first))];
      });
    return charactersOf(center(fromCharacters(lines), surface, { version }));
  };
