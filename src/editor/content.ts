// What a document asks of its kind of file: a config, a file of a pack, or a file with nothing for us.
import type { Finding } from "../files/options.js";
import type { Span } from "../model/source.js";
import type { Message } from "./message.js";
import type { Action, Conversion, DocumentDialect } from "./types.js";

/** No method throws because of the text. `update` does no work, since it is called at each keystroke. */
export interface Content {
  update(text: string): void;
  dialect(): DocumentDialect | undefined;
  /** In the order of the file, without overlaps and without secrets. */
  messages(): readonly Message[];
  /** The message at a cursor, even if it has no markup yet. It neither checks the file nor reads other messages. */
  messageAt(offset: number): Message | undefined;
  /** The texts in which to look for the file's own placeholders, without any that may be a secret. They are not read as markup. */
  texts(): readonly string[];
  findings(): Finding[];
  /** The rewritings of a pack's text that touch a span. */
  upgrades(span: Span): Action[];
  convert(to: string, span: Span | undefined): Conversion;
}

export const NO_CONVERSION: Conversion = { edits: [], changed: 0, left: {}, findings: [] };

export const NO_CONTENT: Content = {
  update: () => undefined,
  dialect: () => undefined,
  messages: () => [],
  messageAt: () => undefined,
  texts: () => [],
  findings: () => [],
  upgrades: () => [],
  convert: () => NO_CONVERSION,
};
