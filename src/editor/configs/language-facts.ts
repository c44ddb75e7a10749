// What the files around an open config tell about it. The config counts as it is in the editor, and not as it is saved.
import { catchError } from "../../core/catch-error.js";
import type { LanguageFacts } from "../../files/configs/check/language.js";
import { joinedMarkup, pluginMarkupIn } from "../../files/configs/check/plugin-markup.js";
import { checkKeyLengths } from "../../files/configs/classify/key-limit.js";
import { fileTypeOf } from "../../files/file-type.js";
import type { InputFile } from "../../files/options.js";
import type { ConfigType } from "../../files/syntaxes/scan.js";
import type { Value } from "../../files/syntaxes/value.js";
import { Translations } from "../../files/translations.js";
import type { OpenFile } from "../open-file.js";

export interface CurrentText {
  readonly text: string;
  readonly values: readonly Value[];
}

/** The other files are read once, and `current` is asked each time. */
export function languageFactsOf(file: OpenFile, type: ConfigType, current: () => CurrentText): LanguageFacts {
  const { path, files, projects } = file;
  const emptied: InputFile = { path, read: () => new Uint8Array() };
  const translations = new Translations([...files, emptied], (other) => projects.settingsOf(other).encoding);
  const { isForGame, base, plugin } = translations.factsOf(path, type);
  const isUsable = base !== undefined && !catchError(() => checkKeyLengths(base.values));
  return {
    isForGame,
    base: isUsable ? { ...base, translations: () => [...base.translations(), current().values] } : undefined,
    plugin: plugin && (() => joinedMarkup(plugin(), pluginMarkupIn(fileTypeOf(path) ? [current().text] : []))),
  };
}
