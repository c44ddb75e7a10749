// Pairs such as `**` and `??` are left out, since their first character is common in prose.
import { KNOWN_PART } from "../../../grammars/minedown/definition.js";
import type { Catalogue, CatalogueEntry } from "../../core/catalogue.js";
import {
  argumentsAfter,
  booleans,
  CLICK_DETAILS,
  codes,
  colors,
  decorations,
  described,
  DETAILS,
  fonts,
  HOVER_DETAILS,
  wrapped,
} from "../catalogue/entries.js";

/** The `](` between a label and its definition. */
const OPENER = String.raw`\]\(`;
/** A colour or a decoration in a list, by its name or its code. */
const PART = String.raw`(?:${KNOWN_PART}|[\da-fk-or])`;
const ONE_WORD_KEY = "(?:color|format|shadow|font|translate|sprite|atlas|player_head|texture|hat)=";
/** Whole words that start no value. A value runs on to the next key, so no colour can follow it. */
const STYLE_WORDS = `(?:(?:${PART}(?:[,-]${PART})*|(?:rainbow|${ONE_WORD_KEY})[^ ()]*) )*`;
/** Whole words of any kind, up to a space. */
const ANY_WORDS = String.raw`(?:(?:[^()]|\([^()]*\))* )?`;

const inDefinition = (pattern: string): RegExp => new RegExp(OPENER + pattern, "i");

const valuesOf = (key: string, entries: CatalogueEntry[]): CatalogueEntry[] =>
  argumentsAfter(inDefinition(`${ANY_WORDS}${key}=`), entries);

/** For a key that takes a list. */
const partsOf = (key: string, entries: CatalogueEntry[]): CatalogueEntry[] =>
  argumentsAfter(inDefinition(String.raw`${ANY_WORDS}${key}=(?:[#!\w]+[,-])*`), entries);

export function mineDownCatalogue(): Catalogue {
  const rainbow = described({ rainbow: DETAILS.rainbow });
  const styles = [...colors(), ...decorations(), ...rainbow];
  const { show_text, ...otherHovers } = HOVER_DETAILS;
  const events = described({ show_text, ...CLICK_DETAILS, ...otherHovers });
  const otherKeys = described({
    color: DETAILS.color,
    format: DETAILS.decoration,
    font: DETAILS.font,
    shadow: DETAILS.shadow,
    insert: DETAILS.insertion,
    translate: DETAILS.translatable,
    with: "the arguments of a translation",
    sprite: DETAILS.sprite,
    atlas: "the atlas of a sprite",
    player_head: DETAILS.head,
    hat: "whether a face has its hat",
    custom: "sends an id to the server",
    hover: show_text,
  });
  return {
    entries: [
      ...["&", "§"].flatMap((marker) => [...codes(marker), ...wrapped(marker, styles, marker)]),
      ...argumentsAfter(inDefinition(`${STYLE_WORDS}(?:${PART}[,-])*`), [...colors(), ...decorations()]),
      ...argumentsAfter(inDefinition(STYLE_WORDS), rainbow),
      ...argumentsAfter(inDefinition(STYLE_WORDS), [...events, ...otherKeys], "="),
      // Hover text is prose, so a key that ends it is offered only from its third letter.
      ...argumentsAfter(inDefinition(String.raw`${ANY_WORDS}(?=\w{3})`), events, "="),
      ...partsOf("color", colors()),
      ...valuesOf("color", rainbow),
      ...partsOf("format", decorations()),
      ...valuesOf("shadow", colors()),
      ...valuesOf("font", fonts()),
      ...valuesOf("hat", booleans()),
    ],
  };
}
