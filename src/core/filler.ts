import { looksLikeComponent, restyled, sideBySide, textOf, type Component } from "../model/component.js";
import type { Span } from "../model/source.js";
import type { Style } from "../model/style.js";
import type { Call, Repaint } from "./context.js";
import type { Placeholders } from "./options.js";
import { placeholderValue, valueRuns, valueText } from "./values.js";

/** A placeholder, as its author wrote it, and the place that it takes in a string. */
export type Slot = Span & { readonly original: string };
export type SlotFinder = (text: string) => Iterable<Slot>;

/** A name starts with a letter or is all digits, so `50% off for %name%` has one placeholder. */
export const PLACEHOLDER =
  /\{(?:[A-Za-z_][\w.-]{0,63}|\d+)\}|%(?:[A-Za-z_][\w.-]{0,63}(?::[\w./-]{1,64})?|\d+)%|<[A-Za-z_][\w.-]{0,63}>/g;

/** MiniMessage has `<arg:0>` too, which is the placeholder `0`. */
export const PLACEHOLDER_OR_ARGUMENT = new RegExp(`${PLACEHOLDER.source}|<arg(?:ument)?:(?:0|[1-9]\\d{0,8})>`, "gi");

/** The name in `{name}`, `%name%`, `<name>` or `${name}`, or the number in `<arg:0>`. */
export function nameOfSlot(original: string): string {
  if (original[0] === "$") return original.slice(2, -1);
  const colon = original[0] === "<" ? original.indexOf(":") : -1;
  return original.slice(colon < 0 ? 1 : colon + 1, -1);
}

export function* writtenSlots(text: string, pattern = PLACEHOLDER): Generator<Slot> {
  for (const { 0: original, index: start } of text.matchAll(pattern))
    yield { start, end: start + original.length, original };
}

/** Only these fields of a style can have a placeholder in them. */
const holdsText = ({ click, hover, insertion, font }: Style): boolean =>
  (click ?? hover ?? insertion ?? font) !== undefined;

/** Puts one set of values into parsed components. */
export class Filler {
  /** The placeholders that had no value, as they are written and in order. */
  readonly unfilled = new Set<string>();
  /** Events that runs share are filled once and stay shared. */
  private readonly filled = new Map<object, unknown>();

  constructor(
    readonly values: Placeholders,
    private readonly call: Call,
    private readonly slotsIn: SlotFinder,
    private readonly repaints?: ReadonlyMap<Component, Repaint>,
    private readonly checkValue = placeholderValue,
  ) {}

  /** `text` cut into literal text and values. A placeholder without a value stays as it was written. */
  pieces(text: string, convert = (value: string | Component) => value): (string | Component)[] {
    const pieces: (string | Component)[] = [];
    let pending = "";
    let at = 0;
    for (const { start, end, original } of this.slotsIn(text)) {
      const name = nameOfSlot(original);
      const given = Object.hasOwn(this.values, name) ? this.values[name] : undefined;
      if (given === undefined) this.unfilled.add(original);
      const value = given === undefined ? original : convert(this.checkValue(name, given, this.call));
      pending += text.slice(at, start);
      at = end;
      if (typeof value === "string") pending += value;
      else {
        pieces.push(pending, value);
        pending = "";
      }
    }
    pieces.push(pending + text.slice(at));
    return pieces;
  }

  string(text: string, escape = (value: string) => value): string {
    return this.pieces(text, (value) => escape(valueText(value, this.call)))[0] as string;
  }

  component(component: Component): Component {
    const repaint = this.repaints?.get(component);
    if (!repaint) return this.unpainted(component);
    // If a gradient paints nothing, the painted tree can be its own only run. Repainting that would never end.
    const fillRun = (run: Component): Component => (run === component ? this.unpainted(run) : this.component(run));
    return repaint(fillRun, this.call, this.unfilled);
  }

  private unpainted(component: Component): Component {
    if (component.type !== "text") return this.fields(component) as Component;
    const style = holdsText(component.style) ? (this.data(component.style) as Style) : component.style;
    const [first, ...rest] = this.pieces(component.text);
    const inserted = rest
      .filter((piece) => piece !== "")
      .map((piece) => (typeof piece === "string" ? textOf(piece) : sideBySide(valueRuns(piece, undefined, this.call))));
    const children = inserted.concat(component.children.map((child) => this.component(child)));
    const isUnchanged = first === component.text && style === component.style && children.length === 0;
    return isUnchanged ? component : restyled(textOf(first as string), style, children);
  }

  private data(value: unknown, key?: string): unknown {
    if (typeof value === "string") {
      // These two have a syntax of their own, in which a value must stay text.
      if (key === "fallback") return this.string(value, (text) => text.replaceAll("%", "%%"));
      return key === "tag" ? this.string(value, (text) => this.insideSnbt(text)) : this.string(value);
    }
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => this.data(item));
    if (!this.filled.has(value))
      this.filled.set(value, looksLikeComponent(value) ? this.component(value) : this.fields(value));
    return this.filled.get(value);
  }

  /** An object without placeholders is not copied, so that a long template is not in memory twice. */
  private fields(object: object): object {
    const entries = Object.entries(object);
    const filled = entries.map(([key, value]): [string, unknown] => [key, this.data(value, key)]);
    const isUnchanged = filled.every(([, value], index) => value === entries[index]![1]);
    return isUnchanged ? object : Object.fromEntries(filled);
  }

  private insideSnbt(text: string): string {
    const safe = text.replace(/["'\\,{}[\]]/g, "");
    if (safe !== text)
      this.call.lose("item-data", "quotes, commas and brackets are left out of a value in an item tag");
    return safe;
  }
}
