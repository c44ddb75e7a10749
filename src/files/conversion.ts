// One try at converting a message whose placeholders are hidden, keeping what a plugin's config depends on.
import { Mask } from "../core/mask.js";
import type { Diagnostic } from "../core/options.js";
import { resultOf } from "../core/refusals.js";
import type { AnyOptions } from "../format-types.js";
import { hexColor, rgbOf, type Color } from "../model/color.js";
import { restyled, sideBySide, textOf, type Component } from "../model/component.js";
import { embeddedMapper, runsOf } from "../model/runs.js";
import { compact } from "../model/traverse.js";
import { parse, serialize } from "../standard.js";
import { markupIn } from "./markup.js";

export interface Reader {
  readonly format: string;
  readonly options: AnyOptions;
}

/** The ways in which a conversion can be varied when the plain one does not hold. */
export interface Variation {
  /** Keeps the codes that change nothing by themselves, but matter beside a placeholder or another message. */
  readonly keepsCodes: boolean;
  /** Gives a placeholder in a gradient one colour. */
  readonly joinsPlaceholders: boolean;
  /** Spells things so that MiniMessage and Scroll read them alike. */
  readonly neutral: boolean;
}

const RESET = /^(?:[&§]r|<(?:reset|r)\/?>)$/i;

/** Signs of a placeholder in a spelling that only its plugin knows. */
const UNKNOWN_PLACEHOLDER = /[&$%[{]\S/;

function mapRuns(component: Component, map: (runs: Component[]) => Component[]): Component {
  const mapEmbedded = embeddedMapper((held) => mapRuns(held, map));
  return sideBySide(map(runsOf(component).map(mapEmbedded)));
}

const withColors = (component: Component, map: (color: Color) => Color): Component =>
  mapRuns(component, (runs) =>
    runs.map((run) => (run.style.color ? restyled(run, { ...run.style, color: map(run.style.color) }) : run)),
  );

const asHex = (color: Color): Color => hexColor(rgbOf(color));

export class Conversion {
  readonly mask: Mask;
  /** Stands after a colour or a reset that must be written again. */
  private readonly restateAt: string;
  /** Stands after a code at the very end, which would otherwise style nothing and be dropped. */
  private readonly end: string;

  constructor(message: string) {
    this.mask = new Mask(message);
    [this.restateAt, this.end] = [this.mask.spare(), this.mask.spare()];
  }

  /** What a component shows, as a string to compare. */
  lookOf(component: Component): string {
    return serialize(compact(withColors(this.joinPlaceholders(component), asHex)), "json", { validate: false });
  }

  /** Whether a message ends with markup that styles whatever a plugin appends. */
  endsWithStyle(masked: string, { format, options }: Reader): boolean {
    const last = markupIn(masked, format, options).at(-1);
    return (
      last?.end === masked.length && !last.isEscape && /^[&§]|^<[^/]|^\{#/.test(last.text) && !RESET.test(last.text)
    );
  }

  write(
    masked: string,
    reader: Reader,
    to: string,
    options: AnyOptions,
    variation: Variation,
  ): { text: string; losses: Diagnostic[] } {
    let component = parse(variation.keepsCodes ? this.marked(masked, reader) : masked, reader.format, reader.options);
    if (variation.joinsPlaceholders) component = this.joinPlaceholders(component);
    if (variation.neutral)
      component = withColors(component, (color) => (color.endsWith("green") ? asHex(color) : color));
    const losses: Diagnostic[] = [];
    const onDiagnostic = (found: Diagnostic): unknown => found.code.startsWith("loss/") && losses.push(found);
    const writing = {
      ...options,
      validate: false,
      closeTags: variation.neutral,
      restateAt: this.restateAt,
      onDiagnostic,
    };
    const text = serialize(component, to, writing) as string;
    return { text: text.replaceAll(this.restateAt, "").replaceAll(this.end, ""), losses };
  }

  isWhole(masked: string): boolean {
    return [...this.mask.find(masked)].every(({ start, end, original }) => end - start === original.length);
  }

  private marked(masked: string, reader: Reader): string {
    const setsColor = (code: string): boolean =>
      !/^<(?:gradient|rainbow|pride|\/)/i.test(code) &&
      resultOf(() => parse(`${code}x`, reader.format, reader.options).style.color) !== undefined;
    let marked = "";
    let at = 0;
    // A message may itself follow a prefix, whose colour is as unknown as a placeholder's.
    let colorIsUnknown = true;
    for (const { start, end, text } of markupIn(masked, reader.format, reader.options)) {
      colorIsUnknown ||=
        this.mask.occursIn(masked.slice(at, start)) || UNKNOWN_PLACEHOLDER.test(masked.slice(at, start));
      marked += masked.slice(at, end);
      at = end;
      const matters = colorIsUnknown || end === masked.length;
      if (!matters || !(RESET.test(text) || setsColor(text))) continue;
      marked += this.restateAt;
      colorIsUnknown = false;
    }
    return marked + masked.slice(at) + (this.endsWithStyle(masked, reader) ? this.end : "");
  }

  private joinPlaceholders(component: Component): Component {
    return mapRuns(component, (runs) => {
      const joined: Component[] = [];
      /** The rest of a placeholder that the last run began. */
      let missing = "";
      for (const run of runs) {
        if (run.type !== "text") {
          joined.push(run);
          missing = "";
          continue;
        }
        const taken = missing !== "" && run.text[0] === missing[0] ? missing.slice(0, run.text.length) : "";
        if (taken) joined.push(textOf(taken, joined.at(-1)!.style));
        missing = missing.slice(taken.length);
        const text = run.text.slice(taken.length);
        if (text === "") continue;
        joined.push(textOf(text, run.style));
        const last = [...this.mask.find(text)].at(-1);
        missing = last?.end === text.length ? text.at(-1)!.repeat(last.original.length - (last.end - last.start)) : "";
      }
      return joined;
    });
  }
}
