import { write } from "../core/call.js";
import { Call, invalidOption } from "../core/context.js";
import { looksLikeComponent, textOf, type Component, type TextComponent } from "../model/component.js";
import { treeOf } from "../model/group.js";
import { COMPONENT_COST } from "../model/limits.js";
import { wholeMatches } from "../model/matches.js";
import { RunCutter } from "../model/run-cutter.js";
import { embeddedMapper, lengthOfRuns, runsOf } from "../model/runs.js";
import { applySectionCodes } from "../serializers/section-codes.js";
import { withStylesOfMatch } from "./style-replacement.js";

/** What takes the place of a match: literal text, a component, or a function of the match that gives either. */
export type Replacement = string | Component | ((match: RegExpExecArray) => string | Component);

/** `instanceof` would refuse a RegExp of another realm, such as a frame or Jest's sandbox. */
const isRegExp = (value: unknown): boolean => Object.prototype.toString.call(value) === "[object RegExp]";

/** A replacement as a component, which is checked and counted towards `limits.expansion`. */
function checkedReplacement(value: unknown, call: Call): Component {
  if (typeof value !== "string" && !looksLikeComponent(value))
    invalidOption("a replacement", value, "text or a component");
  const component = typeof value === "string" ? textOf(value) : value;
  call.chargeExpansion(COMPONENT_COST * call.validateComponent(component));
  call.chargeExpansion(lengthOfRuns(runsOf(component)));
  return component;
}

class Replacer {
  hasReplaced = false;
  private readonly replaceInEmbedded = embeddedMapper((embedded) => this.replaceInTree(embedded));

  constructor(
    private readonly search: string | RegExp,
    private readonly replacement: Replacement,
    private readonly call: Call,
  ) {}

  /** Content that is not text ends the stretch of text in which a match can lie. */
  replaceInTree(root: Component): Component {
    const parts: Component[][] = [];
    let stretch: TextComponent[] = [];
    for (const original of runsOf(root)) {
      const run = this.replaceInEmbedded(original);
      if (run.type === "text") stretch.push(run);
      else {
        parts.push(this.replaceInStretch(stretch), [run]);
        stretch = [];
      }
    }
    parts.push(this.replaceInStretch(stretch));
    return treeOf(parts.flat());
  }

  private replaceInStretch(runs: readonly TextComponent[]): Component[] {
    const { search, replacement, call } = this;
    call.checkOutput(lengthOfRuns(runs));
    const text = runs.map((run) => run.text).join("");
    const cutter = new RunCutter(runs);
    const replaced: Component[] = [];
    function add(pieces: readonly Component[]): void {
      for (const piece of pieces) replaced.push(piece);
    }
    for (const match of wholeMatches(text, search)) {
      add(cutter.takeUpTo(match.index));
      const matched = cutter.takeUpTo(match.index + match[0].length);
      const value = typeof replacement === "function" ? replacement(match) : replacement;
      add(withStylesOfMatch(matched, checkedReplacement(value, call), call));
      this.hasReplaced = true;
    }
    add(cutter.takeUpTo(text.length));
    return replaced;
  }
}

/**
 * Replaces every match of a string or a RegExp in the text that a player sees: across styles and `§` codes, and in
 * arguments and hovers too. A replacement inherits the styles and events of its match. No match cuts through an emoji.
 * A component without a match is itself the result.
 *
 * @example
 * ```ts
 * import { parse, replaceText, serialize } from "inksac";
 *
 * const message = parse("Oh &cda&6rn", "ampersand");
 * serialize(replaceText(message, /darn/i, ([word]) => "*".repeat(word.length)), "ampersand"); // => "Oh &c**&6**"
 * ```
 */
export function replaceText(component: Component, search: string | RegExp, replacement: Replacement): Component {
  if (typeof search !== "string" && !isRegExp(search)) invalidOption("the search", search, "a string or a RegExp");
  const call = new Call({});
  // The component is copied several times, so its own parts count too.
  call.chargeExpansion(COMPONENT_COST * call.validateComponent(component));
  if (typeof replacement !== "function") checkedReplacement(replacement, call);
  const replacer = new Replacer(search, replacement, call);
  const replaced = write((root) => replacer.replaceInTree(applySectionCodes(root, false)), component, {}, call);
  return replacer.hasReplaced ? replaced : component;
}
