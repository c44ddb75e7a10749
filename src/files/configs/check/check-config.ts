import { tableWith } from "../../../api/formats.js";
import { catchError } from "../../../core/catch-error.js";
import { Call } from "../../../core/context.js";
import { memoized } from "../../../core/memoized.js";
import type { Diagnostic } from "../../../core/options.js";
import { isMarkup } from "../../../core/tokens.js";
import { releaseFor } from "../../../core/versions.js";
import { hasKnownWidth, hiddenParts } from "../../../layout/hidden.js";
import { textOf } from "../../../model/component.js";
import { applySectionCodes } from "../../../serializers/section-codes.js";
import { asDiagnostic, warning } from "../../diagnostics.js";
import type { FileOptions } from "../../options.js";
import type { SourceFile } from "../../source-file.js";
import { scan, type ConfigType } from "../../syntaxes/scan.js";
import type { Value } from "../../syntaxes/value.js";
import { likelyDialects } from "../classify/guess-dialect.js";
import { Triage } from "../classify/triage.js";
import { Dialect, dialectOf, textFormat, type Reading } from "../dialect.js";
import { reportInValue } from "../report.js";
import { checkMessage } from "./check-message.js";
import { garbledText, mistakenAnchor, miswrittenCodes } from "./codes.js";
import { languageMistakes, type LanguageFacts } from "./language.js";

/** The key of the list that a value is an item of. */
const listOf = ({ key }: Value): string | undefined => /^([^]*)\[\d+\]$/.exec(key)?.[1];

class ConfigChecker {
  private readonly values: readonly Value[];
  private readonly triage: Triage;
  private readonly dialect: Dialect | undefined;
  /** Reads `&` codes, if the file's own dialect shows them as text. */
  private readonly strayCodes: Dialect | undefined;
  /** A tag used three times or more is probably the plugin's own. */
  private readonly isOwnTag = memoized((name: string) => this.file.text.split(`<${name}>`, 4).length > 3);

  constructor(
    private readonly file: SourceFile,
    private readonly type: ConfigType,
    private readonly options: FileOptions,
    private readonly language: LanguageFacts | undefined,
  ) {
    const table = tableWith(options);
    const { from = "auto", limits } = options;
    const named = from === "auto" ? undefined : textFormat(table, "from", from, "read");
    releaseFor(options.version, new Call(options));
    this.values = scan(file.text, type);
    this.triage = new Triage(this.values, named?.readsData);
    file.secrets = () => this.triage.secrets();
    const format = named ?? likelyDialects(this.values, this.triage, table, options)[0]?.format;
    this.dialect = format && dialectOf(format, options);
    if (!this.dialect || this.dialect.hasAmpersandCodes || format?.readsData || language?.isForGame) return;
    this.strayCodes = table
      .having("read")
      .map((other) => new Dialect(other, { limits, keepLinks: true }))
      .find((other) => other.isLegacy && other.hasAmpersandCodes);
  }

  check(): void {
    const { file } = this;
    const opened = new Set<string>();
    let list: string | undefined;
    for (const value of this.values) {
      if (list === undefined || listOf(value) !== list) opened.clear();
      list = listOf(value);
      // An item that is not selected may still open a tag for the next.
      if (!file.selects(value.key) && list === undefined) continue;
      const findings = this.findingsIn(value, opened);
      if (!file.selects(value.key)) continue;
      reportInValue(file, value, findings);
      for (const found of this.hiddenInServerList(value)) file.report(found, value, value.key);
      const anchor = mistakenAnchor(value, file.text);
      if (anchor) file.report(anchor, value.anchor!, value.key);
    }
  }

  private findingsIn(value: Value, opened: Set<string>): Diagnostic[] {
    let findings: Diagnostic[] = [];
    const error = catchError(() => (findings = this.markupMistakes(value, opened)));
    if (error) return [asDiagnostic(error)];
    return this.language ? [...findings, ...languageMistakes(value.key, value.text, this.language)] : findings;
  }

  private markupMistakes(value: Value, opened: Set<string>): Diagnostic[] {
    const { findings, reading } = this.dialect
      ? checkMessage(value.text, this.dialect, this.options.version, opened)
      : { findings: [...garbledText(value.text), ...miswrittenCodes(value.text)] };
    const places = findings.map(({ span }) => span ?? { start: 0, end: 1 }).sort((a, b) => a.start - b.start);
    const isMessage = findings.length > 0 && this.triage.couldBeMessage(value, places);
    const leftover = reading && this.leftoverCode(value, reading);
    return [...(isMessage ? findings.map((found) => this.weighed(found)) : []), ...(leftover ? [leftover] : [])];
  }

  private weighed(found: Diagnostic): Diagnostic {
    const { fixes, ...unsure } = found;
    return fixes && found.tag && this.isOwnTag(found.tag) ? { ...unsure, severity: "warning" } : found;
  }

  /** `&` codes that the dialect shows as text. One finding stands for all in a value. */
  private leftoverCode(value: Value, { text, nodes, dialect }: Reading): Diagnostic | undefined {
    if (!this.strayCodes || !text.includes("&")) return undefined;
    const ownStarts = new Set(nodes.filter(isMarkup).map(({ start }) => start));
    const codes = this.strayCodes.analyze(text).nodes.filter((node) => isMarkup(node) && !ownStarts.has(node.start));
    if (codes.length === 0 || this.triage.verdictOn(value, codes).is !== "message") return undefined;
    return warning("check/leftover-code", `${dialect.format.name} shows this "&" code as text`, codes[0]);
  }

  /** The `motd` of server.properties, as the server itself reads it. */
  private hiddenInServerList({ key, text }: Value): Diagnostic[] {
    const { dialect } = this;
    const isReadByPlugin = dialect && (dialect.hasTags || (dialect.isLegacy && dialect.hasAmpersandCodes));
    if (this.type !== "properties" || key !== "motd" || isReadByPlugin) return [];
    const motd = applySectionCodes(textOf(text), true);
    return hasKnownWidth(motd) ? [...hiddenParts(motd, "server-list", { version: this.options.version })] : [];
  }
}

export function checkConfig(file: SourceFile, type: ConfigType, options: FileOptions, language?: LanguageFacts): void {
  new ConfigChecker(file, type, options, language).check();
}
