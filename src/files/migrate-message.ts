import { invalidOption } from "../core/context.js";
import type { Diagnostic } from "../core/options.js";
import { refusalOf, resultOf } from "../core/refusals.js";
import { BUILT_IN } from "../formats.js";
import type { Component } from "../model/component.js";
import { InksacError } from "../model/error.js";
import { parse, tokenize } from "../standard.js";
import { Conversion, type Reader, type Variation } from "./conversion.js";
import { asDiagnostic, leftAsItIs, warning } from "./diagnostics.js";
import { hasTags, isKnownTag, isLegacy, markupIn } from "./markup.js";
import type { MigrateOptions } from "./options.js";
import { hidePlaceholders } from "./placeholders.js";
import { applyEdits } from "./source-file.js";

/** A message's new text, if it gets one, and what there is to say about it. */
export interface Outcome {
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
}

const UNCHANGED: Outcome = { diagnostics: [] };

/** The formats in which a style runs on into text that a plugin appends. */
const SPILLING = ["minimessage", "scroll", "sponge", "ampersand", "section"];

const VARIATIONS: readonly Variation[] = [false, true].flatMap((neutral) =>
  [true, false].flatMap((keepsCodes) =>
    [false, true].map((joinsPlaceholders) => ({ neutral, keepsCodes, joinsPlaceholders })),
  ),
);

export class MessageMigrator {
  private readonly from: string;
  private readonly to: string;

  constructor(private readonly options: MigrateOptions) {
    const { from, to } = options;
    if (from === undefined || from === "nbt") invalidOption("from", from, "a text format");
    if (to === undefined || to === "nbt") invalidOption("to", to, "a text format");
    [this.from, this.to] = [BUILT_IN.get(from, "read").name, BUILT_IN.get(to, "write").name];
  }

  migrate(message: string): Outcome {
    try {
      return this.convert(message, true);
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      const isInTarget =
        !error.code.startsWith("limit/") && this.to !== this.from && this.targetMarkup(message).length > 0;
      return isInTarget ? UNCHANGED : { diagnostics: [leftAsItIs(asDiagnostic(error))] };
    }
  }

  private reader(format: string, more: Reader["options"] = {}): Reader {
    const legacy = isLegacy(format) && { keepLinks: true, pluginHex: !isLegacy(this.to) };
    return { format, options: { limits: this.options.limits, ...legacy, ...more } };
  }

  private targetMarkup(message: string): ReturnType<typeof markupIn> {
    if (!BUILT_IN.get(this.to, "write").tokenize || this.to === "json" || this.to === "snbt") return [];
    const markup = markupIn(message, this.to, { limits: this.options.limits });
    const reads =
      markup.length > 0 &&
      !refusalOf(() => parse(message.replaceAll("§", " "), this.to, { limits: this.options.limits }));
    return reads && markup.some(({ isEscape }) => !isEscape) ? markup : [];
  }

  /** Whose tags and escapes tell a placeholder from markup. In legacy text without tags, `\<` is no escape. */
  private placeholderDialect(message: string): string {
    const { from, to } = this;
    if (!isLegacy(from) || !hasTags(to)) return from;
    return message.includes("\\<") && this.targetMarkup(message).length === 0 ? from : to;
  }

