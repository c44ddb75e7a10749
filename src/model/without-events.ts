import { checkComponent } from "./check.js";
import { restyled, type Component } from "./component.js";
import { embeddedMapper, preorder } from "./runs.js";
import { without, type StyleField } from "./style.js";

const EVENT_FIELDS: readonly StyleField[] = ["click", "hover", "insertion"];

function copyWithoutEvents(root: Component): Component {
  const clearEmbedded = embeddedMapper(copyWithoutEvents);
  // For each depth, the list that the next copy of that depth goes into. Children may nest too deeply for recursion.
  const siblings: Component[][] = [[]];
  for (const { component, depth } of preorder(root)) {
    const children: Component[] = [];
    siblings[depth]!.push(clearEmbedded(restyled(component, without(component.style, EVENT_FIELDS), children)));
    siblings[depth + 1] = children;
  }
  return siblings[0]![0]!;
}

/**
 * The same tree with no click, hover or insertion anywhere: nor in arguments, separators and fallbacks.
 *
 * @example
 * ```ts
 * import { parse, serialize, withoutEvents } from "inksac";
 *
 * serialize(withoutEvents(parse("<click:run_command:/op><red>Hi", "minimessage")), "minimessage"); // => "<red>Hi"
 * ```
 */
export function withoutEvents(component: Component): Component {
  checkComponent(component);
  return copyWithoutEvents(component);
}
