// The mistakes of translators.
import type { Diagnostic } from "../../../core/options.js";
import { show } from "../../../model/error.js";
import { splitTemplate } from "../../../translation/format.js";
import { rewriteNumbers } from "../../../translation/language.js";
import { error, warning } from "../../diagnostics.js";
import { spanOf } from "./codes.js";
import { VARIABLE } from "../placeholders.js";

/** What is known of a file that holds one language. */
export interface LanguageFacts {
  /** The game itself formats its values. */
  readonly isForGame: boolean;
  /** The file that it translates: its name, and its values by key. */
  readonly base?: { readonly name: string; readonly values: ReadonlyMap<string, string> };
}

/** The game's own are `lang/en_us.json` and `lang/en_US.lang`. */
export const isGameLanguage = (path: string): boolean =>
  /(?:^|[\\/])lang[\\/][a-z]{2,3}_[a-z]{2,3}\.json$|[\\/]assets[\\/].*[\\/]lang[\\/]\w+\.lang$/.test(`/${path}`);

const LOCALE = /(?<![A-Za-z])(?:[a-z]{2,3}[-_](?:[A-Z]{2}|[a-z]{2})|[a-z]{2}|[A-Z]{2})(?![A-Za-z])/g;
const ENGLISH = ["en_us", "en_US", "en-US", "en-us", "en", "EN", "en-gb", "en_GB", "en-GB"];

/** The paths at which the English original of a translation may lie, the likeliest first. */
export function basePathsOf(path: string): string[] {
  const stem = path.lastIndexOf(".");
  const folder = path.slice(0, stem).search(/(?:[^\\/]*[\\/])?[^\\/]*$/);
  return Array.from(path.slice(folder, stem).matchAll(LOCALE))
    .reverse()
    .flatMap(({ 0: locale, index }) => {
      const [before, after] = [path.slice(0, folder + index), path.slice(folder + index + locale.length)];
      const unmarked = /[^\\/][_-]$/.test(before) ? [before.slice(0, -1) + after] : [];
      return [...unmarked, ...ENGLISH.map((english) => before + english + after)];
    })
    .filter((base) => base !== path);
}

/** How many arguments a template takes, or undefined on a format error. */
function argumentCount(template: string): number | undefined {
  const parts = splitTemplate(rewriteNumbers(template), Infinity, false);
  return parts?.reduce<number>((most, part) => (typeof part === "number" ? Math.max(most, part + 1) : most), 0);
}

export function* languageMistakes(
  key: string,
  text: string,
  { isForGame, base }: LanguageFacts,
): Generator<Diagnostic> {
  const original = base?.values.get(key);
  if (isForGame) {
    const count = argumentCount(text);
    const bare = Array.from(text.matchAll(/%%|%(?:\d+\$)?(?:s|[\d.]*[df])|%/g)).find(([found]) => found === "%");
    // A template that takes no arguments is shown untouched, which is what its author wants.
    if (bare && /%(?:\d+\$)?[sd]|%%/.test(text))
      yield error("check/format", 'with a bare "%" the game shows the template untouched; write "%%"', spanOf(bare));
    else if (bare)
      yield warning(
        "check/format",
        'a bare "%" is a format error, which 1.12 does not survive; write "%%"',
        spanOf(bare),
      );
    const given = original === undefined ? undefined : argumentCount(original);
    if (count !== undefined && given !== undefined && count > given)
      yield error("check/arguments", `this takes ${count} arguments, and ${base!.name} has only ${given}`);
    return;
  }
  if (original === undefined) return;
  const nameOf = (placeholder: string): string => placeholder.replace(/,.*\}/, "}").replace(/^%\d+\$/, "%");
  const known = new Set(original.match(VARIABLE)?.map(nameOf));
  for (const match of text.matchAll(VARIABLE)) {
    if (!known.has(nameOf(match[0])))
      yield warning(
        "check/arguments",
        `${base!.name} has no ${show(match[0])} here, so it may never be filled`,
        spanOf(match),
      );
  }
}
