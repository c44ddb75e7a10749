// Measures text as the game does, with the options of one call.
import type { Call } from "../core/context.js";
import { restyled, textOf, type Component, type PlayerHeadComponent, type TextComponent } from "../model/component.js";
import { treeOf } from "../model/group.js";
import { runsOf } from "../model/runs.js";
import { NO_STYLE } from "../model/style.js";
import { standInText } from "../serializers/stand-in.js";
import { entryReadersOf } from "../translation/markup-entries.js";
import { resolveRuns } from "../translation/resolve.js";
import type { Resolvers } from "../translation/resolvers.js";
import { fontsWith, MISSING_ADVANCE, type Fonts } from "./fonts.js";
import type { LayoutOptions } from "./options.js";

const SECTION = 0xa7;
export const LINE_FEED = 10;
const COLOR_CODE = /[\da-f]/;

const OBJECT_ADVANCE = 8;

const GAME_ATLASES =
  /^(?:minecraft:)?(?:armor_trims|banner_patterns|beds|blocks|celestials|chests|decorated_pot|gui|items|map_decorations|paintings|particles|shield_patterns|shulker_boxes|signs)$/;

/** "Object" is the game's word for a picture within text. */
export const isObject = ({ type }: Component): boolean => type === "sprite" || type === "playerHead";

/** Is given each character but the `§` codes, with its advance. */
export interface GlyphReader {
  addGlyph(codePoint: number, advance: number): void;
}

class WidestLine implements GlyphReader {
  current = 0;
  private widestEnded = 0;

  addGlyph(codePoint: number, advance: number): void {
    if (codePoint !== LINE_FEED) {
      this.current += advance;
      return;
    }
    this.widestEnded = this.width;
    this.current = 0;
  }

  get width(): number {
    return Math.max(this.widestEnded, this.current);
  }
}

/** What stands for a head where the game shows none. A fallback may still have content to resolve. */
export function headAsText(head: PlayerHeadComponent): Component {
  return head.fallback ? textOf("", head.style, [head.fallback]) : textOf(standInText(head), head.style);
}

/** Whether only the player's own language has the text. A key with `%` is its own template. */
function isUnknownTranslation(run: Component, { language }: Resolvers): boolean {
  if (run.type !== "translatable" || run.fallback !== undefined) return false;
  return !run.key.includes("%") && !language?.has?.(run.key);
}

export class Ruler {
  readonly fonts: Fonts;
  private readonly resolvers: Resolvers;

  constructor(
    private readonly options: LayoutOptions,
    readonly call: Call,
  ) {
    this.fonts = fontsWith(options.widths);
    this.resolvers = options.resolve ?? {};
  }

  /** The runs as the client shows them. Content that nothing fills in stays as it is, and is reported. */
  shownRuns(component: Component, hasNoHeads = false): Component[] {
    const runs = runsOf(this.resolveMarkupParents(component));
    if (runs.every(({ type }) => type === "text")) return runs;
    const resolved = runs.flatMap((run) => (run.type === "text" || isObject(run) ? run : this.resolveRun(run)));
    if (!hasNoHeads) return resolved;
    return resolved.flatMap((run) => (run.type === "playerHead" ? this.shownRuns(headAsText(run)) : run));
  }

  /**
   * Resolves each translation that has children and whose entry is markup. The children inherit from the entry, so this
   * must come before the tree is flattened into runs.
   */
  resolveMarkupParents(component: Component): Component {
    const { language } = this.resolvers;
    const entryReaders = language && entryReadersOf(language);
    if (!entryReaders || component.children.length === 0) return component;
    if (component.type === "translatable" && entryReaders(component.key)) return treeOf(this.resolveAll(component));
    const children = component.children.map((child) => this.resolveMarkupParents(child));
    return restyled(component, component.style, children);
  }

  private resolveAll(component: Component): Component[] {
    return resolveRuns(component, this.resolvers, { version: this.options.version }, this.call);
  }

  private resolveRun(run: Component): Component[] {
    const pieces = isUnknownTranslation(run, this.resolvers) ? [run] : this.resolveAll(run);
    for (const piece of pieces) {
      if (piece.type === "text" || isObject(piece)) continue;
      this.call.warn(
        "layout/unknown-width",
        `the width of this ${piece.type} content is not known; resolve can fill it in`,
      );
    }
    return pieces;
  }

  /**
   * Gives each glyph of a run to `reader`. `§r` goes back to the run's style, but the game takes it for no style at
   * all while it looks for line breaks, which `isBreaking` asks for.
   */
  readText({ text, style }: TextComponent, reader: GlyphReader, isBreaking = false): void {
    const styleAfterReset = isBreaking ? NO_STYLE : style;
    let font = this.fonts(style.font);
    let isBold = style.bold === true;
    for (let at = 0; at < text.length; at++) {
      const codePoint = text.codePointAt(at)!;
      if (codePoint !== SECTION) {
        if (codePoint > 0xffff) at++;
        reader.addGlyph(codePoint, font.advanceOf(codePoint, isBold));
        continue;
      }
      const code = text.charAt(++at).toLowerCase();
      if (code === "r") {
        font = this.fonts(styleAfterReset.font);
        isBold = styleAfterReset.bold === true;
      } else if (code === "l") isBold = true;
      else if (COLOR_CODE.test(code)) isBold = false;
    }
  }

  /** The advance of content other than text, which is never broken. If it is unknown, the stand-in text is measured. */
  advanceOf(run: Component): number {
    if (!isObject(run)) return this.widthOf([textOf(standInText(run), run.style)]);
    const isMissing = run.type === "sprite" && !GAME_ATLASES.test(run.atlas ?? "blocks");
    const advance = isMissing ? MISSING_ADVANCE : OBJECT_ADVANCE;
    return run.style.bold ? advance + 1 : advance;
  }

  /** The width of the widest line, not rounded. */
  widthOf(runs: readonly Component[]): number {
    const widest = new WidestLine();
    for (const run of runs) {
      if (run.type === "text") this.readText(run, widest);
      else widest.current += this.advanceOf(run);
    }
    return widest.width;
  }
}
