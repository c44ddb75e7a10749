// Asks the model whether a component is right for the target release, and how the release would spell it.
import type { DataNode } from "../../../../grammars/data.js";
import { parse, serialize } from "../../../api/standard.js";
import type { Diagnostic } from "../../../core/options.js";
import { catchError } from "../../../core/catch-error.js";
import type { Component } from "../../../model/component.js";
import { error } from "../../diagnostics.js";
import type { PackContext } from "../context.js";
import { jsonNode, snbtNode, type Syntax } from "../syntax.js";

export interface FittedText {
  readonly component: Component;
  /** The component as the release spells it. */
  readonly respelled: string;
  /** What no spelling would keep, and what no release would read. */
  readonly losses: readonly Diagnostic[];
  /** Those of the losses that no release would read. */
  readonly repairs: readonly Diagnostic[];
  /** What the respelling leaves out, and the game passes over. */
  readonly ignored: readonly Diagnostic[];
  /** Why the release does not read the component as it is meant, even in the right syntax, if it does not. */
  readonly misreading: string | undefined;
}

/** Adds the keys by which the events of one release differ from those of another. */
function collectEventKeys(node: DataNode | undefined, keys = new Set<string>()): Set<string> {
  if (node?.type === "list") for (const item of node.value) collectEventKeys(item, keys);
  if (node?.type !== "compound") return keys;
  for (const [key, item] of node.value) {
    if (/Event$|_event$|^(?:contents|value)$/.test(key)) keys.add(key);
    if (key === "id" && item.type === "list") keys.add("id[]");
    if (key !== "components") collectEventKeys(item, keys);
  }
  return keys;
}

/** Why a release before 1.21.5 misreads the events of the source. `respelled` has them as that release wants them. */
function whyEventsAreMisread(source: DataNode | undefined, respelled: DataNode | undefined): string | undefined {
  const ours = collectEventKeys(respelled);
  // Releases that have `contents` still read the `value` before it.
  if (ours.has("contents")) ours.add("value");
  const key = [...collectEventKeys(source)].find((found) => !ours.has(found));
  if (key === "id[]") return "a UUID is not read as four numbers; write it as a string";
  if (key === "contents") return "a hover's contents is ignored; write it under value";
  return key && `${key} is ignored here; remove it, or write the event as this release does`;
}

/** Why the newest release refuses or misreads a text, if it does. */
function whyNotStrict(source: string, syntax: Syntax, { limits, target }: PackContext): string | undefined {
  let oldKey: string | undefined;
  function onDiagnostic({ code, message }: Diagnostic): void {
    if (code === "game/old-key" && target.snbtComponents) oldKey = message;
  }
  return catchError(() => parse(source, syntax, { limits, strict: true, onDiagnostic }))?.reason ?? oldKey;
}

/** Our reader repairs some things that the game refuses, so such a repair is an error here. */
const asRefusal = (repair: Diagnostic): Diagnostic => ({ ...repair, ...error("game/invalid", repair.message) });

/** `syntax` is what the release reads the component as. The source may be in either. */
export function fitText(source: string, syntax: Syntax, onSign: boolean, context: PackContext): FittedText {
  const { target, limits } = context;
  const json = jsonNode(source, limits);
  const diagnostics: Diagnostic[] = [];
  const onDiagnostic = (diagnostic: Diagnostic): unknown => diagnostics.push(diagnostic);
  const component = parse(source, json ? "json" : "snbt", { limits, onDiagnostic });
  const respelled = serialize(component, syntax, { version: target.name, onSign, limits, onDiagnostic });

  function whyRefused(): string | undefined {
    // The syntax is not judged here, so JSON that is no SNBT is read as JSON.
    const isJson = json !== undefined && (syntax === "json" || source.includes("\\/"));
    const reason = whyNotStrict(source, isJson ? "json" : "snbt", context);
    // What our own spelling has too is refused only by releases after the target.
    return reason !== undefined && whyNotStrict(respelled, syntax, context) === undefined ? reason : undefined;
  }

  function whyMisread(): string | undefined {
    if (target.snbtComponents) return whyRefused();
    const ours = syntax === "json" ? jsonNode(respelled, limits) : snbtNode(respelled, limits);
    const eventProblem = whyEventsAreMisread(json ?? snbtNode(source, limits), ours);
    // Releases before 1.20.3 read leniently.
    return eventProblem ?? (target.nbtComponents && diagnostics.length > 0 ? whyRefused() : undefined);
  }

  const repairs = diagnostics.filter(({ code }) => code === "game/repaired").map(asRefusal);
  const ignored = diagnostics.filter(({ code }) => code === "game/ignored");
  return {
    component,
    respelled,
    losses: [...repairs, ...diagnostics.filter(({ code }) => code.startsWith("loss/"))],
    repairs,
    ignored: ignored.map((diagnostic) => ({ ...diagnostic, code: "loss/ignored" })),
    misreading: whyMisread(),
  };
}
