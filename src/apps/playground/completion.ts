// Completion for tags and codes. Each candidate is tried, to see whether the dialect has it.
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { COLORS, literal, parseSyntax, serialize, type Style, type SyntaxNode } from "inksac";
import { attempt } from "./attempt.js";
import { isLegacy } from "./state.js";
import { DECORATIONS } from "./toolbar/actions.js";

const STYLES: readonly (readonly [string, Style])[] = [
  ...COLORS.map(({ name }) => [name, { color: name }] as const),
  ...DECORATIONS.map((name) => [name, { [name]: true }] as const),
  ["link", { click: { action: "open_url", value: "https://example.org" } }],
  ["command", { click: { action: "run_command", value: "/spawn" } }],
  ["suggestion", { click: { action: "suggest_command", value: "/msg" } }],
  ["clipboard", { click: { action: "copy_to_clipboard", value: "text" } }],
  ["hover", { hover: { action: "show_text", text: literal("text") } }],
  ["font", { font: "minecraft:uniform" }],
  ["insertion", { insertion: "text" }],
];
const OTHER_TAGS = [
  "reset",
  "newline",
  "rainbow",
  "pride",
  "gradient:gold:red",
  "transition:gold:red:0.5",
  "shadow:black",
  "key:key.jump",
  "keybind:key.jump",
  "lang:key",
  "translate:key",
  "selector:@p",
];

/** Text that is written in a style, so that what stands before it is the style's markup. */
const SAMPLE = "\ue000";

const nodesOf = (text: string, from: string): readonly SyntaxNode[] =>
  attempt(() => parseSyntax(text, from)).result?.children ?? [];

function openersOf(from: string): Completion[] {
  const written = STYLES.map(([detail, style]) => ({
    detail,
    label: String(serialize(literal(SAMPLE, style), from)).split(SAMPLE)[0]!,
  }));
  const tags = OTHER_TAGS.map((tag) => ({ label: `<${tag}>` })).filter(
    ({ label }) => nodesOf(label, from)[0]?.kind === "open",
  );
  return [...written.filter(({ label }) => /^(?:<.*>|[&§].)$/.test(label)), ...tags];
}

/** The tags that are open at the end of `text`, innermost first. */
function closersOf(text: string, from: string): Completion[] {
  const open: string[] = [];
  for (const { kind, start, end } of nodesOf(text, from)) {
    const name = /[^</:\s>]+/.exec(text.slice(start, end))?.[0] ?? "";
    if (kind === "open") open.unshift(name);
    else if (kind === "close") open.splice(0, open.indexOf(name) + 1);
  }
  return [...new Set(open)].map((name, depth) => ({ label: `</${name}>`, boost: -depth }));
}

export function completions(context: CompletionContext, from: string): CompletionResult | null {
  const typed = context.matchBefore(isLegacy(from) ? /[&§]/ : /<\/?[\w:]*/);
  if (!typed) return null;
  const options = typed.text.startsWith("</")
    ? closersOf(context.state.sliceDoc(0, typed.from), from)
    : openersOf(from);
  return { from: typed.from, options };
}
