// What a release of the game would reject in a message, or lacks.
import { Call } from "../../../../core/context.js";
import type { Mask } from "../../../../core/mask.js";
import type { Diagnostic } from "../../../../core/options.js";
import type { AnalyzedNode } from "../../../../core/syntax.js";
import { allNodes } from "../../../../core/tree.js";
import { textOf, type Component } from "../../../../model/component.js";
import { show } from "../../../../model/error.js";
import { embeddedMapper, runsOf } from "../../../../model/runs.js";
import type { Span } from "../../../../model/source.js";
import { fit } from "../../../../serializers/game/fit.js";
import { targetOf } from "../../../../serializers/game/target.js";
import { textAt } from "../../placeholders.js";
import type { Mistake } from "../../report.js";
import { replacing, withFix, type Config, type Message } from "../rule.js";

/** What is lost when some runs are fitted to a release, each once. `withEmbedded` goes into their hovers and arguments too. */
function lossesOf(runs: readonly Component[], version: string | undefined, withEmbedded: boolean): Diagnostic[] {
  const losses: Diagnostic[] = [];
  const target = targetOf({ version }, "json", new Call({ onDiagnostic: (found) => losses.push(found) }));
  const visitHeld = embeddedMapper((held) => {
    runsOf(held).forEach(visit);
    return held;
  });
  function visit(run: Component): void {
    const fitted = fit(run, target);
    if (withEmbedded) visitHeld(fitted);
  }
  runs.forEach(visit);
  return losses.filter(({ code }) => code.startsWith("loss/") && code !== "loss/nbt-type");
}

/** What a node adds to its message. */
function runsMadeBy({ inserts, sets, style, effect }: AnalyzedNode): Component[] {
  if (inserts) return runsOf(inserts);
  // Markup adds what it sets. Text adds its whole style, since a gradient's colours are in no tag's `sets`.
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
  if (!value) return undefined;
  for (const node of nodes.filter(({ kind }) => kind === "string")) {
    const written = textAt(text, node).toLowerCase();
    if (written === value.toLowerCase()) return node;
    if (written.slice(1, -1) === value.toLowerCase()) return { start: node.start + 1, end: node.end - 1 };
  }
  return undefined;
}

/** What a placeholder begins cannot be judged before it is filled. */
const isFilledLater = ({ since, value }: Diagnostic, mask: Mask): boolean =>
  !since && !!value && (mask.occursIn(value[0]!) || /^[<$%{]|<[\w:-]+>/.test(value));

/** A scheme, as it is or with a slip in it: `htps://`, `https//`, `https;//`. */
const SCHEME = /^\s*[a-z]{3,6}(?:[:;]\/{1,2}|\/\/)/i;
const HOST_AND_PATH = /^(?:[a-z\d-]+\.)+[a-z]{2,}(?::\d+)?(?:[/?#][^\s<>"]*)?$/i;

/** The web address that a rejected link is meant to be, if all that it lacks is a right scheme. */
function intendedLink(link: string): { readonly url: string; readonly isCertain: boolean } | undefined {
  const scheme = SCHEME.exec(link)?.[0] ?? "";
  const rest = link.slice(scheme.length).trim();
  const url = `https://${rest}`;
  // Another scheme, such as `ftp://`, may lead to a server that has no web site.
  return HOST_AND_PATH.test(rest) && url !== link ? { url, isCertain: /^(?:\s*h|$)/i.test(scheme) } : undefined;
}

const isLink = (cause: AnalyzedNode | undefined, { code }: Diagnostic): boolean =>
  code === "loss/click" && cause?.sets?.click?.action === "open_url";

function rejectedLink(found: Diagnostic, argument: Span | undefined, { text, mask }: Message): Mistake {
  const intended = intendedLink(found.value ?? "");
  if (/^[‘’‚“”„]/.test(found.value ?? "")) {
    return { ...found, message: `${found.message}; write straight quotes around it`, cause: "curly quotes" };
  }
  if (!intended) {
    const advice = 'write a whole address that starts with "https://", with "%20" for a space';
    return { ...found, message: `${found.message}; ${advice}` };
  }
  const url = mask.restore(intended.url);
  const isWrittenPlainly = argument && textAt(text, argument) === mask.restore(found.value!);
  const edits = intended.isCertain && isWrittenPlainly ? [replacing(argument, url)] : undefined;
  return withFix({ ...found, message: `${found.message}; write ${show(url)}` }, `Change to ${url}`, edits);
}

export function* gameProblems(message: Message, { options: { version } }: Config): Generator<Mistake> {
  const { reading, mask } = message;
  if (!reading) return;
  const losses = lossesOf(runsOf(reading.component), version, true).filter((loss) => !isFilledLater(loss, mask));
  if (losses.length === 0) return;
  const nodes = allNodes(reading.nodes);
  const causes = causesIn(nodes, version);
  for (const loss of losses) {
    const cause = causes.get(loss.message);
    // The nodes of JSON do not say what they do, so there the whole tree is asked for the argument.
    const argument = argumentWith(loss.value, cause ? allNodes([cause]) : nodes, reading.text);
    const code = loss.since ? "check/too-new" : "check/rejected";
    const found: Diagnostic = { ...loss, severity: "error", code, span: argument ?? cause };
    const advice = loss.since ? `write it in a way that ${version} has, or remove it` : "correct it, or remove it";
    if (isLink(cause, loss)) yield rejectedLink(found, argument, message);
    else yield { ...found, message: `${loss.message}; ${advice}` };
  }
}
