import { rgbOf } from "../../model/color.js";
import type { Span } from "../../model/source.js";
import { inherit, NO_STYLE, type Style, type StyleField } from "../../model/style.js";

/** One field of an entry. Closing only marks it; each list that holds it drops it when it comes to the top. */
interface Property {
  readonly field: StyleField;
  readonly style: Style;
  /** The directive that opened it. */
  readonly opener: Span;
  closed: boolean;
}

function newestOpen(list: Property[] | undefined): Property | undefined {
  while (list?.at(-1)?.closed) list.pop();
  return list?.at(-1);
}

/** The styles that directives have opened and not yet closed. Each step costs the same however many there are. */
export class Entries {
  private entries: Property[][] = [];
  private readonly byField = new Map<StyleField, Property[]>();
  private readonly byRgb = new Map<number, Property[]>();
  private merged: Style | undefined = NO_STYLE;

  /** `onClose` is told the opener of each property that is closed. */
  constructor(private readonly onClose?: (opener: Span) => void) {}

  get style(): Style {
    if (this.merged) return this.merged;
    let merged: Record<string, unknown> | undefined;
    for (const [field, list] of this.byField) {
      const property = newestOpen(list);
      if (property) (merged ??= {})[field] = property.style[field];
    }
    this.merged = merged ?? NO_STYLE;
    return this.merged;
  }

  open(style: Style, opener: Span): void {
    const entry = (Object.keys(style) as StyleField[]).map((field) => ({ field, style, opener, closed: false }));
    if (entry.length === 0) return;
    this.entries.push(entry);
    for (const property of entry) {
      add(this.byField, property.field, property);
      if (property.field === "color") add(this.byRgb, rgbOf(style.color!), property);
    }
    this.merged &&= inherit(style, this.merged);
  }

  closeNewest(): void {
    while (this.entries.at(-1)?.every(({ closed }) => closed)) this.entries.pop();
    for (const property of this.entries.pop() ?? []) this.markClosed(property);
  }

  /** Closes a field whatever its value, or the colour that has an RGB value. */
  close(what: StyleField | number): void {
    this.markClosed(newestOpen(typeof what === "number" ? this.byRgb.get(what) : this.byField.get(what)));
  }

  reset(): void {
    if (this.onClose) for (const property of this.entries.flat()) this.markClosed(property);
    this.entries = [];
    this.byField.clear();
    this.byRgb.clear();
    this.merged = NO_STYLE;
  }

  private markClosed(property: Property | undefined): void {
    if (!property || property.closed) return;
    property.closed = true;
    this.merged = undefined;
    this.onClose?.(property.opener);
  }
}

function add<Key>(lists: Map<Key, Property[]>, key: Key, property: Property): void {
  const list = lists.get(key);
  if (list) list.push(property);
  else lists.set(key, [property]);
}
