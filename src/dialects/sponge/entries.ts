import { rgbOf } from "../../model/color.js";
import { inherit, NO_STYLE, type Style, type StyleField } from "../../model/style.js";

/** One property of an entry. Closing marks it, and the lists that hold it drop it when it comes to their top. */
interface Property {
  readonly field: StyleField;
  readonly style: Style;
  closed: boolean;
}

function newestOpen(list: Property[] | undefined): Property | undefined {
  while (list?.at(-1)?.closed) list.pop();
  return list?.at(-1);
}

/** The list of open entries. Each step costs the same however many there are. */
export class Entries {
  private entries: Property[][] = [];
  private readonly byField = new Map<StyleField, Property[]>();
  private readonly byRgb = new Map<number, Property[]>();
  private merged: Style | undefined = NO_STYLE;

  get style(): Style {
    if (this.merged) return this.merged;
    let merged: Record<string, unknown> | undefined;
    for (const [field, list] of this.byField) {
      const property = newestOpen(list);
      if (property) (merged ??= {})[field] = property.style[field];
    }
    return (this.merged = merged ?? NO_STYLE);
  }

  open(style: Style): void {
    const entry = (Object.keys(style) as StyleField[]).map((field) => ({ field, style, closed: false }));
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
    for (const property of this.entries.pop() ?? []) this.mark(property);
  }

  /** Closes a field whatever its value, or the colour that has an RGB value. */
  close(what: StyleField | number): void {
    this.mark(newestOpen(typeof what === "number" ? this.byRgb.get(what) : this.byField.get(what)));
  }

  reset(): void {
    this.entries = [];
    this.byField.clear();
    this.byRgb.clear();
    this.merged = NO_STYLE;
  }

  private mark(property: Property | undefined): void {
    if (!property) return;
    property.closed = true;
    this.merged = undefined;
  }
}

function add<Key>(lists: Map<Key, Property[]>, key: Key, property: Property): void {
  const list = lists.get(key);
  if (list) list.push(property);
  else lists.set(key, [property]);
}
