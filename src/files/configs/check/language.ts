// Which files are translations, and of what.
import type { Value } from "../../syntaxes/value.js";
import type { PluginMarkup } from "./plugin-markup.js";

/** The file that a translation was made from. */
export interface BaseFile {
  readonly name: string;
  readonly values: readonly Value[];
  /** The values of each of its translations. They are read on the first call. */
  readonly translations: () => readonly (readonly Value[])[];
}

/** What a file's path and its neighbours tell about it. */
export interface LanguageFacts {
  /** The game itself formats its values. */
  readonly isForGame: boolean;
  readonly base?: BaseFile;
  /** Reads the files of its plugin, if it lies in a plugin's folder. */
  readonly plugin?: () => PluginMarkup;
}

/** Such as `server/plugins/Shop/`. */
export function pluginFolderOf(path: string): string | undefined {
  const last = Array.from(path.matchAll(/(?<![^\\/])plugins[\\/][^\\/]+[\\/]/g)).at(-1);
  return last && path.slice(0, last.index + last[0].length);
}

/** The game's own are `lang/en_us.json` and `lang/en_US.lang`. A plugin reads such a file itself, unless it is in a pack. */
export function isGameLanguage(path: string): boolean {
  const names = path.split(/[\\/]/);
  const name = names.at(-1)!;
  if (names.at(-2) !== "lang") return false;
  const isInPack = names.includes("assets");
  if (name.endsWith(".lang")) return isInPack;
  return /^[a-z]{2,3}_[a-z]{2,3}\.json$/.test(name) && (isInPack || pluginFolderOf(path) === undefined);
}

/** `de`, `DE`, `de_DE` or `de-de`, as a word of its own. */
const LOCALE = /(?<![A-Za-z])(?:[a-z]{2,3}[-_](?:[A-Z]{2}|[a-z]{2})|[a-z]{2}|[A-Z]{2})(?![A-Za-z])/g;
const ENGLISH = ["en_us", "en_US", "en-US", "en-us", "en", "EN", "en-gb", "en_GB", "en-GB"];
const NAMES_TEXTS = /lang|local|messag|msg|translat|string|text|i18n|l10n|bundle/i;

/** The path with each locale in its last two names made English, or left out. The last locale comes first. */
function pathsByLocale(path: string): string[] {
  const withoutExtension = path.slice(0, path.lastIndexOf("."));
  const folderStart = withoutExtension.search(/(?:[^\\/]*[\\/])?[^\\/]*$/);
  const folderAndName = withoutExtension.slice(folderStart);
  // `shop_xp.yml` is no translation of `shop.yml`, though `messages_de.yml` is one of `messages.yml`.
  const holdsTexts = NAMES_TEXTS.test(folderAndName) || path.endsWith(".properties");

  const locales = Array.from(folderAndName.matchAll(LOCALE)).reverse();
  return locales.flatMap(({ 0: locale, index }) => {
    const before = path.slice(0, folderStart + index);
    const after = path.slice(folderStart + index + locale.length);
    const isSuffix = /[^\\/][_-]$/.test(before);
    const withoutLocale = holdsTexts && isSuffix ? [before.slice(0, -1) + after] : [];
    return [...withoutLocale, ...ENGLISH.map((english) => before + english + after)];
  });
}

/** `English.yml` for `German.yml`. */
function pathsByLanguageName(path: string): string[] {
  const folder = path.slice(0, Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
  const extension = path.slice(path.lastIndexOf("."));
  return ["English", "english"].map((english) => folder + english + extension);
}

/** The paths at which the English original of a translation may lie, the likeliest first. */
export const basePathsOf = (path: string): string[] =>
  [...pathsByLocale(path), ...pathsByLanguageName(path)].filter((base) => base !== path);
