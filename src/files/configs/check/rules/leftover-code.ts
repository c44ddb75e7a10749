// A legacy code in a dialect that does not read it, or a whole translation that is still written in codes.
import { tableWith } from "../../../../api/formats.js";
import { tryOrUndefined } from "../../../../core/catch-error.js";
import type { TextEdit } from "../../../../core/options.js";
import { isMarkup } from "../../../../core/tokens.js";
import { isDecoration } from "../../../../model/codes.js";
import { InksacError, show } from "../../../../model/error.js";
import { error, warning } from "../../../diagnostics.js";
import type { Value } from "../../../syntaxes/value.js";
import { Dialect, type Reading } from "../../dialect.js";
import { isCode, isStyling, namedNodes, type NamedNode } from "../../nodes.js";
import { textAt } from "../../placeholders.js";
import type { Mistake } from "../../report.js";
import { perFile, replacing, withFix, type Config, type ConfigFile, type Message, type ReadText } from "../rule.js";
import { hasHexTags } from "../tags.js";
import { DELIBERATE_USES } from "../tally.js";

/** If codes are in this share of a file's messages, its plugin is taken to read them as well as tags. */
const SHARE_OF_A_MIXED_FILE = 0.2;

/** Reads the codes of both markers. */
const codeReader = perFile(({ options }: Config) =>
  tableWith(options)
    .having("read")
    .map((format) => new Dialect(format, { limits: options.limits, keepLinks: true }))
    .find((dialect) => dialect.isLegacy && dialect.hasAmpersandCodes)
    ?.with({ bothMarkers: true }),
);

const readsMarker = (dialect: Dialect, marker: string | undefined): boolean =>
  marker === "§" ? dialect.hasSectionCodes : dialect.hasAmpersandCodes;

/** As in `R&D` and `Rock&Roll`. */
const joinsWords = (text: string, { start }: NamedNode): boolean =>
  /^\p{L}&[A-Z]/u.test(text.slice(Math.max(0, start - 1), start + 2));

/** The codes that a message's own dialect does not read. */
function unreadCodes({ reading }: ReadText, config: Config): NamedNode[] {
  const reader = reading && /[&§]/.test(reading.text) ? codeReader(config) : undefined;
  if (!reading || !reader) return [];
  const { text, dialect, nodes } = reading;
  const ownStarts = new Set(nodes.filter(isMarkup).map(({ start }) => start));
  const isUnread = ({ start }: NamedNode): boolean => !readsMarker(dialect, text[start]) && !ownStarts.has(start);
  const allCodes = [...namedNodes(reader.analyze(text)).values()].filter(isCode);
  return allCodes.filter((code) => isUnread(code) && !joinsWords(text, code));
}

/** An `&` has other uses, as in a link or a password. */
function areMeantAsCodes(codes: readonly NamedNode[], value: Value, { triage }: ConfigFile): boolean {
  if (codes.length === 0) return false;
  const hasSectionSign = codes.some(({ start }) => value.text[start] === "§");
  return hasSectionSign || triage.verdictOn(value, codes).is === "message";
}

/** How many of a file's messages have codes, how many the dialect's own markup, and how many either. */
const messageCounts = perFile((file: ConfigFile) => {
  const markupIn = file.memory.remembered(`codes beside ${file.dialect?.id}`, (text) => {
    const read = file.read(text);
    if (read instanceof InksacError) return { codes: [], hasOwnMarkup: false };
    return {
      codes: tryOrUndefined(() => unreadCodes(read, file)) ?? [],
      hasOwnMarkup: read.reading?.nodes.some(isStyling),
    };
  });
  let withCodes = 0;
  let withOwnMarkup = 0;
  let withMarkup = 0;
  for (const value of file.values) {
    const { codes, hasOwnMarkup } = markupIn(value.text);
    const hasCodes = areMeantAsCodes(codes, value, file);
    if (hasCodes) withCodes++;
    if (hasOwnMarkup) withOwnMarkup++;
    if (hasCodes || hasOwnMarkup) withMarkup++;
  }
  return { withCodes, withOwnMarkup, withMarkup };
});

/** Many plugins read codes beside tags. Only a named dialect says that this one does not. */
export const pluginReadsCodes = perFile((file: ConfigFile): boolean => {
  const { dialect, original, plugin } = file;
  if (!file.isGuessed) return false;
  // A plugin that passes `§` on nearly always translates `&` too.
  if (dialect?.isLegacy) return true;
  // A plugin that defines tags has a reader of its own, which keeps its older translations working.
  if (original) return original.hasCodes || original.ownTags.size > 0;
  const { withCodes, withMarkup } = messageCounts(file);
  const hasManyCodes = withCodes >= DELIBERATE_USES;
  if (hasManyCodes && withCodes >= SHARE_OF_A_MIXED_FILE * withMarkup) return true;
  // With many codes, this file is one of those that were counted.
  const otherFilesWithCodes = (plugin?.().filesWithCodes ?? 0) - (hasManyCodes ? 1 : 0);
  return otherFilesWithCodes > 0;
});

