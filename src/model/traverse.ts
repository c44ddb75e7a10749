import { checkComponent } from "./check.js";
import type { Component } from "./component.js";
import { sameData } from "./equality.js";
import { groupRuns, styled } from "./group.js";
import { embeddedMapper, mergeRuns, preorder, runsOf, type Visit } from "./runs.js";
import { NO_STYLE, STYLE_FIELDS } from "./style.js";

/**
 * A component and its descendants in reading order, each with the style that it ends up with.
 *
 * @example
 * ```ts
 * import { append, applyFormatting, literal, walk } from "inksac";
 *
 * const message = append(applyFormatting(literal("Hi "), "red"), applyFormatting(literal("you"), "bold"));
 * [...walk(message)].map(({ style }) => style); // => [{ color: "red" }, { color: "red", bold: true }]
 * ```
 */
export function walk(component: Component): IterableIterator<Visit> {
  checkComponent(component);
  return preorder(component);
}

/** Whether two components are the same tree. Compact both first to compare what they show. */
export function equals(first: Component, second: Component): boolean {
  checkComponent(first);
  checkComponent(second);
  return sameData(first, second);
}

/**
 * A small tree that shows the same: equal neighbours are joined, empty text goes, and shared style is written once.
 *
 * @example
 * ```ts
 * import { compact, parse, serialize } from "inksac";
 *
 * serialize(compact(parse("&eHi &eyou", "ampersand")), "json"); // => '{"text":"Hi you","color":"yellow"}'
 * ```
 */
export function compact(component: Component): Component {
  checkComponent(component);
  const compactEmbedded = embeddedMapper((embedded) => compactTree(embedded));
  const compactTree = (tree: Component): Component =>
    styled(groupRuns(mergeRuns(runsOf(tree).map(compactEmbedded)), STYLE_FIELDS), NO_STYLE);
  return compactTree(component);
}
