// Makes the catalogue of a dialect with tags in angle brackets from its table of tags.
import type { CatalogueEntry } from "../../core/catalogue.js";
import type { Color } from "../../model/color.js";
import { looksLikeComponent } from "../../model/component.js";
import type { CustomTag, TagGroup, TagReadOptions } from "../tag-options.js";
import { colorRank, DETAILS, formattingEntry, hexColors, wrapped } from "./entries.js";

/** One name of a built-in tag. */
export interface TagSummary {
  readonly name: string;
  readonly group: TagGroup;
  /** The colour or the decoration that it is a name of. */
  readonly formatting?: string;
  /** Default: what its group does. */
  readonly detail?: string;
  /** Set it if it is written without arguments, though others of its group are not. */
  readonly isBare?: boolean;
}

export interface TagDialect {
  readonly tags: readonly TagSummary[];
  /** What stands between a tag's name and its first argument. */
  readonly separator: string;
  readonly arguments: Readonly<Partial<Record<TagGroup, readonly CatalogueEntry[]>>>;
}

const BARE_GROUPS: readonly TagGroup[] = ["decoration", "newline", "reset", "rainbow"];

function builtInEntry({ name, group, formatting, detail, isBare }: TagSummary, separator: string): CatalogueEntry {
  if (formatting) return formattingEntry(formatting, `<${name}>`);
  const end = isBare || BARE_GROUPS.includes(group) ? ">" : separator;
  return { markup: `<${name}${end}`, detail: detail ?? DETAILS[group] };
}

function customEntry(name: string, tag: CustomTag, separator: string): CatalogueEntry {
  const result = tag([]);
  const color: Color | undefined = looksLikeComponent(result) ? undefined : result?.color;
  return { markup: `<${name}${result ? ">" : separator}`, detail: "the plugin's own tag", ...(color && { color }) };
}

/** An entry with the detail of an earlier one is another name for it. */
function withAliasesLast(entries: readonly CatalogueEntry[]): CatalogueEntry[] {
  const isAlias = (entry: CatalogueEntry): boolean => entries.find(({ detail }) => detail === entry.detail) !== entry;
  return [...entries.filter((entry) => !isAlias(entry)), ...entries.filter(isAlias)];
}

/** The custom tags, then the built-in ones that the options allow, then their arguments. */
export function tagEntries(dialect: TagDialect, { allowedTags, customTags = {} }: TagReadOptions): CatalogueEntry[] {
  const { tags, separator } = dialect;
  const groups = (Object.keys(DETAILS) as TagGroup[]).filter((group) => !allowedTags || allowedTags.includes(group));
  const entriesOf = (group: TagGroup): CatalogueEntry[] =>
    tags
      .filter((tag) => tag.group === group && !Object.hasOwn(customTags, tag.name))
      .map((tag) => builtInEntry(tag, separator))
      .sort((a, b) => colorRank(a.color) - colorRank(b.color));
  return [
    ...Object.entries(customTags).map(([name, tag]) => customEntry(name, tag, separator)),
    ...withAliasesLast(groups.flatMap(entriesOf)),
    ...(groups.includes("color") ? wrapped("<", hexColors(), ">") : []),
    ...groups.flatMap((group) => dialect.arguments[group] ?? []),
  ];
}

export const closerByName = (name: string): string[] => [`</${name}>`];