  /** How to read a message, or undefined if it has no markup of the source dialect. */
  private readerFor(masked: string): Reader | undefined {
    const { from, to } = this;
    if (from === "json" || from === "snbt")
      return /^\s*(?:\{[^]*:|\[\s*["{])/.test(masked) ? this.reader(from) : undefined;
    // A server that translates `&` passes `§` on to the client, so both are codes.
    const own = this.reader(from, { bothMarkers: from === "ampersand" && to !== "section" });
    // `<#12ab34>` is a colour among codes, but alone it does not make a message legacy text.
    const markup = markupIn(masked, from, own.options).filter(({ text }) => !(isLegacy(from) && text.startsWith("<")));
    // Sponge has codes of its own, and several dialects share their escapes.
    const mayBeTarget =
      (to === "sponge" && from === "ampersand" && masked.includes("&{")) || markup.every(({ isEscape }) => isEscape);
    if (markup.length > 0 && mayBeTarget && this.targetMarkup(masked).length > 0) return undefined;
    if (markup.length === 0) {
      if (from === "allay" && /\]\(/.test(masked)) parse(masked, from, own.options);
      return undefined;
    }
    const ampersandIsText = from !== "ampersand" && /[A-Za-z]&[A-FK-OR]\b/.test(masked);
    const bothMarkers = (from === "ampersand" || to === "ampersand") && !ampersandIsText;
    if (from === "minimessage" && isLegacy(to)) return this.reader("section", { mixed: true, bothMarkers });
    if (!isLegacy(from)) return own;
    return this.reader(from, { bothMarkers, mixed: to === "minimessage" && this.targetMarkup(masked).length > 0 });
  }

  /** The message, and what in it a plugin builds at run time, which cannot be converted from the file alone. */
  private read(
    masked: string,
    reader: Reader,
    conversion: Conversion,
  ): { component: Component; hazards: Diagnostic[] } {
    const found: Diagnostic[] = [];
    const onDiagnostic = ({ code, span }: Diagnostic): void => {
      const tag = span ? masked.slice(span.start, span.end) : "";
      if (isLegacy(this.from) || !tag.startsWith("<") || !isKnownTag(tag, this.from)) return;
      if (code.endsWith("unmatched-close"))
        found.push(warning("loss/run-time", "this tag may close one that another message opens", span));
      else if (conversion.mask.occursIn(tag))
        found.push(warning("loss/run-time", "a placeholder completes this tag", span));
    };
    const component = parse(masked, reader.format, { ...reader.options, onDiagnostic });
    for (const { start, end } of isLegacy(this.from) ? conversion.mask.find(masked) : []) {
      if (/[&§]#?$/.test(masked.slice(Math.max(0, start - 2), start)))
        found.push(warning("loss/run-time", "a placeholder completes this code", { start, end }));
    }
    if (!SPILLING.includes(this.to) && SPILLING.includes(this.from) && conversion.endsWithStyle(masked, reader)) {
      found.push(warning("loss/run-time", `${this.to} cannot leave a style open for the text that follows`));
    }
    return { component, hazards: found };
  }

  /** The inputs to try. A mixed message is first tried with the target's own tags hidden, so that they stay as written. */
  private sources(masked: string, reader: Reader, conversion: Conversion): [string, Reader][] {
    const keepsTags =
      isLegacy(this.from) && (this.to === "scroll" || (this.to === "minimessage" && reader.options.mixed));
    const tags = keepsTags ? this.targetMarkup(masked) : [];
    if (tags.length === 0) return [[masked, reader]];
    // Tags that do not work here may be the plugin's own, so they too stay as written.
    const idle = tokenize(masked, this.to, reader.options).filter(
      ({ kind, start }) => kind === "invalid" && masked[start] === "<",
    );
    const hidden = applyEdits(
      masked,
      [...tags, ...idle].map(({ start, end }) => ({
        start,
        end,
        text: conversion.mask.standIn(masked.slice(start, end)),
      })),
    );
    const opaque: [string, Reader] = [hidden, { ...reader, options: { ...reader.options, mixed: false } }];
    return this.to === "scroll" ? [opaque] : [opaque, [masked, reader]];
  }

  private convert(message: string, checksStability: boolean): Outcome {
    const { from, to, options } = this;
    const conversion = new Conversion(message);
    const { mask } = conversion;
    const masked = hidePlaceholders(message, mask, this.placeholderDialect(message));
    const reader = this.readerFor(masked);
    if (!reader) return UNCHANGED;
    const { component, hazards } = this.read(masked, reader, conversion);
    const look = conversion.lookOf(component);
    // No reader takes Scroll's tags and legacy codes together, so a message with both has no look to compare with.
    const isComparable =
      BUILT_IN.get(to, "write").read && !(to === "scroll" && isLegacy(from) && this.targetMarkup(masked).length > 0);
    const keepsLook = (text: string): boolean => {
      if (!isComparable) return true;
      const hidden = mask.occursIn(masked) ? hidePlaceholders(text, mask, to) : text;
      return resultOf(() => conversion.lookOf(parse(hidden, to, { limits: options.limits }))) === look;
    };

    if (hasTags(from) && hasTags(to) && keepsLook(message)) return UNCHANGED;

    const writing = { version: options.version, hex: options.hex, limits: options.limits };
    const spills = SPILLING.includes(to) && SPILLING.includes(from);
    for (const [source, sourceReader] of this.sources(masked, reader, conversion)) {
      for (const variation of VARIATIONS) {
        if (variation.keepsCodes && !spills) continue;
        const written = conversion.write(source, sourceReader, to, writing, variation);
        if (!conversion.isWhole(written.text)) continue;
        // Hidden tags may themselves hold hidden placeholders.
        const text = mask.restore(mask.restore(written.text));
        const losses = [...hazards, ...written.losses].map((loss) => ({
          ...loss,
          message: mask.restore(loss.message),
        }));
        if (losses.length > 0 && !options.acceptLosses) return { diagnostics: losses.map(leftAsItIs) };
        if (written.losses.length === 0 && !keepsLook(text)) continue;
        if (text === message) return UNCHANGED;
        if (!checksStability || this.isStable(text)) return { text, diagnostics: losses };
      }
    }
    return {
      diagnostics: [
        leftAsItIs(warning("migrate/unsafe", `no ${to} text shows the same and would survive a second run`)),
      ],
    };
  }

  private isStable(text: string): boolean {
    return resultOf(() => this.convert(text, false).text) === undefined;
  }
}
