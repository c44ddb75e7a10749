import { rgbOf } from "../../model/color.js";
import type { Span } from "../../model/source.js";
import { inherit, NO_STYLE, type Style, type StyleField } from "../../model/style.js";

/** One field of an entry. Closing only marks it; each list that holds it drops it when it comes to the top. */
interface Property {
  readonly field: StyleField;
  readonly value: Style[StyleField];
  /** The directive that opened it. The properties that it opened make one entry. */
  readonly opener: Span;
  closed: boolean;
}

function newestOpen(list: Property[] | undefined): Property | undefined {
  while (list?.at(-1)?.closed) list.pop();
  return list?.at(-1);
}

/** The styles that directives have opened and not yet closed. Each step costs the same however many there are. */
export class Entries {
  private properties: Property[] = [];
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
      if (property) (merged ??= {})[field] = property.value;
    }
    this.merged = merged ?? NO_STYLE;
    return this.merged;
  }

  open(style: Style, opener: Span): void {
    const fields = Object.keys(style) as StyleField[];
    if (fields.length === 0) return;
    for (const field of fields) {
      const property = { field, value: style[field], opener, closed: false };
      this.properties.push(property);
      add(this.byField, field, property);
      if (field === "color") add(this.byRgb, rgbOf(style.color!), property);
    }
    this.merged &&= inherit(style, this.merged);
  }

  closeNewest(): void {
    const { properties } = this;
    const newest = newestOpen(properties);
    while (newest && properties.at(-1)?.opener === newest.opener) this.markClosed(properties.pop());
  }

  /** Closes a field whatever its value, or the colour that has an RGB value. */
  close(what: StyleField | number): void {
    this.markClosed(newestOpen(typeof what === "number" ? this.byRgb.get(what) : this.byField.get(what)));
  }

  reset(): void {
    if (this.onClose) for (const property of this.properties) this.markClosed(property);
    this.properties = [];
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
