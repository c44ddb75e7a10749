import type { Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { rgbOf, type Color } from "../../model/color.js";
import type { Component, TranslatableComponent } from "../../model/component.js";
import { show } from "../../model/error.js";
import { nearestAmong } from "../../model/nearest-color.js";
import { runsOf } from "../../model/runs.js";
import { NO_STYLE, type Style } from "../../model/style.js";
import { argumentComponent } from "../../translation/argument.js";
import { splitTemplate } from "../../translation/format.js";
import { resolveRuns } from "../../translation/resolve.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { selectorOptions } from "../game/rules.js";
import { applyToRuns } from "../section-codes.js";
import { asText, BEYOND_CODES, loseFields } from "../stand-in.js";
import { BEDROCK_COLORS, FORMATS } from "./codes.js";

const JAVA_ONLY_OPTIONS = /^(?:distance|limit|sort|gamemode|level|[xy]_rotation|nbt|advancements|predicate|team)$/;

const nearestCode = nearestAmong(BEDROCK_COLORS);

function colorCode(color: Color, call: Call): string {
  const wanted = rgbOf(color);
  const { code, rgb } = BEDROCK_COLORS.find((known) => known.rgb === wanted) ?? nearestCode(wanted);
  if (rgb !== wanted) call.lose("color", "bedrock has no hex, so hex colours become the nearest of its own");
  return code;
}

const textNode = (text: string): string => `{"text":${JSON.stringify(text)}}`;

class RawText {
  private color = "";
  private formats = "";

  constructor(
    private readonly call: Call,
    start: Style,
  ) {
    this.switchTo(start);
  }

  /** The codes that lead to a style. A colour clears no format here; only `§r` does. */
  switchTo(style: Style): string {
    loseFields(style, BEYOND_CODES, "bedrock", this.call);
    if (style.underlined || style.strikethrough)
      this.call.lose("decoration", "bedrock has no underline and no strikethrough");
    const color = style.color ? colorCode(style.color, this.call) : "";
    const formats = FORMATS.filter(([, name]) => style[name]).map(([code]) => code);
    const resets = (this.color && !color) || [...this.formats].some((code) => !formats.some((kept) => kept === code));
    const added = resets
      ? [color, ...formats]
      : [color === this.color ? "" : color, ...formats.filter((code) => !this.formats.includes(code))];
    [this.color, this.formats] = [color, formats.join("")];
    return (resets ? "§r" : "") + added.map((code) => code && `§${code}`).join("");
  }

  /** A hologram starts each line without style, so the codes are repeated after a line break. */
  textIn(run: Component, place: string): string {
    const codes = [...this.color, ...this.formats].map((code) => `§${code}`).join("");
    return asText(run, place, this.call).replaceAll("\n", `\n${codes}`);
  }

  /** The JSON of a run that is not text, if Bedrock has its kind. */
  private contentNode(run: Component): string | undefined {
    if (run.type === "translatable") return this.translation(run);
    if (run.type === "score") {
      if (run.value !== undefined) this.call.lose("content", "bedrock cannot hold a score's value");
      return JSON.stringify({ score: { name: run.name, objective: run.objective } });
    }
    if (run.type !== "selector") return undefined;
    const unknown = selectorOptions(run.pattern).find((option) => JAVA_ONLY_OPTIONS.test(option));
    if (unknown)
      this.call.warn(
        "bedrock/java-selector",
        `bedrock's selectors have no ${unknown}, so ${show(run.pattern)} will fail there`,
      );
    if (run.separator) this.call.lose("content", "bedrock has no separator for a selector");
    return JSON.stringify({ selector: run.pattern });
  }

  private translation({ key, fallback, args, style }: TranslatableComponent): string {
    if (fallback !== undefined) this.call.lose("content", "bedrock has no fallback for a translation");
    // A key that is its own template spells its slots `%%1`, `%%2` on Bedrock.
    const parts = args.length > 0 && key.includes("%") ? splitTemplate(key, args.length, true) : undefined;
    const template = parts?.map((part) => (typeof part === "string" ? part : `%%${part + 1}`)).join("") ?? key;
    const list = new TextBuffer(this.call);
    args.forEach((argument, index) =>
      list.add((index > 0 ? "," : "") + this.argument(argumentComponent(argument), style)),
    );
    return `{"translate":${JSON.stringify(template)}${args.length > 0 ? `,"with":{"rawtext":[${list.toString()}]}` : ""}}`;
  }

  /** An argument is one node, and must leave the style as it found it. */
  private argument(argument: Component, around: Style): string {
    const runs = applyToRuns(runsOf(argument, around), this.call);
    const inner = new RawText(this.call, around);
    const sole = runs.length === 1 ? this.contentNode(runs[0]!) : undefined;
    if (sole === undefined) {
      return textNode(
        runs.map((run) => inner.switchTo(run.style) + inner.textIn(run, "a bedrock argument")).join("") +
          inner.switchTo(around),
      );
    }
    if (inner.switchTo(runs[0]!.style))
      this.call.lose("content", "on bedrock only a text argument has a style of its own");
    return sole;
  }

  write(runs: readonly Component[]): string {
    const out = new TextBuffer(this.call);
    let text = "";
    let comma = "";
    const add = (node: string): void => {
      out.add(comma + node);
      comma = ",";
    };
    for (const run of applyToRuns(runs, this.call)) {
      text += this.switchTo(run.style);
      const node = this.contentNode(run);
      if (node === undefined) {
        this.call.checkOutput((text += this.textIn(run, "bedrock")).length);
        continue;
      }
      if (text) add(textNode(text));
      add(node);
      text = "";
    }
    if (text || !comma) add(textNode(text));
    return `{"rawtext":[${out.toString()}]}`;
  }
}

export function writeBedrock(component: Component, options: ResolvingWriteOptions, call: Call): string {
  const runs =
    options.resolve === undefined ? runsOf(component) : resolveRuns(component, options.resolve, options, call);
  return new RawText(call, NO_STYLE).write(runs);
}
