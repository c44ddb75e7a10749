// A language whose entries are MiniMessage, as Adventure's MiniMessageTranslator has them.
import { checkInputSize } from "../../core/call.js";
import { checkObject } from "../../core/context.js";
import type { Diagnostic } from "../../core/options.js";
import { InksacError, show } from "../../model/error.js";
import { languageEntries, type Language } from "../../translation/language.js";
import { withEntryReaders, type EntryReader } from "../../translation/markup-entries.js";
import { checkTagOptions } from "../custom-tags.js";
import type { TagReadOptions } from "../tag-options.js";
import { StyleWatcher } from "./style-watcher.js";
import { readMessage } from "./read.js";

/** The options of `loadMiniMessageLanguage`. Each entry is read with them. */
export interface MiniMessageLanguageOptions extends Pick<
  TagReadOptions,
  "placeholders" | "customTags" | "allowedTags" | "strict"
> {
  /** The syntax of a file's text. Default: `json`. */
  readonly type?: "json" | "lang";
}

/** A span would point into the entry, which is not the input of the call, so the key is given in its place. */
function aboutEntry(found: Diagnostic, key: string): Diagnostic {
  const about = { ...found, message: `in the entry ${show(key)}: ${found.message}` };
  delete about.span;
  return about;
}

const entryReader =
  (options: TagReadOptions): EntryReader =>
  (key, entry, args, call) => {
    const { listener } = call;
    call.listener = listener && ((found) => listener(aboutEntry(found, key)));
    try {
      checkInputSize(entry.length, call);
      const watcher = new StyleWatcher();
      const content = readMessage(entry, options, call, { args, watcher });
      return { content, rootStyle: watcher.ofRoot };
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      throw new InksacError(error.code, `in the entry ${show(key)}: ${error.reason}`);
    } finally {
      call.listener = listener;
    }
  };

/**
 * A language whose entries are MiniMessage, in which `<arg:0>` is the first argument. It takes what `loadLanguage`
 * takes, and can stand wherever that function's result can.
 *
 * @example
 * ```ts
 * import { resolve, serialize, translatable } from "inksac";
 * import { loadMiniMessageLanguage } from "inksac/minimessage";
 *
 * const language = loadMiniMessageLanguage({ joined: "<gold><arg:0> <gray>joined" });
 * serialize(resolve(translatable("joined", ["Ana"]), { language }), "ampersand"); // => "&6Ana &7joined"
 * ```
 */
export function loadMiniMessageLanguage(source: string | object, options: MiniMessageLanguageOptions = {}): Language {
  checkObject("options", options);
  const { type = "json", placeholders, customTags, allowedTags, strict } = options;
  checkTagOptions(options);
  if (placeholders !== undefined) checkObject("placeholders", placeholders);
  const read = entryReader({ placeholders, customTags, allowedTags, strict });
  return withEntryReaders(new Map(languageEntries(source, type)), () => read);
}
