import { tableWith } from "../../../api/formats.js";
import { Call } from "../../../core/context.js";
import { memoized } from "../../../core/memoized.js";
import type { Diagnostic } from "../../../core/options.js";
import { catchError } from "../../../core/catch-error.js";
import { isMarkup } from "../../../core/tokens.js";
import { releaseFor } from "../../../core/versions.js";
import { hasKnownWidth, hiddenParts } from "../../../layout/hidden.js";
import { textOf } from "../../../model/component.js";
import { applySectionCodes } from "../../../serializers/section-codes.js";
import { asDiagnostic, warning } from "../../diagnostics.js";
import type { FileOptions } from "../../options.js";
import type { SourceFile } from "../../source-file.js";
import { scan, type ConfigType } from "../../syntaxes/scan.js";
import { locator, type Value } from "../../syntaxes/value.js";
import { garbledText, mistakenAnchor, miswrittenCodes } from "./codes.js";
import { languageMistakes, type LanguageFacts } from "./language.js";
import { checkMessage } from "./check-message.js";
import { Dialect, dialectOf, textFormat } from "../dialect.js";
import { likelyDialects } from "../classify/guess-dialect.js";
import { Triage } from "../classify/triage.js";

export function checkConfig(file: SourceFile, type: ConfigType, options: FileOptions, language?: LanguageFacts): void {
  const table = tableWith(options);
  const named =
    options.from === undefined || options.from === "auto" ? undefined : textFormat(table, "from", options.from, "read");
  releaseFor(options.version, new Call(options));
  const values = scan(file.text, type);
  const triage = new Triage(values, named?.readsData);
  file.secrets = () => triage.secrets();
  const format = named ?? likelyDialects(values, triage, table, options)[0];
  const dialect = format && dialectOf(format, options);
  const ampersands = table.having("read").find(({ marker }) => marker === "&");
  const codes = ampersands && new Dialect(ampersands, { limits: options.limits, keepLinks: true });
  const showsCodes = format && format.marker !== "&" && !format.readsData && !format.readsCodes && !language?.isForGame;

  /** `&` codes that the dialect shows as text. One finding stands for all in a value. */
  function leftoverCode(value: Value, own: Dialect): Diagnostic | undefined {
    if (!value.text.includes("&")) return undefined;
    const ownStarts = new Set(
      own
        .nodesOf(value.text)
        .filter(isMarkup)
        .map(({ start }) => start),
    );
    const found = codes?.nodesOf(value.text).filter((node) => isMarkup(node) && !ownStarts.has(node.start)) ?? [];
    if (found.length === 0 || triage.verdictOn(value, found).is !== "message") return undefined;
    return warning("check/leftover-code", `${own.format.name} shows this "&" code as text`, found[0]);
  }

  function mistakesIn(value: Value, opened: Set<string>): Diagnostic[] {
    const found = dialect
      ? checkMessage(value.text, dialect, options.version, opened)
      : [...garbledText(value.text), ...miswrittenCodes(value.text)];
    const spans = found.map(({ span }) => span ?? { start: 0, end: 1 }).sort((a, b) => a.start - b.start);
    const isMessage = found.length === 0 || triage.couldBeMessage(value, spans);
    const leftover = showsCodes ? leftoverCode(value, dialect!) : undefined;
    return [
      ...(isMessage ? found : []),
      ...(leftover ? [leftover] : []),
      ...(language ? languageMistakes(value.key, value.text, language) : []),
    ];
  }

  /** Nobody makes the same slip three times. */
  const isOwnTag = memoized((name: string): boolean => file.text.split(`<${name}>`, 4).length > 3);
  const weighed = (found: Diagnostic): Diagnostic =>
    found.code === "check/misspelt" && found.tag && isOwnTag(found.tag) ? { ...found, severity: "warning" } : found;

  let list: string | undefined;
  const opened = new Set<string>();
  for (const value of values) {
    const owner = /^([^]*)\[\d+\]$/.exec(value.key)?.[1];
    if (owner === undefined || owner !== list) opened.clear();
    list = owner;
    if (file.selects(value.key)) {
      const locate = locator(value, file.text);
      const refusal = catchError(() => {
        for (const found of mistakesIn(value, opened)) file.report(weighed(found), locate(found.span), value.key);
      });
      if (refusal) file.report(asDiagnostic(refusal), locate(), value.key);
      const motd =
        type === "properties" && value.key === "motd" && !format?.tags && format?.marker !== "&"
          ? applySectionCodes(textOf(value.text), true)
          : undefined;
      for (const found of motd && hasKnownWidth(motd)
        ? hiddenParts(motd, "server-list", { version: options.version })
        : [])
        file.report(found, value, value.key);
      const anchor = mistakenAnchor(value, file.text);
      if (anchor) file.report(anchor, value.anchor!, value.key);
    }
    for (const [, name] of value.text.matchAll(/<([!#\w]+)/g)) opened.add(name!.toLowerCase());
  }
}
