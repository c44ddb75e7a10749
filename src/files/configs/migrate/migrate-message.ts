// Converts one message: its reading is written in the target, and the result is read back as a safety net.
import { tryOrUndefined } from "../../../core/catch-error.js";
import type { FormatTable, FormatWith } from "../../../core/format-table.js";
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import { linkAddresses } from "../../../model/autolink.js";
import type { Component } from "../../../model/component.js";
import { InksacError } from "../../../model/error.js";
import { runsOf } from "../../../model/runs.js";
import { asDiagnostic, warning } from "../../diagnostics.js";
import type { MigrateOptions } from "../../options.js";
import type { Reading } from "../dialect.js";
import { dialectsFor, type MigrationDialects } from "./dialects.js";
import { runTimeHazards } from "./hazards.js";
import { sameLook } from "./look.js";
import { escapedOwnTag } from "./own-tags.js";
import { MessageReader, type KeptTags, type Message } from "./read-message.js";
import { MessageWriter, type Written } from "./write-message.js";

/** A message's new text, if it gets one. Without text, the diagnostics are why it was left. */
export interface Conversion {
  readonly text?: string;
  readonly diagnostics: readonly Diagnostic[];
}

const UNCHANGED: Conversion = { diagnostics: [] };

const unsafe = (message: string): Conversion => ({ diagnostics: [warning("migrate/unsafe", message)] });

/** A placeholder with a legacy code in it. */
const HOLDS_CODES = /^[%{].*[&§](?:[\da-fk-orx]|#[\da-f]{6})/is;

/** A writer that escapes private-use characters would turn the stand-ins into something that cannot be put back. */
function keepsPlaceholders({ component, markup }: Written, mask: Mask): boolean {
  return mask.occursIn(markup) || !runsOf(component).some((run) => run.type === "text" && mask.occursIn(run.text));
}

export class MessageMigrator {
  readonly dialects: MigrationDialects;
  readonly reader: MessageReader;
  private readonly writer: MessageWriter;

  constructor(
    private readonly from: FormatWith<"read">,
    private readonly to: FormatWith<"write">,
    private readonly options: MigrateOptions,
    table: FormatTable,
  ) {
    this.dialects = dialectsFor(from, to, options);
    this.reader = new MessageReader(this.dialects, table);
    this.writer = new MessageWriter(this.dialects.source, to, options);
  }

  migrate(message: Message): Conversion {
    const { text, diagnostics } = this.convertOrReport(message);
    if (text !== undefined && !this.isSettled(text))
      return unsafe(`a second run would read its ${this.to.name} as ${this.from.name}, and change it again`);
    return { text, diagnostics: diagnostics.map((found) => message.mask.restoreIn(found)) };
  }

  private convertOrReport(message: Message): Conversion {
    try {
      return this.convert(message);
    } catch (error) {
      if (!(error instanceof InksacError)) throw error;
      return { diagnostics: [asDiagnostic(error)] };
    }
  }

  /** Whether a second run would leave the new text as it is. */
  private isSettled(text: string): boolean {
    if (this.reader.plainlyHasNoCodes(text)) return true;
    const again = this.reader.read(text, false);
    // Forced, so that a doubt does not hide that the new text still reads as the source dialect.
    return !again || this.convertOrReport({ ...again, forcedByInclude: true }).text === undefined;
  }

  private convert(message: Message): Conversion {
    const { mask, reading, withTagsKept, obstacle } = message;
    if (obstacle) return { diagnostics: [obstacle] };
    const keepingTags = withTagsKept && this.convertKeepingTags(message, withTagsKept);
    if (keepingTags) return keepingTags;

    const error = reading.diagnostics.find(({ severity }) => severity === "error");
    if (error) return this.reader.hasTargetMarkup(message.text) ? UNCHANGED : { diagnostics: [error] };
    if (this.readsAlikeInTarget(reading)) return UNCHANGED;
    return this.provenConversion(message, reading, this.writer.write(reading, mask));
  }

  /** Undefined if the tags cannot stay as they are, because they act on the codes around them or hold some. */
  private convertKeepingTags(message: Message, { reading, restoreTags, expected }: KeptTags): Conversion | undefined {
    const written = this.writer.write(reading, message.mask);
    const markup = restoreTags(written.markup);
    if (!expected) return this.provenConversion(message, reading, written, markup);
    const showsTheSame = this.readsBack(markup, this.options.autolink ? linkAddresses(expected) : expected);
    return showsTheSame ? this.conversionOf(message, reading, written, markup) : undefined;
  }

  /** The conversion, if what was written can be trusted. What has lost something cannot be compared. */
  private provenConversion(message: Message, reading: Reading, written: Written, markup = written.markup): Conversion {
    const conversion = this.conversionOf(message, reading, written, markup);
    if (conversion.text === undefined) return conversion;
    if (!keepsPlaceholders(written, message.mask)) return unsafe(`its ${this.to.name} would lose a placeholder`);
    const isProven = written.losses.length > 0 || this.readsBack(written.markup, written.component);
    return isProven ? conversion : unsafe(`its ${this.to.name} would not show the same`);
  }

  private conversionOf(message: Message, reading: Reading, written: Written, markup: string): Conversion {
    const { text: original, mask, forcedByInclude } = message;
    const losses = [...runTimeHazards(reading, mask, this.to), ...written.losses];
    if (losses.length > 0 && !this.options.acceptLosses) return { diagnostics: losses };
    const text = mask.restore(markup);
    if (text === original) return UNCHANGED;
    const ownTag = this.dialects.target && escapedOwnTag(reading, markup);
    if (ownTag && !forcedByInclude) return { diagnostics: [ownTag] };
    return { text, diagnostics: [...losses, ...(ownTag ? [ownTag] : []), ...this.remarksOn(reading, written, mask)] };
  }

  /** What the author should know about a message that is converted. */
  private remarksOn({ text, dialect }: Reading, written: Written, mask: Mask): Diagnostic[] {
    const remarks: Diagnostic[] = [];
    if (written.flattensPlaceholder) {
      const message = "a placeholder in a gradient gets one colour, since its length is not known";
      remarks.push(warning("migrate/one-color", message));
    }
    const holder = dialect.isLegacy && mask.find(text).find(({ original }) => HOLDS_CODES.test(original));
    if (holder) {
      const message = "the codes inside this placeholder are kept; if it shows them, convert them by hand";
      remarks.push(warning("migrate/placeholder-codes", message, holder));
    }
    return remarks;
  }

  /** Two dialects with tags share many. A message that shows the same in both needs no change. */
  private readsAlikeInTarget({ text, component }: Reading): boolean {
    const { source, target } = this.dialects;
    return source.hasTags && target?.hasTags === true && this.readsBack(text, component);
  }

  private readsBack(markup: string, expected: Component): boolean {
    const { target } = this.dialects;
    if (!target) return true;
    const read = tryOrUndefined(() => target.read(markup));
    return read !== undefined && sameLook(expected, read);
  }
}
