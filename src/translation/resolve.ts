import { write } from "../core/call.js";
import { checkObject, invalidOption, type Call } from "../core/context.js";
import type { BaseOptions, WriteOptions } from "../core/options.js";
import { placeholderValue } from "../core/values.js";
import { releaseFor } from "../core/versions.js";
import { restyled, textOf, type Component, type TranslatableComponent } from "../model/component.js";
import { show } from "../model/error.js";
import { treeOf } from "../model/group.js";
import { COMPONENT_COST } from "../model/limits.js";
import { embeddedMapper, runsOf } from "../model/runs.js";
import { colorStyle, NO_STYLE, type Style } from "../model/style.js";
import { argumentComponent } from "./argument.js";
import { splitTemplate } from "./format.js";
import { checkLanguage, type Language } from "./language.js";
import { entryReadersOf } from "./markup-entries.js";
import type { Resolvers } from "./resolvers.js";

const joined = (pieces: readonly Component[], separator: Component): Component[] =>
  pieces.flatMap((piece, index) => (index > 0 ? [separator, piece] : [piece]));

/** `key [a, b]` */
function keyWithArguments({ key, args }: TranslatableComponent): Component[] {
  return [textOf(`${key} [`), ...joined(args.map(argumentComponent), textOf(", ")), textOf("]")];
}

/** The game's default is a comma, which is gray between the names of a selector. */
function separatorOf(run: Component): Component {
  if ("separator" in run && run.separator) return run.separator;
  return textOf(", ", run.type === "selector" ? colorStyle("gray") : NO_STYLE);
}

/** What the caller's callback gives for a run, or undefined if the run stays as it is. */
function resolveByCallback(run: Component, resolvers: Resolvers, call: Call): Component[] | undefined {
  const { type } = run;
  if (type !== "keybind" && type !== "score" && type !== "selector" && type !== "nbt") return undefined;
  const callback = resolvers[type] as ((component: Component) => unknown) | undefined;
  if (callback !== undefined && typeof callback !== "function")
    invalidOption(`resolve.${type}`, callback, "a function");
  const answer = callback?.(run) ?? (type === "score" ? run.value : undefined);
  if (answer === undefined) return undefined;
  const answers: unknown[] = Array.isArray(answer) ? answer : [answer];
  const pieces = answers
    .filter((given) => given !== undefined)
    .map((given) => placeholderValue(type, given, call))
    .map((value) => (typeof value === "string" ? textOf(value) : value));
  return joined(pieces, separatorOf(run));
}

/**
 * Puts in the entries that are markup. That comes before the tree is flattened, since a translatable's children inherit
 * from its entry.
 */
function withMarkupEntries(component: Component, language: Language, call: Call, depth: number): Component {
  call.checkDepth(depth);
  const children = component.children.map((child) => withMarkupEntries(child, language, call, depth + 1));
  const untranslated = children.length > 0 ? restyled(component, component.style, children) : component;
  if (component.type !== "translatable") return untranslated;
  const entry = language.get(component.key);
  const read = entryReadersOf(language)?.(component.key);
  if (!read || entry === undefined) return untranslated;
  call.chargeExpansion(COMPONENT_COST + entry.length + component.args.length);
  const { content, rootStyle } = read(component.key, entry, component.args.map(argumentComponent), call);
  const translated = withMarkupEntries(content, language, call, depth + 1);
  return textOf("", component.style, [translated, textOf("", rootStyle, children)]);
}

/**
 * The runs of a component as a client shows them. Content that nothing resolves stays as it is.
 * With `keepsArguments`, a key that no language has is followed by its arguments in brackets.
 */
export function resolveRuns(
  root: Component,
  resolvers: Resolvers,
  options: WriteOptions,
  call: Call,
  keepsArguments = false,
): Component[] {
  checkObject("resolve", resolvers);
  const language = resolvers.language === undefined ? undefined : checkLanguage(resolvers.language);
  const { missingArgumentFails = false } = releaseFor(options.version, call);
  let depth = 0;
  const resolveTooltips = embeddedMapper((embedded, embedding) =>
    embedding === "tooltip" ? treeOf(addRuns(embedded, NO_STYLE, [])) : embedded,
  );

  /** `isExpansion` marks what resolving made. It counts towards the limit, since a template can repeat an argument. */
  function addRuns(component: Component, inherited: Style, out: Component[], isExpansion = false): Component[] {
    call.checkDepth(depth++);
    const hasMarkup = language !== undefined && entryReadersOf(language) !== undefined;
    const tree = hasMarkup ? withMarkupEntries(component, language, call, depth) : component;
    // Each run leaves the list as it is resolved, so that a long message is not in memory twice.
    const pending = runsOf(tree, inherited).reverse();
    for (let run = pending.pop(); run; run = pending.pop()) {
      if (isExpansion) call.chargeExpansion(COMPONENT_COST + (run.type === "text" ? run.text.length : 0));
      const pieces = run.type === "translatable" ? translate(run) : resolveByCallback(run, resolvers, call);
      if (!pieces) out.push(resolveTooltips(run));
      else for (const piece of pieces) addRuns(piece, run.style, out, true);
    }
    if (isExpansion) call.chargeExpansion(1 + component.children.length);
    depth--;
    return out;
  }

  function translate(run: TranslatableComponent): Component[] {
    const { key, fallback, args } = run;
    const entry = language?.get(key) ?? fallback;
    if (entry === undefined) {
      call.lose("translation", `the key ${show(key)} is shown instead of its text: no language has it`);
      if (keepsArguments && args.length > 0 && !key.includes("%")) return keyWithArguments(run);
    }
    const template = typeof entry === "string" ? entry : key;
    const parts = splitTemplate(template, args.length, missingArgumentFails);
    if (!parts) {
      call.lose("translation", `${show(template)} is shown unfilled: it does not fit its arguments`);
      return [textOf(template)];
    }
    return parts.map((part) => (typeof part === "string" ? textOf(part) : argumentComponent(args[part]!)));
  }

  return addRuns(root, NO_STYLE, []);
}

/** The options of `resolve`. */
export interface ResolveOptions extends Resolvers, BaseOptions {
  /** The release whose rules apply. Before 1.19.4 a missing argument is no format error. */
  readonly version?: string;
}

/**
 * A component as the client shows it: translations formatted, and other content replaced by what the callbacks answer.
 *
 * @example
 * ```ts
 * import { literal, loadLanguage, resolve, serialize, translatable } from "inksac";
 *
 * const language = loadLanguage('{ "joined": "%s joined" }');
 * const message = translatable("joined", [literal("Ana", { color: "gold" })]);
 * serialize(resolve(message, { language }), "ampersand"); // => "&6Ana&r joined"
 * ```
 */
export function resolve(component: Component, options: ResolveOptions = {}): Component {
  return write((root, _, call) => treeOf(resolveRuns(root, options, options, call)), component, options);
}
