// What each button does to the selected characters.
import { COLORS, gradient, literal, setStyle, splitLines, type Color, type Component, type Style } from "inksac";
import { center, type Surface } from "inksac/layout";
import { charactersOf, fromCharacters, textOf } from "./characters.js";

export type Restyle = (characters: readonly Component[]) => Component[];

interface Prompt {
  readonly label: string;
  readonly type: "color" | "text" | "url";
  readonly initial: string;
}

export interface Action {
  readonly name: string;
  /** What the button shows. A colour's shows only the colour. */
  readonly caption: string;
  readonly swatch?: number;
  /** The action does not work in a dialect whose writer reports this loss. */
  readonly lossCode: string;
  /** The values to ask for first. */
  readonly prompts?: readonly Prompt[];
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
    caption: "",
    swatch: rgb,
    lossCode: "loss/color",
    restyle: () => styled({ color: name }),
  })),
  {
    name: "Colour",
    caption: "Colour…",
    lossCode: "loss/color",
    prompts: [{ label: "Colour", type: "color", initial: "#ff8800" }],
    restyle: ([color]) => styled({ color: color!.toUpperCase() as Color }),
  },
  {
    name: "Gradient",
    caption: "Gradient…",
    lossCode: "loss/color",
    prompts: [
      { label: "From", type: "color", initial: "#ffaa00" },
      { label: "To", type: "color", initial: "#ff5555" },
    ],
    restyle: painted,
  },
  ...DECORATIONS.map((name) => ({
    name,
    caption: name[0]!.toUpperCase(),
    lossCode: "loss/decoration",
    restyle: () => toggled(name),
  })),
  {
    name: "Link",
    caption: "Link…",
    lossCode: "loss/click",
    prompts: [{ label: "Address", type: "url", initial: "https://example.org" }],
    restyle: ([value]) => styled({ click: { action: "open_url", value: value! } }),
  },
  {
    name: "Command",
    caption: "Command…",
    lossCode: "loss/click",
    prompts: [{ label: "Command", type: "text", initial: "/spawn" }],
    restyle: ([value]) => styled({ click: { action: "run_command", value: value! } }),
  },
  {
    name: "Hover",
    caption: "Hover…",
    lossCode: "loss/hover",
    prompts: [{ label: "Text", type: "text", initial: "Click me" }],
    restyle: ([text]) => styled({ hover: { action: "show_text", text: literal(text!) } }),
  },
];

/** Any old padding is removed first, so that centring again changes nothing. */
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
