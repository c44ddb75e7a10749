// What a release of the game would reject in a message, or lacks.
import { Call } from "../../../core/context.js";
import type { Mask } from "../../../core/mask.js";
import type { Diagnostic } from "../../../core/options.js";
import type { AnalyzedNode } from "../../../core/syntax.js";
import { allNodes } from "../../../core/tree.js";
import { textOf, type Component } from "../../../model/component.js";
import { embeddedMapper, runsOf } from "../../../model/runs.js";
import type { Span } from "../../../model/source.js";
import { fit } from "../../../serializers/game/fit.js";
import { targetOf } from "../../../serializers/game/target.js";
import type { Reading } from "../dialect.js";
import { textAt } from "../placeholders.js";

/** What is lost when some runs are fitted to a release, each once. `deep` goes into their hovers and arguments too. */
function lossesOf(runs: readonly Component[], version: string | undefined, deep: boolean): Diagnostic[] {
  const losses: Diagnostic[] = [];
  const target = targetOf({ version }, "json", new Call({ onDiagnostic: (found) => losses.push(found) }));
  const visitHeld = embeddedMapper((held) => {
    runsOf(held).forEach(visit);
    return held;
  });
  function visit(run: Component): void {
    const fitted = fit(run, target);
    if (deep) visitHeld(fitted);
  }
  runs.forEach(visit);
  return losses.filter(({ code }) => code.startsWith("loss/") && code !== "loss/nbt-type");
}

/** What a node adds to its message. */
function runsMadeBy({ inserts, sets, style, effect }: AnalyzedNode): Component[] {
  if (inserts) return runsOf(inserts);
  // Text comes after the markup that styles it, so it is the first cause only of what no markup sets: a gradient's colour.
  const own = effect ? sets : style;
  return own ? [textOf("x", own)] : [];
}

/** By its message, the first node that causes each loss. */
function causesIn(nodes: readonly AnalyzedNode[], version: string | undefined): Map<string, AnalyzedNode> {
  const causes = new Map<string, AnalyzedNode>();
  const markupFirst = nodes.toSorted((a, b) => Number(!a.effect) - Number(!b.effect));
  for (const node of markupFirst) {
    for (const { message } of lossesOf(runsMadeBy(node), version, false)) {
      if (!causes.has(message)) causes.set(message, node);
    }
  }
  return causes;
}

/** The argument among some nodes that is just this value, without its quotes. */
function argumentWith(value: string | undefined, nodes: readonly AnalyzedNode[], text: string): Span | undefined {
  for (const node of value ? nodes.filter(({ kind }) => kind === "string") : []) {
    const written = textAt(text, node).toLowerCase();
    if (written === value!.toLowerCase()) return node;
    if (written.slice(1, -1) === value!.toLowerCase()) return { start: node.start + 1, end: node.end - 1 };
  }
  return undefined;
}

/** What a placeholder begins cannot be judged before it is filled. */
const isFilledLater = ({ since, value }: Diagnostic, mask: Mask): boolean =>
  !since && !!value && (mask.occursIn(value[0]!) || /^[<$%{]|<[\w:-]+>/.test(value));

export function gameProblems(reading: Reading, mask: Mask, version: string | undefined): Diagnostic[] {
  const losses = lossesOf(runsOf(reading.component), version, true).filter((loss) => !isFilledLater(loss, mask));
  if (losses.length === 0) return [];
  const nodes = allNodes(reading.nodes);
  const causes = causesIn(nodes, version);
  return losses.map((loss) => {
    const cause = causes.get(loss.message);
    // The nodes of JSON do not say what they do, so there the whole tree is asked for the argument.
    const span = argumentWith(loss.value, cause ? allNodes([cause]) : nodes, reading.text) ?? cause;
    return { ...loss, severity: "error", code: loss.since ? "check/too-new" : "check/rejected", span };
  });
}
