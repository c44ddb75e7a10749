// The game's widths for one call.
import type { Call } from "../core/context.js";
import { textOf, type Component, type TextComponent } from "../model/component.js";
import { runsOf } from "../model/runs.js";
import { standInText } from "../serializers/stand-in.js";
import { resolveRuns } from "../translation/resolve.js";
import { fontsWith, type Fonts } from "./fonts.js";
import type { LayoutOptions } from "./options.js";

const SECTION = 0xa7;
export const LINE_FEED = 10;

const OBJECT_ADVANCE = 8;
const MISSING_ADVANCE = 6;

const ATLASES =
  /^(?:minecraft:)?(?:armor_trims|banner_patterns|beds|blocks|celestials|chests|decorated_pot|gui|items|map_decorations|paintings|particles|shield_patterns|shulker_boxes|signs)$/;

const isObject = ({ type }: Component): boolean => type === "sprite" || type === "playerHead";

/** Takes each character that has room, with its advance. */
export interface GlyphReader {
  take(codePoint: number, advance: number): void;
}

class Widest implements GlyphReader {
  line = 0;
  most = 0;

  take(codePoint: number, advance: number): void {
    if (codePoint !== LINE_FEED) this.line += advance;
    else [this.most, this.line] = [Math.max(this.most, this.line), 0];
  }
}

export class Ruler {
  private readonly fonts: Fonts;

  constructor(
    private readonly options: LayoutOptions,
    readonly call: Call,
  ) {
    this.fonts = fontsWith(options.widths);
  }

  /** The runs as the client has them. Content that nothing fills in stays, and is reported. */
  shown(component: Component, hasNoHeads = false): Component[] {
    const runs = runsOf(component);
    if (runs.every(({ type }) => type === "text")) return runs;
    const { resolve = {}, version } = this.options;
    return runs.flatMap((run) => {
      if (run.type === "playerHead" && hasNoHeads)
        return run.fallback ? runsOf(run.fallback, run.style) : textOf(standInText(run), run.style);
      if (run.type === "text" || isObject(run)) return run;
      const isUnknownKey =
        run.type === "translatable" &&
        run.fallback === undefined &&
        !run.key.includes("%") &&
        !resolve.language?.has?.(run.key);
      const pieces = isUnknownKey ? [run] : resolveRuns(run, resolve, { version }, this.call);
      for (const { type } of pieces.filter((piece) => piece.type !== "text" && !isObject(piece)))
        this.call.warn(
          "layout/unknown-width",
          `the width of this ${type} content is not known; resolve can fill it in`,
        );
      return pieces;
    });
  }

  /** After `§r` the game finds its breaks as if there were no style at all, which is what `isBreaking` asks for. */
  readText({ text, style }: TextComponent, reader: GlyphReader, isBreaking = false): void {
    let [font, isBold] = [this.fonts(style.font), style.bold === true];
    for (let at = 0; at < text.length; at++) {
      const codePoint = text.codePointAt(at)!;
      if (codePoint !== SECTION) {
        if (codePoint > 0xffff) at++;
        reader.take(codePoint, font.advanceOf(codePoint, isBold));
        continue;
      }
      const code = text.charAt(++at).toLowerCase();
      if (code === "r")
        [font, isBold] = isBreaking ? [this.fonts(undefined), false] : [this.fonts(style.font), style.bold === true];
      else if (code === "l" || /[\da-f]/.test(code)) isBold = code === "l";
    }
  }

  /** Content other than text is one piece. Where its width is not known, it is that of the text which stands in. */
  advanceOf(run: Component): number {
    if (!isObject(run)) return this.widthOf([textOf(standInText(run), run.style)]);
    const isMissing = run.type === "sprite" && !ATLASES.test(run.atlas ?? "blocks");
    return (isMissing ? MISSING_ADVANCE : OBJECT_ADVANCE) + Number(run.style.bold === true);
  }

  /** That of the widest line, not rounded. */
  widthOf(runs: readonly Component[]): number {
    const widest = new Widest();
    for (const run of runs) {
      if (run.type === "text") this.readText(run, widest);
      else widest.line += this.advanceOf(run);
    }
    return Math.max(widest.most, widest.line);
  }
}