/** Codes without a word or a tag, as in a dividing line. A plugin that reads both often keeps such older defaults. */
function isOnlyDecoration({ text, nodes }: Reading): boolean {
  return !nodes.some(isStyling) && !/\p{L}/u.test(text.replace(/[&§](?:#\w{6}|\w)/g, ""));
}

/** The dialect's own markup for a code. */
function markupFor({ name }: NamedNode, dialect: Dialect): string | undefined {
  if (name.startsWith("#")) return hasHexTags(dialect) ? `<${name.toLowerCase()}>` : undefined;
  return dialect.words.find((word) => word.name === name)?.markup;
}

/** A colour code also ends bold and the like, which a tag does not. Without any of those the two do the same. */
function certainEdits(codes: readonly NamedNode[], { tags }: Message, reading: Reading): TextEdit[] | undefined {
  const hasOnlyColors = [...codes, ...tags].every(({ sets }) => !Object.keys(sets ?? {}).some(isDecoration));
  const outsideTags = new Set<number>();
  for (const { name, start, end } of reading.nodes) {
    if (name === undefined) for (let at = start; at < end; at++) outsideTags.add(at);
  }
  const edits: TextEdit[] = [];
  for (const code of codes) {
    const markup = markupFor(code, reading.dialect);
    // In a tag's argument, a code may be meant for a command.
    if (!markup || !hasOnlyColors || !code.sets?.color || !outsideTags.has(code.start)) return undefined;
    edits.push(replacing(code, markup));
  }
  return edits;
}

/** Whether the plugin surely reads the dialect's markup in this message. */
function isReadInDialect({ nodes }: Reading, file: ConfigFile): boolean {
  if (nodes.some(isStyling)) return true;
  // A plugin may read tags in most of its settings, and only codes in some.
  if (file.isGuessed && !file.original) return false;
  // A file that has only codes needs a migration, which first looks whether its plugin can read the dialect.
  return messageCounts(file).withOwnMarkup > 0;
}

function oldDialect(code: NamedNode, { dialect }: Reading, originalName: string): Mistake {
  const { name } = dialect.format;
  const message = `this translation still has legacy codes, and ${originalName} is in ${name}; migrate it to ${name}`;
  return warning("check/leftover-code", message, code);
}

function leftover(codes: readonly NamedNode[], message: Message, reading: Reading, file: ConfigFile): Mistake {
  const code = codes[0]!;
  const written = show(textAt(reading.text, code));
  const { name } = reading.dialect.format;
  const markup = markupFor(code, reading.dialect);
  const advice = markup ? `write ${markup}` : `write ${code.name} as ${name} does`;
  const found =
    reading.text[code.start] === "§"
      ? error("check/stray-section", `${written} is a legacy code, which does not belong in ${name}; ${advice}`, code)
      : warning("check/leftover-code", `${name} shows this ${written} code as text; ${advice}`, code);
  const edits = isReadInDialect(reading, file) ? certainEdits(codes, message, reading) : undefined;
  return withFix({ ...found, cause: "legacy codes" }, `Write the codes in ${name}`, edits);
}

/** The client reads a `§` that a plugin with `&` codes passes on. */
const mayLeaveCodes = ({ format, isLegacy, hasAmpersandCodes }: Dialect): boolean =>
  !format.readsData && !(isLegacy && hasAmpersandCodes);

export function* leftoverCode(message: Message, config: Config, earlier: readonly Mistake[]): Generator<Mistake> {
  const { reading } = message;
  const isGarbled = earlier.some(({ code }) => code === "check/garbled");
  if (!reading || !mayLeaveCodes(reading.dialect) || config.isForGame || isGarbled) return;
  const codes = unreadCodes(message, config);
  if (codes.length === 0) return;
  const { value, file } = message.place();
  if (!areMeantAsCodes(codes, value, file) || pluginReadsCodes(file)) return;
  const { original } = config;
  if (config.isGuessed && !original && isOnlyDecoration(reading)) return;

  const { withCodes, withMarkup } = messageCounts(file);
  if (original?.hasOnlyTags && withCodes > withMarkup / 2) {
    yield oldDialect(codes[0]!, reading, original.name);
    return;
  }
  for (const marker of "§&") {
    const marked = codes.filter(({ start }) => reading.text[start] === marker);
    if (marked.length > 0) yield leftover(marked, message, reading, file);
  }
}
