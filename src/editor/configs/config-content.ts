// A config, a language file or a file that is one message.
import { givenBy } from "../../files/configs/check/config.js";
import { TextMemory } from "../../files/configs/memory.js";
import type { FileOptions, Finding } from "../../files/options.js";
import { SourceFile } from "../../files/source-file.js";
import type { ScanType } from "../../files/syntaxes/scan.js";
import type { Span } from "../../model/source.js";
import { NO_CONVERSION, type Content } from "../content.js";
import type { Message } from "../message.js";
import type { OpenFile } from "../open-file.js";
import type { Action, Conversion, DocumentDialect } from "../types.js";
import { commonDialects } from "./common-dialects.js";
import { convertConfig } from "./convert.js";
import { languageFactsOf, type CurrentText } from "./language-facts.js";
import { scanDocument } from "./scan-document.js";
import { ConfigRevision, type Setup } from "./revision.js";

/** The readings of a file take many times its size, so those of a larger one are not kept. */
const LONGEST_REMEMBERED = 2 ** 21;

export class ConfigContent implements Content {
  private readonly setup: Setup;
  private readonly memory = new TextMemory();
  private current: CurrentText = { text: "", values: [] };
  private latest: ConfigRevision | undefined;

  /** It throws if an option is wrong. With `isStated`, the file is known to be Minecraft's. */
  constructor(
    private text: string,
    type: ScanType,
    file: OpenFile,
    isStated: boolean,
  ) {
    const options: FileOptions = { ...file.settings, type: type === "message" ? "text" : type };
    const keys = new SourceFile("", options);
    const language = type === "message" ? undefined : languageFactsOf(file, type, () => this.current);
    const given = givenBy(options, language);
    this.setup = { file, type, isStated, given, common: commonDialects(options), selects: (key) => keys.selects(key) };
  }

  update(text: string): void {
    if (text !== this.text) this.latest = undefined;
    this.text = text;
  }

  dialect(): DocumentDialect | undefined {
    return this.revision().dialect();
  }

  messages(): readonly Message[] {
    return this.revision().messages();
  }

  messageAt(offset: number): Message | undefined {
    return this.revision().messageAt(offset);
  }

  texts(): string[] {
    return this.revision().texts();
  }

  findings(): Finding[] {
    return [...this.revision().findings()];
  }

  upgrades(): Action[] {
    return [];
  }

  convert(to: string, span: Span | undefined): Conversion {
    if (!this.dialect()) return NO_CONVERSION;
    const { type, given, file } = this.setup;
    return convertConfig({ text: this.text, type, options: given.options, file }, to, span);
  }

  private revision(): ConfigRevision {
    if (this.latest) return this.latest;
    const { text, setup, memory } = this;
    const scanned = scanDocument(text, setup.type);
    const isRemembered = text.length <= LONGEST_REMEMBERED;
    this.current = { text, values: scanned.values };
    memory.keepOnly(isRemembered ? scanned.values.concat(setup.given.language?.base?.values ?? []) : []);
    return (this.latest = new ConfigRevision(text, scanned, setup, memory));
  }
}
