// A tag that the dialect has, with arguments that it cannot read: `<color:yelow>`, `<click:run_comand:/spawn>`.
import type { Diagnostic } from "../../../../core/options.js";
import { COLORS } from "../../../../model/color.js";
import { CLICK_FIELDS } from "../../../../model/events.js";
import type { Span } from "../../../../model/source.js";
import { closesNothing, type NamedNode } from "../../nodes.js";
import { textAt } from "../../placeholders.js";
import type { Mistake } from "../../report.js";
import { intendedArgument, type ArgumentGuess } from "../misspellings.js";
import { replacing, withFix, type Message } from "../rule.js";
import { lowerName } from "../tags.js";

const COLOR_NAMES = COLORS.map(({ name }) => name);

/** What the first argument of an event's tag may be. */
const ACTIONS = new Map([
  ["click", Object.keys(CLICK_FIELDS).filter((action) => action !== "open_file")],
  ["hover", ["show_text", "show_item", "show_entity"]],
]);

/** How many characters of a tag are searched for a misspelt argument. */
const LONGEST_SEARCH = 200;

const TAKES_COLORS = /^(?:#|c$|colou?r$|gradient$|transition$|shadow$)/;

/** About as long as a hex colour, and with one of its numerals or starting like one. */
const MEANT_AS_HEX = /^#(?=.{2,10}$)(?:.*\d|[a-f]{3})/i;

/** Whether the dialect has a tag of this name, and could not read this one. */
export const isInvalid = (tag: NamedNode): boolean => !tag.unknown && !tag.effect && !closesNothing(tag);

/** The first argument that is close to a colour or an action, and is none. */
function misspeltArgument(tag: NamedNode, text: string): (ArgumentGuess & { span: Span }) | undefined {
  const actions = ACTIONS.get(lowerName(tag));
  if (!actions && !TAKES_COLORS.test(lowerName(tag))) return undefined;
  const written = textAt(text, tag).slice(0, LONGEST_SEARCH);
  const words = Array.from(written.matchAll(/(?<=:)[^:>]+/g));
  for (const { 0: word, index } of actions ? words.slice(0, 1) : words) {
    const guess = intendedArgument(word, actions ?? COLOR_NAMES);
    const span: Span = { start: tag.start + index, end: tag.start + index + word.length };
    if (guess) return { ...guess, span };
  }
  return undefined;
}

function adviceFor(tag: NamedNode): string {
  const name = lowerName(tag);
  const actions = ACTIONS.get(name);
  if (actions) return `write one of ${actions.join(", ")}, and then its value`;
  return TAKES_COLORS.test(name) ? "write each colour as a name or as #rrggbb" : "correct its arguments";
}

function hasUnknownAction(tag: NamedNode, written: string): boolean {
  const actions = ACTIONS.get(lowerName(tag));
  const action = /^<\w+:(\w+):/.exec(written)?.[1];
  if (!actions || !action) return false;
  return !actions.includes(action) && action !== "custom";
}

/** Whether a tag only seems invalid, because it is a placeholder or a placeholder completes it. */
function isFilledByPlugin(tag: NamedNode, { masked, mask }: Message): boolean {
  const written = textAt(masked, tag);
  // `<key>` and `<color>` are placeholders. `<#>` stands for a number, and `<#general>` for a channel.
  const isWord = !written.includes(":") && !MEANT_AS_HEX.test(tag.name);
  const hasPlaceholder = mask.occursIn(written) || /\$\w|[%{]/.test(written);
  return isWord || (hasPlaceholder && !hasUnknownAction(tag, written));
}

/** Some plugins write a gradient as `<#2e86c1>Text<#/85c1e9>`. */
const endsPluginGradient = ({ name }: NamedNode): boolean => /^#\/[\da-f]{6}$/i.test(name);

/** The reader's diagnostic as an error that says what to write. */
function withAdvice(found: Diagnostic, tag: NamedNode, message: Message): Mistake | undefined {
  const advising = (advice: string): Mistake => ({
    ...found,
    severity: "error",
    message: `${found.message}; ${advice}`,
  });
  const guess = misspeltArgument(tag, message.masked);
  if (!guess) return isFilledByPlugin(tag, message) ? undefined : advising(adviceFor(tag));
  const edits = guess.isBorrowed ? undefined : [replacing(guess.span, guess.name)];
  return withFix(advising(`did you mean "${guess.name}"?`), `Change to ${guess.name}`, edits);
}

export function* invalidTag(message: Message): Generator<Mistake> {
  const invalid = new Map(message.tags.filter(isInvalid).map((tag) => [tag.start, tag]));
  for (const found of message.reading?.diagnostics ?? []) {
    const tag = found.span && found.tag !== undefined ? invalid.get(found.span.start) : undefined;
    const mistake = tag && found.severity === "warning" && !endsPluginGradient(tag) && withAdvice(found, tag, message);
    if (mistake) yield mistake;
  }
}
