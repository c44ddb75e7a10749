import { write } from "../core/call.js";
import { checkObject, invalidOption, type Call } from "../core/context.js";
import type { BaseOptions, WriteOptions } from "../core/options.js";
import { placeholderValue } from "../core/values.js";
import { releaseFor } from "../core/versions.js";
import { textOf, type Component, type TranslatableComponent } from "../model/component.js";
import { show } from "../model/error.js";
import { treeOf } from "../model/group.js";
import { COMPONENT_COST } from "../model/limits.js";
import { embeddedMapper, runsOf } from "../model/runs.js";
import { colorStyle, NO_STYLE, type Style } from "../model/style.js";
import { argumentComponent } from "./argument.js";
import { splitTemplate } from "./format.js";
import { checkLanguage } from "./language.js";
import type { Resolvers } from "./resolvers.js";

/** The runs of a component as a client shows them. Content that nothing resolves stays. With `keepsArguments`, a key that no language has is followed by them. */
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
  const resolveTooltips = embeddedMapper((held, embedding) =>
    embedding === "tooltip" ? treeOf(add(held, NO_STYLE, [])) : held,
  );

  function add(component: Component, inherited: Style, out: Component[], repeated = false): Component[] {
    call.checkDepth(depth++);
    for (const run of runsOf(component, inherited)) {
      if (repeated) call.chargeExpansion(COMPONENT_COST + (run.type === "text" ? run.text.length : 0));
      const pieces = run.type === "translatable" ? translate(run) : ask(run);
      if (!pieces) out.push(resolveTooltips(run));
      else for (const piece of pieces) add(piece, run.style, out, true);
    }
    if (repeated) call.chargeExpansion(1 + component.children.length);
    depth--;
    return out;
  }

  function translate({ key, fallback, args }: TranslatableComponent): Component[] {
    const known = language?.get(key) ?? fallback;
    const template = typeof known === "string" ? known : key;
    if (known === undefined) call.lose("translation", `no language has ${show(key)}, so the key is shown`);
    if (known === undefined && keepsArguments && args.length > 0 && !key.includes("%"))
      return [
        textOf(`${key} [`),
        ...args.flatMap((arg, index) => [...(index > 0 ? [textOf(", ")] : []), argumentComponent(arg)]),
        textOf("]"),
      ];
    const parts = splitTemplate(template, args.length, missingArgumentFails);
    if (!parts) call.lose("translation", `${show(template)} does not fit its arguments, so it is shown untouched`);
    return (parts ?? [template]).map((part) =>
      typeof part === "string" ? textOf(part) : argumentComponent(args[part]!),
    );
  }

  function ask(run: Component): Component[] | undefined {
    if (run.type !== "keybind" && run.type !== "score" && run.type !== "selector" && run.type !== "nbt")
      return undefined;
    const callback = resolvers[run.type] as ((component: Component) => unknown) | undefined;
    if (callback !== undefined && typeof callback !== "function")
      invalidOption(`resolve.${run.type}`, callback, "a function");
    const answer = callback?.(run) ?? (run.type === "score" ? run.value : undefined);
    if (answer === undefined) return undefined;
    const separator =
      ("separator" in run && run.separator) || textOf(", ", run.type === "selector" ? colorStyle("gray") : NO_STYLE);
    const values = (Array.isArray(answer) ? (answer as unknown[]) : [answer]).filter((value) => value !== undefined);
    return values.flatMap((given, index) => {
      const value = placeholderValue(run.type, given, call);
      return [...(index > 0 ? [separator] : []), typeof value === "string" ? textOf(value) : value];
    });
  }

  return add(root, NO_STYLE, []);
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
