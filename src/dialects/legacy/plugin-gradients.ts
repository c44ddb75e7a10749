// Each plugin's own arithmetic for a gradient, and what it does with the codes inside one.
import type { GradientForm } from "../../../grammars/plugin-colors.js";
import type { Call } from "../../core/context.js";
import { hexColor } from "../../model/color.js";
import { COMPONENT_COST } from "../../model/limits.js";
import type { Palette } from "../painting/palette.js";
import { effectOf, type CodeEffect, type CodeReader } from "./codes.js";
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

export function paintGradient({ form, stops, inside }: Gradient, reader: CodeReader, call: Call): void {
  const isIridium = form === "iridium" || form === "rainbow";
  const palette = PALETTES[form](stops);
  const codes = inside.filter(({ kind }) => kind !== "text");
  const counted = inside.filter((node) => node.kind === "text" || (isIridium && !effectOf(node).adds));
  const size = counted.reduce((sum, { start, end }) => sum + end - start, 0);
  const formats = new Set<CodeEffect>(form === "cmi" ? codes.map(effectOf).filter(({ adds }) => adds) : []);
  let ownColor: CodeEffect | undefined;
  let [index, last] = [0, ""];
  for (const node of inside) {
    const effect = node.kind === "text" ? undefined : effectOf(node);
    if (effect?.adds) formats.add(effect);
    else if (effect && form !== "cmi" && (isIridium || !effect.style.color)) {
      formats.clear();
      ownColor = effect.style.color && effect;
    }
    for (const character of effect ? "" : node.value) {
      call.chargeExpansion(COMPONENT_COST);
      // In a template, a placeholder stands here as one character many times, and must stay in one run.
      if (!call.repaints || character !== last || character < "\ue000") {
        reader.apply(ownColor ?? { style: { color: hexColor(palette(index, size)) }, adds: false });
        for (const format of formats) reader.apply(format);
      }
      last = character;
      reader.addText(character);
      index += character.length;
    }
  }
}
