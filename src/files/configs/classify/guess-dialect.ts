// Works out which dialect the messages of a file are in.
import type { FormatTable, FormatWith } from "../../../core/format-table.js";
import { Mask } from "../../../core/mask.js";
import { catchError } from "../../../core/catch-error.js";
import { isMarkup } from "../../../core/tokens.js";
import type { FileOptions } from "../../options.js";
import type { Value } from "../../syntaxes/value.js";
import { Dialect } from "../dialect.js";
import { hideVariables, standsAsWord } from "../placeholders.js";
import type { Triage } from "./triage.js";

const SAMPLE_SIZE = 200;

/** A dialect with markup of its own in this share of the messages wins, though another finds markup in more of them. */
const SIGNATURE_SHARE = 0.05;

/** A plugin's own `<orange>` is a tag in a rare dialect too, so that must find markup in this many times more messages. */
const RARE_DIALECT_LEAD = 2;

/** The dialects that find markup in a file's messages, the likeliest first. */
export function likelyDialects(
  values: readonly Value[],
  triage: Triage,
  table: FormatTable,
  { limits }: FileOptions,
): FormatWith<"read">[] {
  const marked = values.filter(({ text }) => /[^\p{L}\p{N}\s.,:'"/-]/u.test(text) && text.length < 2000);
  const sample = marked.filter((_, index) => index % Math.ceil(marked.length / SAMPLE_SIZE) === 0);
  const scores = table
    .having("read")
    .filter((format) => !format.readsData)
    .map((format) => {
      const dialect = new Dialect(format, { limits, keepLinks: true });
      let [count, weight, signed] = [0, 0, 0];
      for (const value of sample) {
        const likelihood = format.likelihood?.(value.text) ?? 1;
        // What is less likely than the rarest dialect of configs is none.
        if (likelihood < 1) continue;
        const masked = hideVariables(
          format.tags ? value.text.replaceAll("§", " ") : value.text,
          new Mask(value.text),
          dialect,
        );
        const markup = dialect
          .nodesOf(masked)
          .filter((node) => isMarkup(node) && node.kind !== "escape" && !standsAsWord(masked, node));
        if (
          markup.length === 0 ||
          triage.verdictOn(value, markup).is !== "message" ||
          catchError(() => dialect.read(masked))
        )
          continue;
        [count, weight] = [count + 1, likelihood];
        if (format.signature?.(value.text)) signed++;
      }
      return { format, count, weight, signed };
    });
  const most = Math.max(...scores.map(({ count }) => count));
  const rank = ({ count, signed, weight }: (typeof scores)[number]): number =>
    signed > SIGNATURE_SHARE * most ? most + signed : weight > 1 ? count : count / RARE_DIALECT_LEAD;
  return scores
    .filter(({ count }) => count > 0)
    .sort((a, b) => rank(b) - rank(a) || b.weight - a.weight)
    .map(({ format }) => format);
}
