// A config, a language file or a file that is one message.
import { tableWith } from "../../api/formats.js";
import { tryOrUndefined } from "../../core/catch-error.js";
import { checkConfig } from "../../files/configs/check/check-config.js";
import { readMessage } from "../../files/configs/check/message.js";
import { likelyDialects } from "../../files/configs/classify/guess-dialect.js";
import { Triage } from "../../files/configs/classify/triage.js";
import { dialectOf, textFormat, type Dialect } from "../../files/configs/dialect.js";
import type { FileOptions, Finding } from "../../files/options.js";
import { SourceFile } from "../../files/source-file.js";
import { scan, type ScanType } from "../../files/syntaxes/scan.js";
import { locator, type Value } from "../../files/syntaxes/value.js";
import type { Span } from "../../model/source.js";
import { convertConfig } from "./convert.js";
import type { Content } from "../content.js";
import type { Message } from "../message.js";
import type { OpenFile } from "../open-file.js";
import type { Action, Conversion, DocumentDialect } from "../types.js";

export class ConfigContent implements Content {
  private readonly options: FileOptions;

  constructor(
    private text: string,
    private readonly type: ScanType,
    private readonly file: OpenFile,
  ) {
    this.options = { ...file.settings, type: type === "message" ? "text" : type };
  }

  update(text: string): void {
    this.text = text;
  }

  dialect(): DocumentDialect | undefined {
    const name = this.findDialect()?.format.name;
    return name === undefined ? undefined : { name, isGuessed: name !== this.options.from };
  }

  messages(): Message[] {
    const dialect = this.findDialect();
    return dialect ? this.values().map((value) => this.messageOf(value, dialect)) : [];
  }

  messageAt(offset: number): Message | undefined {
    return this.messages().find(({ start, end }) => start <= offset && offset <= end);
  }

  texts(): string[] {
    return this.values().map(({ text }) => text);
  }

  findings(): Finding[] {
    const file = new SourceFile(this.text, this.options);
    tryOrUndefined(() => checkConfig(file, this.type, this.options));
    return file.findings;
  }

  upgrades(): Action[] {
    return [];
  }

  convert(to: string, span: Span | undefined): Conversion {
    return convertConfig({ text: this.text, type: this.type, options: this.options, file: this.file }, to, span);
  }

  private values(): Value[] {
    return tryOrUndefined(() => scan(this.text, this.type)) ?? [];
  }

  private findDialect(): Dialect | undefined {
    const { options } = this;
    const { from = "auto" } = options;
    const table = tableWith(options);
    if (from !== "auto") return dialectOf(textFormat(table, "from", from, "read"), options);
    const values = this.values();
    const format = likelyDialects(values, new Triage(values), table, options)[0]?.format;
    return format && dialectOf(format, options);
  }

  private messageOf(value: Value, dialect: Dialect): Message {
    const { key, text, start, end } = value;
    return {
      key,
      text,
      start,
      end,
      dialect,
      version: this.options.version,
      read: () => tryOrUndefined(() => readMessage(value, dialect).reading),
      locate: locator(value, this.text),
      encode: value.spelling.encode,
      holds: (changed) => value.holds?.(changed) ?? true,
    };
  }
}
