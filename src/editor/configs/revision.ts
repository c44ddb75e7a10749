// An open config as it is between two edits. Each answer is worked out when it is first asked for.
import { resultOrError } from "../../core/catch-error.js";
import { configOf, type Given } from "../../files/configs/check/config.js";
import type { ConfigFile } from "../../files/configs/check/rule.js";
import type { Memory } from "../../files/configs/memory.js";
import type { Finding } from "../../files/options.js";
import { scan, type ScanType } from "../../files/syntaxes/scan.js";
import type { Value } from "../../files/syntaxes/value.js";
import { InksacError } from "../../model/error.js";
import type { Message } from "../message.js";
import type { OpenFile } from "../open-file.js";
import type { DocumentDialect } from "../types.js";
import type { CommonDialects } from "./common-dialects.js";
import { findingsInValues, findingsOfError } from "./findings.js";
import { isMinecraft, type Candidate } from "./is-minecraft.js";
import type { MarkedText } from "./marked-text.js";
import type { Scanned } from "./scan-document.js";
import { ShownValues } from "./shown-values.js";
import { valueAt } from "./value-at.js";
import { ValueMessage } from "./value-message.js";

/** What stays the same from one revision to the next. */
export interface Setup {
  readonly file: OpenFile;
  readonly type: ScanType;
  /** The document's own options say that it is Minecraft's. */
  readonly isStated: boolean;
  readonly given: Given;
  readonly common: CommonDialects;
  /** Whether `include` and `exclude` leave a key in. */
  selects(key: string): boolean;
}

/** In a file that cannot be read, this many characters at the start are searched for Minecraft's text. */
const HEAD_LENGTH = 2 ** 16;

export class ConfigRevision {
  private readonly config: ConfigFile;
  private readonly shown: ShownValues;
  /** Another program's file gets no findings, messages or completions. */
  private readonly isOurs: boolean;
  private allMessages: readonly Message[] | undefined;
  private allFindings: readonly Finding[] | undefined;

  constructor(
    readonly text: string,
    private readonly scanned: Scanned,
    private readonly setup: Setup,
    memory: Memory,
  ) {
    this.config = configOf(scanned.values, setup.given, memory);
    this.shown = new ShownValues(this.config, setup.common, text);
    this.isOurs = setup.isStated || this.seemsMinecraft();
  }

  /** It is binary, or past a limit. */
  private get isUnreadable(): boolean {
    const { error } = this.scanned;
    return error !== undefined && error.code !== "file/syntax";
  }

  private get hasMessages(): boolean {
    return this.isOurs && !this.isUnreadable;
  }

  private seemsMinecraft(): boolean {
    const { text, config, shown } = this;
    if (this.isUnreadable) {
      // Each piece between quotes counts as a value, since the file cannot be parsed.
      const head = text.slice(0, HEAD_LENGTH).replace(/["']/g, "\n");
      return isMinecraft(this.candidateWith(scan(head, "text")));
    }
    const originalValues = config.original?.values;
    const original = originalValues && ((): Candidate => this.candidateWith(originalValues));
    return isMinecraft({ path: this.setup.file.path, source: text, config, shown, original });
  }

  /** The file as it would be with other values. */
  private candidateWith(values: readonly Value[]): Candidate {
    const { file, given, common } = this.setup;
    const config = configOf(values, { ...given, language: undefined }, this.config.memory);
    return { path: file.path, source: "", config, shown: new ShownValues(config, common, "") };
  }

  dialect(): DocumentDialect | undefined {
    const { dialect } = this.shown;
    if (!this.hasMessages || !dialect) return undefined;
    return { name: dialect.format.name, isGuessed: this.config.isGuessed };
  }

  messages(): readonly Message[] {
    return (this.allMessages ??= this.hasMessages ? this.findMessages() : []);
  }

  private findMessages(): Message[] {
    const { shown, setup } = this;
    if (setup.type === "message") return this.config.values.map((value) => this.messageOf(value, shown.marked(value)));
    const messages: Message[] = [];
    shown.forEachMessage((value, marked) => {
      if (setup.selects(value.key)) messages.push(this.messageOf(value, marked));
    });
    return messages;
  }

  messageAt(offset: number): Message | undefined {
    if (!this.hasMessages) return undefined;
    const { shown, setup } = this;
    const value = valueAt(offset, this.text, setup.type, this.config.values);
    if (!value || !setup.selects(value.key)) return undefined;
    const isMessage = setup.type === "message" || !(shown.isSecret(value) || shown.isOtherNotation(value));
    return isMessage ? this.messageOf(value, shown.marked(value)) : undefined;
  }

  texts(): string[] {
    if (!this.hasMessages) return [];
    return this.config.values.filter((value) => !this.shown.isSecret(value)).map(({ text }) => text);
  }

  findings(): readonly Finding[] {
    return (this.allFindings ??= this.isOurs ? this.check() : []);
  }

  private check(): Finding[] {
    const { text, config } = this;
    const { type, file } = this.setup;
    const { error, doubtful } = this.scanned;
    const inValues = this.isUnreadable ? [] : resultOrError(() => findingsInValues(text, type, config, doubtful, file));
    if (inValues instanceof InksacError) return findingsOfError(inValues, text, type, file);
    if (!error) return inValues;
    return [...findingsOfError(error, text, type, file), ...inValues].sort((a, b) => a.span.start - b.span.start);
  }

  private messageOf(value: Value, marked: MarkedText): Message {
    return new ValueMessage(value, marked, this.text, this.config.options.version);
  }
}
