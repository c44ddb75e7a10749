// Decides whether a file that nothing states to be Minecraft's is so. A file of any other program must get nothing.
import type { AnalyzedNode } from "../../core/syntax.js";
import { pluginFolderOf } from "../../files/configs/check/language.js";
import type { ConfigFile } from "../../files/configs/check/rule.js";
import { anchorWithFix } from "../../files/configs/check/rules/anchor.js";
import { DELIBERATE_USES } from "../../files/configs/check/tally.js";
import { textBefore } from "../../files/configs/classify/wording.js";
import { isCode } from "../../files/configs/nodes.js";
import { standsAsWord, textAt } from "../../files/configs/placeholders.js";
import { fileTypeOf } from "../../files/file-type.js";
import { baseName, normalized } from "../../files/paths.js";
import type { Value } from "../../files/syntaxes/value.js";
import type { MarkedText } from "./marked-text.js";
import type { ShownValues } from "./shown-values.js";

export interface Candidate {
  readonly path: string;
  readonly source: string;
  readonly config: ConfigFile;
  readonly shown: ShownValues;
  /** The file that it translates. */
  readonly original?: () => Candidate;
}

/** One reason to take a file for Minecraft's. */
export interface Sign {
  readonly name: string;
  applies(file: Candidate): boolean;
}

// What a path shows.

/** Other programs have a folder `plugins` too. Most write the names in it in small letters. */
const liesInPluginFolder = (path: string): boolean => /\p{Lu}/u.test(baseName(pluginFolderOf(path) ?? ""));

/** The plugins of web apps may have capitals too, but their texts are in JSON, which a server's plugins seldom use. */
const isPluginConfig = ({ path }: Candidate): boolean => liesInPluginFolder(path) && fileTypeOf(path) !== "json";

const PACK_LANGUAGE = /\/assets\/[^/]+\/lang\/[^/]+$/;
/** `messages.yml`, `lang_de.yml` or `languages/de.yml`. */
const NAMED_FOR_MESSAGES = /\/(?:messages?|lang|languages?)(?:(?:[-_][a-z]{2}){0,2}\.\w+|\/[^/]+)$/i;

/** The project file names a dialect for it. That alone is not enough, since other programs' files may lie below it. */
const isInProject = ({ config }: Candidate): boolean => !config.isGuessed;

const isAmongServerFiles = (file: Candidate): boolean => isInProject(file) || liesInPluginFolder(file.path);

// What markup shows.

/** Whether at least `count` messages pass a test. */
function hasMessages(file: Candidate, count: number, test: (marked: MarkedText, value: Value) => boolean): boolean {
  let found = 0;
  return file.config.values.some((value) => {
    const marked = file.shown.message(value);
    return marked !== undefined && test(marked, value) && ++found >= count;
  });
}

const setsColor = ({ sets, effect }: AnalyzedNode): boolean => sets?.color !== undefined || effect === "paint";

/** HTML has tags for bold and the like, but none for a colour or an event. Markdown has links, which are no tags. */
function isGameTag(node: AnalyzedNode, text: string): boolean {
  const setsEvent = node.kind === "open" && (node.sets?.click ?? node.sets?.hover) !== undefined;
  return !isCode(node) && (setsColor(node) || setsEvent) && !standsAsWord(text, node);
}

const hasGameTag = ({ markup }: MarkedText, { text }: Value): boolean => markup.some((node) => isGameTag(node, text));

/** Other programs have colour tags too. These are the ones that give them away. */
const FOREIGN_TAGS = Object.values({
  unity: /<(?:color|size|sprite|align|font|mark)=/i,
  unityShortColor: /<#[\da-f]{6}>[^<]*<\/color>/i,
  symfony: /<(?:fg|bg|options)=|<\/(?:info|comment|question)>/,
  loguru: /<\/(?:level|lvl)>/,
});

/** A slip such as one `<color=red>` among working tags does not make a file another program's. */
function hasMostlyGameTags(file: Candidate): boolean {
  const isForeign = ({ text }: Value): boolean => text.includes("<") && FOREIGN_TAGS.some((tag) => tag.test(text));
  return hasMessages(file, file.config.values.filter(isForeign).length + 1, hasGameTag);
}

