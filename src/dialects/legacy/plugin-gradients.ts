// Each plugin's own arithmetic for a gradient, and what it does with the codes inside one.
import type { GradientForm } from "../../../grammars/plugin-colors.js";
import type { Call } from "../../core/context.js";
import { hexColor } from "../../model/color.js";
import { COMPONENT_COST } from "../../model/limits.js";
import type { Style } from "../../model/style.js";
import { unfilledPlaceholdersIn } from "../painting/paint.js";
import type { Palette } from "../painting/palette.js";
import { effectOf, type CodeEffect, type CodeTarget } from "./codes.js";
import type { Gradient } from "./pair-gradients.js";

const f = Math.fround;

type Channel = (from: number, to: number) => number;

function mixChannels(from: string, to: string, channel: Channel): number {
  const [a, b] = [parseInt(from, 16), parseInt(to, 16)];
  return [16, 8, 0].reduce((rgb, shift) => rgb | (channel((a >> shift) & 255, (b >> shift) & 255) << shift), 0);
}

const twoStops =
  (channel: (i: number, n: number) => Channel) =>
  ([from, to]: readonly string[]): Palette =>
  (i, n) =>
    n === 1 ? parseInt(from!, 16) : mixChannels(from!, to!, channel(i, n));

const tab = twoStops((i, n) => (a, b) => Math.trunc(f(a + f(f((b - a) / (n - 1)) * i))));

const rose =
  (stops: readonly string[]): Palette =>
  (i, n) => {
    if (n === 1) return parseInt(stops[0]!, 16);
    const legs = stops.length - 1;
    const leg = Math.min(Math.floor(f(i / f(n / legs))), legs - 1);
    const width = f((n - 1) / legs);
    const [low, high] = [f(width * leg), f(width * (leg + 1))];
    return mixChannels(stops[leg]!, stops[leg + 1]!, (a, b) =>
      Math.max(0, Math.min(255, Math.round(f(f(f((b - a) / f(high - low)) * f(i - low)) + a)))),
    );
  };

const rainbow =
  ([number]: readonly string[]): Palette =>
  (i, n) => {
    const s = Number(number);
    const hue = f(f((1 / n) * i) * 6);
    const part = f(hue - Math.floor(hue));
    const [p, q, t] = [f(s * f(1 - s)), f(s * f(1 - f(s * part))), f(s * f(1 - f(s * f(1 - part))))];
    const sectors = [
      [s, t, p],
      [q, s, p],
      [p, s, t],
      [p, q, s],
      [t, p, s],
      [s, p, q],
    ];
    const [r, g, b] = sectors[Math.floor(hue) % 6]!.map((x) => Math.trunc(f(f(x * 255) + 0.5)));
    return ((r! << 16) | (g! << 8) | b!) & 0xffffff;
  };

const PALETTES: Record<GradientForm, (stops: readonly string[]) => Palette> = {
  iridium: twoStops((i, n) => (a, b) => a + Math.sign(b - a) * i * Math.floor(Math.abs(b - a) / (n - 1))),
  cmi: twoStops((i, n) => (a, b) => Math.trunc(b * (i / (n - 1)) + a * (1 - i / (n - 1)))),
  tab,
  tabDollar: tab,
  tabNamed: tab,
  rose,
  rainbow,
};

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
    { form, stops, inside }: Gradient,
    private readonly target: CodeTarget,
    private readonly call: Call,
    /** The placeholders that someone else fills later, which must stay in one piece. */
    private readonly unfilled?: ReadonlySet<string>,
  ) {
    this.form = form;
    this.palette = PALETTES[form](stops);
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
    if (effect.adds) this.decorations.add(effect);
    else if (this.form !== "cmi" && (this.isIridium || !effect.style.color)) {
      this.decorations.clear();
      this.ownColor = effect.style.color && effect;
    }
  }

  addText(text: string): void {
    const wholes = unfilledPlaceholdersIn(text, this.unfilled);
    for (let at = 0; at < text.length;) {
      const end = wholes?.get(at) ?? this.endOfCharacter(text, at);
      this.startWhole(end - at);
      this.target.addText(text.slice(at, end));
      at = end;
    }
  }

  /** Sets the style for the next `length` characters, which all get the colour of the first. */
  startWhole(length: number): void {
    this.call.chargeExpansion(COMPONENT_COST);
    const color = hexColor(this.palette(this.index, this.size));
    this.target.apply(this.ownColor ?? { style: { color }, adds: false });
    for (const decoration of this.decorations) this.target.apply(decoration);
    this.index += length;
  }

  private endOfCharacter(text: string, at: number): number {
    let end = at + (text.codePointAt(at)! > 0xffff ? 2 : 1);
    // While a template is compiled, a placeholder stands here as one private-use character many times over.
    if (this.call.repaints && text[at]! >= "\ue000") while (text[end] === text[at]) end++;
    return end;
  }
}
