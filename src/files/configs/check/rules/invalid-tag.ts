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

const COLOR_NAMES = COLORS.map(({ name }) => name);

/** What the first argument of an event's tag may be. */
const ACTIONS = new Map([
  ["click", Object.keys(CLICK_FIELDS).filter((action) => action !== "open_file")],
  ["hover", ["show_text", "show_item", "show_entity"]],
]);

const TAKES_COLORS = /^(?:#|c$|colou?r$|gradient$|transition$|shadow$)/;

export const isInvalid = (tag: NamedNode): boolean => !tag.unknown && !tag.effect && !closesNothing(tag);

/** The first argument that is close to a colour or an action, and is none. */
function misspeltArgument(tag: NamedNode, text: string): (ArgumentGuess & { span: Span }) | undefined {
  const actions = ACTIONS.get(tag.name.toLowerCase());
  const words = Array.from(
    textAt(text, tag)
      .slice(0, 200)
      .matchAll(/(?<=:)[^:>]+/g),
  );
  for (const { 0: word, index } of actions ? words.slice(0, 1) : words) {
    const guess = intendedArgument(word, actions ?? COLOR_NAMES);
    const span: Span = { start: tag.start + index, end: tag.start + index + word.length };
    if (guess) return { ...guess, span };
  }
  return undefined;
}

function adviceFor(tag: NamedNode): string {
  const name = tag.name.toLowerCase();
  const actions = ACTIONS.get(name);
  if (actions) return `write one of ${actions.join(", ")}, and then its value`;
  return TAKES_COLORS.test(name) ? "write each colour as a name or as #rrggbb" : "correct its arguments";
}

function judged(found: Diagnostic, tag: NamedNode, { masked, mask }: Message): Mistake | undefined {
  const written = textAt(masked, tag);
  const guess = misspeltArgument(tag, masked);
  if (guess) {
    const misspelt: Mistake = {
      ...found,
      severity: "error",
      message: `${found.message}; did you mean "${guess.name}"?`,
    };
    const edits = guess.isBorrowed ? undefined : [replacing(guess.span, guess.name)];
    return withFix(misspelt, `Change to ${guess.name}`, edits);
  }
  // `<key>` and `<color>` without arguments are placeholders, and so is what completes `<color:{team}>`.
  const isBare = !written.includes(":") && !tag.name.startsWith("#");
  const action = ACTIONS.get(tag.name.toLowerCase()) && /^<\w+:(\w+):/.exec(written)?.[1];
  const hasWrongAction = !!action && !ACTIONS.get(tag.name.toLowerCase())!.includes(action) && action !== "custom";
  const isCompletedLater = !hasWrongAction && (mask.occursIn(written) || /\$\w|[%{]/.test(written));
  if (isBare || isCompletedLater) return undefined;
  return { ...found, severity: "error", message: `${found.message}; ${adviceFor(tag)}` };
}

export function* invalidTag(message: Message): Generator<Mistake> {
  const invalid = new Map(message.tags.filter(isInvalid).map((tag) => [tag.start, tag]));
  for (const found of message.reading?.diagnostics ?? []) {
    const tag = found.span && found.tag !== undefined ? invalid.get(found.span.start) : undefined;
    const mistake = tag && found.severity === "warning" && judged(found, tag, message);
    if (mistake) yield mistake;
  }
}
