// A dialect's catalogue, with the hex colours of one file filled in.
import { ANY_HEX_COLOR, type Catalogue, type CatalogueEntry } from "../../core/catalogue.js";
import type { Dialect } from "../../files/configs/dialect.js";
import { colorFrom } from "../../model/color.js";
import { countOf } from "./usage.js";

const HEX_COLOR = /#[\da-f]{6}/gi;

/** A gradient that is written letter by letter has hundreds, which nobody picks again. */
const MOST_HEX_COLORS = 32;

/** As they are written, the most used first. */
function hexColorsIn(texts: readonly string[]): string[] {
  const counts = countOf(texts.flatMap((text) => text.match(HEX_COLOR) ?? []));
  const byUse = [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
  return byUse.slice(0, MOST_HEX_COLORS);
}

function withEachColor(entry: CatalogueEntry, colors: readonly string[]): CatalogueEntry[] {
  if (!entry.markup.includes(ANY_HEX_COLOR)) return [entry];
  return colors.map((hex) => ({ ...entry, markup: entry.markup.replace(ANY_HEX_COLOR, hex), color: colorFrom(hex) }));
}

export function catalogueFor({ format, options, words }: Dialect, texts: readonly string[]): Catalogue {
  if (!format.catalogue) return { entries: words.map(({ name, markup }) => ({ markup, detail: name })) };
  const catalogue = format.catalogue(options);
  const colors = hexColorsIn(texts);
  return {
    entries: catalogue.entries.flatMap((entry) => withEachColor(entry, colors)),
    closers: catalogue.closers?.bind(catalogue),
  };
}
