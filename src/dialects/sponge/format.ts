import { STYLE_NAMES, type SpongeNode, type SpongeValue } from "../../../grammars/sponge.js";
import type { Call } from "../../core/context.js";
import { Filler, writtenSlots } from "../../core/filler.js";
import type { Format } from "../../core/format.js";
import { catchError } from "../../core/catch-error.js";
import { readSponge, reduce, spongeSyntax } from "./read.js";
import { syntaxOf } from "./syntax.js";
import { Values } from "./values.js";
import { escapeSponge, writeSponge } from "./write.js";

function placeholderNames(syntax: readonly SpongeNode[], call: Call): string[] {
  const names = new Set<string>();
  let position = 0;
  function visit(node: SpongeNode | SpongeValue | undefined): void {
    if (node?.kind === "variable") names.add(node.name || `${position++}`);
    else if (node?.kind === "text" || node?.kind === "bare")
      for (const { original } of writtenSlots(node.text)) names.add(original.slice(1, -1));
    else if (node?.kind === "quoted") catchError(() => spongeSyntax(node.text, call).forEach(visit));
    else if (node?.kind === "list") node.values.forEach(visit);
    else if (node && "items" in node) for (const { value } of node.items) visit(value);
  }
  syntax.forEach(visit);
  return [...names];
}

/** Not `&{color}`, which is a code that a placeholder completes. */
const DIRECTIVE = new RegExp(`&\\{(?:(?:${STYLE_NAMES.join("|")}|reset)\\b|#[\\da-f]{6}|\\w+[ /])`);

/** Sponge's templates, for `createInksac`. */
export const sponge: Format = {
  name: "sponge",
  description: "Sponge's templates: &{red}Hi {name}",
  readsPlaceholders: true,
  read: readSponge,
  write: writeSponge,
  escape: escapeSponge,
  syntax: (input, _, call: Call) => syntaxOf(input, call),
  // It reads `&c` too, so beside such a code it counts only with syntax of its own.
  likelihood: (input) =>
    Number(
      /&[{/]|&(?:bold|italic|underline|red|reset|dark_|light_)/.test(input) ||
        !/&(?:[\da-fk-or]|#[\da-f]{6})/i.test(input),
    ),
  hasDistinctMarkup: (input) => DIRECTIVE.test(input),
  runsOn: true,
  isPlaceholder: (source, { start }) => source[start] !== "{" || !/[&{]/.test(source[start - 1] ?? ""),
  compile(source, _, call: Call) {
    const syntax = spongeSyntax(source, call);
    return {
      names: () => placeholderNames(syntax, call),
      fill: (values, filling: Call) =>
        reduce(syntax, new Values(values, filling, new Filler(values, filling, writtenSlots))),
    };
  },
};
