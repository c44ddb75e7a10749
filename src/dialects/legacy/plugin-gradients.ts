// Each plugin's own arithmetic for a gradient, and what it does with the codes inside one.
import type { GradientForm } from "../../../grammars/plugin-colors.js";
import type { Call } from "../../core/context.js";
import { hexColor } from "../../model/color.js";
import { COMPONENT_COST } from "../../model/limits.js";
import type { Style } from "../../model/style.js";
import { unfilledPlaceholdersIn, widthAt } from "../painting/paint.js";
import type { Palette } from "../painting/palette.js";
import { effectOf, type CodeEffect, type CodeTarget } from "./codes.js";
import type { Gradient } from "./pair-gradients.js";

/** The plugins compute in Java's 32-bit floats. */
const f = Math.fround;

/** One channel of the colour of character `index` among `size`, from that channel of two stops. */
type ChannelFormula = (from: number, to: number, index: number, size: number) => number;

const iridiumChannel: ChannelFormula = (from, to, index, size) =>
  from + Math.sign(to - from) * index * Math.floor(Math.abs(to - from) / (size - 1));

const cmiChannel: ChannelFormula = (from, to, index, size) => {
  const share = index / (size - 1);
  return Math.trunc(to * share + from * (1 - share));
};

const tabChannel: ChannelFormula = (from, to, index, size) =>
  Math.trunc(f(from + f(f((to - from) / (size - 1)) * index)));

/** Mixes each channel of two stops, which are given as hex digits. */
function mixStops(first: string, second: string, mixChannel: (from: number, to: number) => number): number {
  const from = parseInt(first, 16);
  const to = parseInt(second, 16);
  let rgb = 0;
  for (const shift of [16, 8, 0]) rgb |= mixChannel((from >> shift) & 255, (to >> shift) & 255) << shift;
  return rgb;
}

function twoStopPalette([first, second]: readonly string[], formula: ChannelFormula): Palette {
  return (index, size) => {
    if (size === 1) return parseInt(first!, 16);
    return mixStops(first!, second!, (from, to) => formula(from, to, index, size));
  };
}

/** RoseGarden's. A segment is the part between two neighbouring stops. */
function rosePalette(stops: readonly string[]): Palette {
  const segments = stops.length - 1;
  return (index, size) => {
    if (size === 1) return parseInt(stops[0]!, 16);
    const segment = Math.min(Math.floor(f(index / f(size / segments))), segments - 1);
    const width = f((size - 1) / segments);
    const start = f(width * segment);
    const end = f(width * (segment + 1));
    return mixStops(stops[segment]!, stops[segment + 1]!, (from, to) => {
      const slope = f((to - from) / f(end - start));
      const level = Math.round(f(f(slope * f(index - start)) + from));
      return Math.max(0, Math.min(255, level));
    });
  };
}

/** Iridium's rainbow is Java's `Color.getHSBColor`, with the tag's number as both saturation and brightness. */
function rainbowPalette(strength: number): Palette {
  return (index, size) => {
    const hue = f(f((1 / size) * index) * 6);
    const share = f(hue - Math.floor(hue));
    const lowest = f(strength * f(1 - strength));
    const falling = f(strength * f(1 - f(strength * share)));
    const rising = f(strength * f(1 - f(strength * f(1 - share))));
    const sectors = [
      [strength, rising, lowest],
      [falling, strength, lowest],
      [lowest, strength, rising],
      [lowest, falling, strength],
      [rising, lowest, strength],
      [strength, lowest, falling],
    ];
    const [red, green, blue] = sectors[Math.floor(hue) % 6]!.map((level) => Math.trunc(f(f(level * 255) + 0.5)));
    return ((red! << 16) | (green! << 8) | blue!) & 0xffffff;
  };
}

function paletteOf({ form, stops }: Gradient): Palette {
  switch (form) {
    case "iridium":
      return twoStopPalette(stops, iridiumChannel);
    case "cmi":
      return twoStopPalette(stops, cmiChannel);
    case "tab":
    case "tabDollar":
    case "tabNamed":
      return twoStopPalette(stops, tabChannel);
    case "rose":
      return rosePalette(stops);
    case "rainbow":
      return rainbowPalette(Number(stops[0]));
  }
}

/** Takes the text and the codes inside a gradient, and hands them on with a colour for each character. */
export class GradientPainter implements CodeTarget {
  private readonly form: GradientForm;
  private readonly palette: Palette;
  private readonly size: number = 0;
  private readonly decorations = new Set<CodeEffect>();
  /** In Iridium's gradients a colour code wins over the gradient. */
  private ownColor: CodeEffect | undefined = undefined;
  private index = 0;

  constructor(
    gradient: Gradient,
    private readonly target: CodeTarget,
    private readonly call: Call,
    /** The placeholders that someone else fills later, which must stay in one piece. */
    private readonly unfilled?: ReadonlySet<string>,
  ) {
    const { form, inside } = gradient;
    this.form = form;
    this.palette = paletteOf(gradient);
    for (const node of inside) {
      if (node.kind === "text") this.size += node.value.length;
      // Iridium counts the characters of colour codes as if they were text.
      else if (this.isIridium && !effectOf(node).adds) this.size += node.end - node.start;
      // CMI applies a decoration to the whole gradient, wherever it stands.
      else if (form === "cmi" && effectOf(node).adds) this.decorations.add(effectOf(node));
    }
  }

  get style(): Style {
    return this.target.style;
  }

  private get isIridium(): boolean {
    return this.form === "iridium" || this.form === "rainbow";
  }

  apply(effect: CodeEffect): void {
    if (effect.adds) {
      this.decorations.add(effect);
      return;
    }
    // CMI ignores colours and resets inside a gradient. TAB and RoseGarden ignore only colours.
    const isColor = effect.style.color !== undefined;
    if (this.form === "cmi" || (isColor && !this.isIridium)) return;
    this.decorations.clear();
    this.ownColor = isColor ? effect : undefined;
  }

  addText(text: string): void {
    const placeholderEnds = unfilledPlaceholdersIn(text, this.unfilled);
    for (let at = 0; at < text.length;) {
      const end = placeholderEnds?.get(at) ?? this.endOfCharacter(text, at);
      this.colorNext(end - at);
      this.target.addText(text.slice(at, end));
      at = end;
    }
  }

  /** Sets the style for the next `length` characters, which all get the colour of the first. */
  colorNext(length: number): void {
    this.call.chargeExpansion(COMPONENT_COST);
    const color = hexColor(this.palette(this.index, this.size));
    this.target.apply(this.ownColor ?? { style: { color }, adds: false });
    for (const decoration of this.decorations) this.target.apply(decoration);
    this.index += length;
  }

  private endOfCharacter(text: string, at: number): number {
    let end = at + widthAt(text, at);
    // While a template is compiled, a placeholder stands here as one private-use character many times over.
    if (this.call.repaints && text[at]! >= "\ue000") while (text[end] === text[at]) end++;
    return end;
  }
}