/** At the start of a word, or after a placeholder, a name and its colon, or other markup. The `>` of a shell's `2>&1` ends no tag. */
const BEFORE_CODE = /(?:^|[\s"%}\]]|[^\d\s]>|[a-z]:|[&§]\w)$/;

/** A menu's `&Edit` has a capital, and `(&a)` or `x&1` no space before it. Nothing else has `§` before a letter. */
function isColorCode(node: AnalyzedNode, text: string): boolean {
  const written = textAt(text, node);
  if (!isCode(node) || !setsColor(node) || /^[&§][A-F]/.test(written)) return false;
  return /^§[a-f]/.test(written) || BEFORE_CODE.test(textBefore(text, node));
}

/** How text after a code starts. It rules out the `&about` of a menu, `&1 ` in a template and `§4(a)` in a licence. */
const STARTS_TEXT = /^(?:\p{Lu}\p{L}|\p{Lo}|\p{So}|[&§]\w|[%{<[/]\w\w)/u;

const hasPlainCode = ({ markup }: MarkedText, { text }: Value): boolean =>
  markup.some((node) => isColorCode(node, text) && STARTS_TEXT.test(text.slice(node.end, node.end + 3)));

/** A paragraph of a law, an HTML entity such as `&copy;`, or a list of references such as `&a, &b`. */
const ONLY_LOOKS_LIKE_CODE = /^(?:§\d|&\w+[;,])/;

const startsWithCode = ({ markup: [first] }: MarkedText, { text }: Value): boolean =>
  first?.start === 0 && isColorCode(first, text) && !ONLY_LOOKS_LIKE_CODE.test(text);

/** As `&8[&3Shop&8] ` has. */
const hasSeveralCodes = (marked: MarkedText, value: Value): boolean =>
  startsWithCode(marked, value) && marked.markup.length > 1;

const HTML_NAME = /^(?:a|b|br|em|font|head|i|s|strong|u)$/i;

/** Any markup, even broken, that a web page or a shell's command would not have. */
function hasOwnMarkup({ markup, attempts }: MarkedText, { text }: Value): boolean {
  function isOwn(node: AnalyzedNode): boolean {
    if (isCode(node)) return BEFORE_CODE.test(textBefore(text, node));
    return node.name !== undefined && !HTML_NAME.test(node.name) && !standsAsWord(text, node);
  }
  return attempts.length > 0 || markup.some(isOwn);
}

/** The start of a code or a tag, which may be all that is typed of the first one so far. */
const MARKER = /(?<![\w&])[&＆](?![& ])|&[\da-fk-or]\p{Lu}|§|<(?![ =<])/u;

const hasMarker = ({ config, shown }: Candidate): boolean =>
  config.values.some(
    (value) => (value.anchor || MARKER.test(value.text)) && !shown.isSecret(value) && !shown.isOtherNotation(value),
  );

export const SIGNS: readonly Sign[] = [
  {
    name: "pack-language",
    applies: ({ path, config }) => config.isForGame && PACK_LANGUAGE.test(normalized(path)),
  },
  {
    name: "server-properties",
    applies: ({ path, config }) =>
      baseName(path) === "server.properties" && config.values.some(({ key }) => key === "motd"),
  },
  {
    name: "named-for-messages",
    applies: (file) => (isInProject(file) || isPluginConfig(file)) && NAMED_FOR_MESSAGES.test(normalized(file.path)),
  },
  { name: "marker-in-plugin", applies: (file) => isPluginConfig(file) && hasMarker(file) },
  { name: "markup-on-server", applies: (file) => isAmongServerFiles(file) && hasMessages(file, 1, hasOwnMarkup) },
  { name: "color-code", applies: (file) => hasMessages(file, 1, hasPlainCode) },
  { name: "game-tags", applies: hasMostlyGameTags },
  { name: "codes-in-one-message", applies: (file) => hasMessages(file, 1, hasSeveralCodes) },
  { name: "codes-in-many-messages", applies: (file) => hasMessages(file, DELIBERATE_USES, startsWithCode) },
  {
    name: "code-as-anchor",
    applies: ({ config, source }) => config.values.some((value) => anchorWithFix(value, source)?.fixes),
  },
  { name: "translation", applies: ({ original }) => original !== undefined && isMinecraft(original()) },
];

export function isMinecraft(file: Candidate): boolean {
  return SIGNS.some((sign) => sign.applies(file));
}
