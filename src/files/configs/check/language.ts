// Which files are translations, and of what.
import type { Value } from "../../syntaxes/value.js";
import type { PluginHabits } from "./plugin-habits.js";

/** The file that a translation was made from. */
export interface BaseFile {
  readonly name: string;
  readonly values: readonly Value[];
  /** Reads all its translations. */
  readonly translations: () => Iterable<readonly Value[]>;
}

/** What a file's path and its neighbours tell about it. */
export interface LanguageFacts {
  /** The game itself formats its values. */
  readonly isForGame: boolean;
  readonly base?: BaseFile;
  /** Reads the files of its plugin, if it lies in a plugin's folder. */
  readonly plugin?: () => PluginHabits;
}

/** The game's own are `lang/en_us.json` and `lang/en_US.lang`. */
export const isGameLanguage = (path: string): boolean =>
  /(?:^|[\\/])lang[\\/][a-z]{2,3}_[a-z]{2,3}\.json$|[\\/]assets[\\/].*[\\/]lang[\\/]\w+\.lang$/.test(`/${path}`);

const LOCALE = /(?<![A-Za-z])(?:[a-z]{2,3}[-_](?:[A-Z]{2}|[a-z]{2})|[a-z]{2}|[A-Z]{2})(?![A-Za-z])/g;
const ENGLISH = ["en_us", "en_US", "en-US", "en-us", "en", "EN", "en-gb", "en_GB", "en-GB"];
const NAMES_TEXTS = /lang|local|messag|msg|translat|string|text|i18n|l10n|bundle/i;

/** The paths at which the English original of a translation may lie, the likeliest first. */
export function basePathsOf(path: string): string[] {
  const stem = path.lastIndexOf(".");
  const folder = path.slice(0, stem).search(/(?:[^\\/]*[\\/])?[^\\/]*$/);
  const folderAndName = path.slice(folder, stem);
  // `shop_xp.yml` is no translation of `shop.yml`, though `messages_de.yml` is one of `messages.yml`.
  const holdsTexts = NAMES_TEXTS.test(folderAndName) || path.endsWith(".properties");

  const byLocale = Array.from(folderAndName.matchAll(LOCALE))
    .reverse()
    .flatMap(({ 0: locale, index }) => {
      const before = path.slice(0, folder + index);
      const after = path.slice(folder + index + locale.length);
      const unmarked = holdsTexts && /[^\\/][_-]$/.test(before) ? [before.slice(0, -1) + after] : [];
      return [...unmarked, ...ENGLISH.map((english) => before + english + after)];
    });
  const nameStart = Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1;
  const byName = ["English", "english"].map((english) => path.slice(0, nameStart) + english + path.slice(stem));
  return [...byLocale, ...byName].filter((base) => base !== path);
}
