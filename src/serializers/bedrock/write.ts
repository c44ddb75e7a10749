import type { Call } from "../../core/context.js";
import { TextBuffer } from "../../core/text-buffer.js";
import { rgbOf, type Color } from "../../model/color.js";
import type { Component, ScoreComponent, SelectorComponent, TranslatableComponent } from "../../model/component.js";
import { show } from "../../model/error.js";
import { mergeRuns, runsOf } from "../../model/runs.js";
import { NO_STYLE, type Style } from "../../model/style.js";
import { argumentComponent } from "../../translation/argument.js";
import { splitTemplate } from "../../translation/format.js";
import { resolveRuns } from "../../translation/resolve.js";
import type { ResolvingWriteOptions } from "../../translation/resolvers.js";
import { selectorOptions } from "../game/rules.js";
import { applyToRuns } from "../section-codes.js";
import { asText, BEYOND_CODES, loseFields } from "../stand-in.js";
import { FORMATS } from "./codes.js";
import { hasKeyReference, isKeyReference } from "./keys.js";
import { nearestBedrockColor } from "./nearest-color.js";

const JAVA_ONLY_OPTIONS = /^(?:distance|limit|sort|gamemode|level|[xy]_rotation|nbt|advancements|predicate|team)$/;

function colorCode(color: Color, call: Call): string {
  const wanted = rgbOf(color);
  const { code, rgb } = nearestBedrockColor(wanted);
  if (rgb !== wanted) call.lose("color", "a hex colour becomes the nearest colour code: bedrock has no hex colours");
  return `§${code}`;
}

const textNode = (text: string): string => `{"text":${JSON.stringify(text)}}`;

/** A key that is its own template spells its slots `%%1`, `%%2` on Bedrock. */
function bedrockTemplate(key: string, argumentCount: number): string {
  if (argumentCount === 0 || !key.includes("%")) return key;
  const parts = splitTemplate(key, argumentCount, true);
  if (!parts) return key;
  return parts.map((part) => (typeof part === "string" ? part : `%%${part + 1}`)).join("");
}

class RawTextWriter {
  /** The codes in force, each with its `§`. */
  private color = "";
  private formats: string[] = [];

  constructor(
    private readonly call: Call,
    start: Style,
  ) {
    this.switchTo(start);
  }

  /** The codes that lead to a style. On Bedrock a colour clears no format; only `§r` does. */
  private switchTo(style: Style): string {
    loseFields(style, BEYOND_CODES, "bedrock", this.call);
    if (style.underlined || style.strikethrough)
      this.call.lose("decoration", "underlined and strikethrough are dropped: bedrock has neither");
    const { color: oldColor, formats: oldFormats } = this;
    this.color = style.color ? colorCode(style.color, this.call) : "";
    this.formats = FORMATS.filter(([, name]) => style[name]).map(([code]) => `§${code}`);
    const endsColor = oldColor !== "" && this.color === "";
    const endsFormat = oldFormats.some((code) => !this.formats.includes(code));
    if (endsColor || endsFormat) return `§r${this.codesInForce()}`;
    const newColor = this.color === oldColor ? "" : this.color;
    return newColor + this.formats.filter((code) => !oldFormats.includes(code)).join("");
  }

  private codesInForce(): string {
    return this.color + this.formats.join("");
  }

  /** A hologram starts each line without style, so the codes are repeated after a line break. */
  private textOf(run: Component, place: string): string {
    return asText(run, place, this.call).replaceAll("\n", `\n${this.codesInForce()}`);
  }

  /** An argument that is `%key` would be translated, so a code that changes nothing goes after the `%`. */
  private argumentText(run: Component): string {
    const text = this.textOf(run, "a bedrock argument");
    return isKeyReference(text) ? `%${this.codesInForce() || "§r"}${text.slice(1)}` : text;
  }

  /** The JSON of a run that is not text, if Bedrock has its kind. */
  private contentNode(run: Component): string | undefined {
    if (run.type === "translatable") return this.translationNode(run);
    if (run.type === "score") return this.scoreNode(run);
    if (run.type === "selector") return this.selectorNode(run);
    return undefined;
  }

  private scoreNode({ name, objective, value }: ScoreComponent): string {
    if (value !== undefined) this.call.lose("content", "a score's value is dropped: bedrock has no way to write it");
    return JSON.stringify({ score: { name, objective } });
  }

  private selectorNode({ pattern, separator }: SelectorComponent): string {
    const javaOption = selectorOptions(pattern).find((option) => JAVA_ONLY_OPTIONS.test(option));
    if (javaOption)
      this.call.warn(
        "bedrock/java-selector",
        `bedrock's selectors have no ${javaOption}, so ${show(pattern)} will fail there`,
      );
    if (separator) this.call.lose("content", "a selector's separator is dropped: bedrock has no way to write it");
    return JSON.stringify({ selector: pattern });
  }

  private translationNode({ key, fallback, args, style }: TranslatableComponent): string {
    if (fallback !== undefined)
      this.call.lose("content", "a translation's fallback is dropped: bedrock has no way to write it");
    const bedrockKey = bedrockTemplate(key, args.length);
    if (hasKeyReference(bedrockKey))
      this.call.lose("content", "a %key inside a translation's key does not stay text: bedrock translates it");
    const template = JSON.stringify(bedrockKey);
    if (args.length === 0) return `{"translate":${template}}`;
    const list = new TextBuffer(this.call);
    args.forEach((argument, index) => {
      if (index > 0) list.add(",");
      list.add(this.argumentNode(argumentComponent(argument), style));
    });
    return `{"translate":${template},"with":{"rawtext":[${list.toString()}]}}`;
  }

  /** An argument is one node, and must end in the style of the translation around it. */
  private argumentNode(argument: Component, outerStyle: Style): string {
    const runs = mergeRuns(applyToRuns(runsOf(argument, outerStyle), this.call));
    const inner = new RawTextWriter(this.call, outerStyle);
    const node = runs.length === 1 ? this.contentNode(runs[0]!) : undefined;
    if (node === undefined) {
      const texts = runs.map((run) => inner.switchTo(run.style) + inner.argumentText(run));
      return textNode(texts.join("") + inner.switchTo(outerStyle));
    }
    const hasOwnStyle = inner.switchTo(runs[0]!.style) !== "";
    if (hasOwnStyle)
      this.call.lose("content", "an argument's style is dropped: on bedrock only text arguments have one");
    return node;
  }

  write(runs: readonly Component[]): string {
    const out = new TextBuffer(this.call);
    let isEmpty = true;
    const add = (node: string): void => {
      out.add(isEmpty ? node : `,${node}`);
      isEmpty = false;
    };
    let text = "";
    for (const run of applyToRuns(runs, this.call)) {
      text += this.switchTo(run.style);
      const node = this.contentNode(run);
      if (node === undefined) {
        text += this.textOf(run, "bedrock");
        this.call.checkOutput(text.length);
        continue;
      }
      if (text) add(textNode(text));
      add(node);
      text = "";
    }
    if (text || isEmpty) add(textNode(text));
    return `{"rawtext":[${out.toString()}]}`;
  }
}

export function writeBedrock(component: Component, options: ResolvingWriteOptions, call: Call): string {
  const runs =
    options.resolve === undefined ? runsOf(component) : resolveRuns(component, options.resolve, options, call);
  return new RawTextWriter(call, NO_STYLE).write(runs);
}
