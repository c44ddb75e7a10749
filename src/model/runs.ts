// A run is a childless component whose style has everything that it inherits.
import { isComponentArgument, restyled, textOf, type Component } from "./component.js";
import { sameStyle } from "./equality.js";
import { hoverTextOf, type HoverEvent } from "./events.js";
import { inherit, NO_STYLE, type Style } from "./style.js";

/** One component of a tree, as `walk` meets it. */
export interface Visit {
  readonly component: Component;
  /** Its own style over all that it inherits. */
  readonly style: Style;
  /** 0 for the root. */
  readonly depth: number;
}

export function* preorder(root: Component, inherited = NO_STYLE): Generator<Visit, void, undefined> {
  const first = { component: root, style: inherit(root.style, inherited), depth: 0 };
  yield first;
  const open = [{ parent: first, next: 0 }];
  for (let top = open[0]; top; top = open.at(-1)) {
    const component = top.parent.component.children[top.next++];
    if (!component) {
      open.pop();
      continue;
    }
    const visit = { component, style: inherit(component.style, top.parent.style), depth: open.length };
    yield visit;
    if (component.children.length > 0) open.push({ parent: visit, next: 0 });
  }
}

/** The content of a tree in reading order, without empty text. Neighbours of equal style are not joined. */
export function runsOf(root: Component, inherited = NO_STYLE): Component[] {
  // Every writer of text starts here, and a loop is several times as fast as `preorder`.
  const runs: Component[] = [];
  const pending = [root];
  const parentStyles = [inherited];
  for (let component = pending.pop(); component; component = pending.pop()) {
    const style = inherit(component.style, parentStyles.pop()!);
    const { children } = component;
    const isEmpty = component.type === "text" && component.text === "";
    const isRunAlready = style === component.style && children.length === 0;
    if (!isEmpty) runs.push(isRunAlready ? component : restyled(component, style));
    for (let i = children.length - 1; i >= 0; i--) {
      pending.push(children[i]!);
      parentStyles.push(style);
    }
  }
  return runs;
}

/** The length of the runs' text in UTF-16 units. Other content counts as one. */
export const lengthOfRuns = (runs: readonly Component[]): number =>
  runs.reduce((length, run) => length + (run.type === "text" ? run.text.length : 1), 0);

/** Joins neighbouring text of equal style. */
export function mergeRuns(runs: readonly Component[]): Component[] {
  const merged: Component[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    if (last?.type === "text" && run.type === "text" && sameStyle(last.style, run.style)) {
      merged[merged.length - 1] = textOf(last.text + run.text, last.style);
    } else merged.push(run);
  }
  return merged;
}

/** How one component is inside another without being its child. An argument inherits its style; a tooltip does not. */
export type Embedding = "argument" | "tooltip";

/** Makes a function that applies `map` to the components embedded in a run. A hover that runs share is mapped once. */
export function embeddedMapper(
  map: (embedded: Component, embedding: Embedding, holder: Component) => Component,
): (run: Component) => Component {
  const hovers = new Map<HoverEvent, HoverEvent>();
  return (holder) => {
    let run = holder;
    const { hover } = run.style;
    const text = hoverTextOf(hover);
    if (hover && text) {
      const field = hover.action === "show_text" ? "text" : "name";
      if (!hovers.has(hover)) hovers.set(hover, { ...hover, [field]: map(text, "tooltip", holder) });
      run = { ...run, style: { ...run.style, hover: hovers.get(hover) } };
    }
    switch (run.type) {
      case "translatable":
        return { ...run, args: run.args.map((arg) => (isComponentArgument(arg) ? map(arg, "argument", holder) : arg)) };
      case "selector":
      case "nbt":
        return run.separator ? { ...run, separator: map(run.separator, "argument", holder) } : run;
      case "sprite":
      case "playerHead":
        return run.fallback ? { ...run, fallback: map(run.fallback, "argument", holder) } : run;
      default:
        return run;
    }
  };
}
