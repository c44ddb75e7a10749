// Asks the model whether a component is right for the target release, and how the release would spell it.
import type { DataNode } from "../../../grammars/data.js";
import { parse } from "../../api/standard.js";
import { embed, type Place } from "../../commands/embed.js";
import { Call } from "../../core/context.js";
import type { Diagnostic } from "../../core/options.js";
import { catchError } from "../../core/catch-error.js";
import type { Component } from "../../model/component.js";
import { error } from "../diagnostics.js";
import type { PackContext } from "./context.js";
import { jsonNode, snbtNode, type Syntax } from "./syntax.js";

export interface FittedText {
  readonly component: Component;
  /** The component as the release spells it at the place. */
  readonly respelled: string;
  /** What no spelling would keep, and what no release would read. */
  readonly losses: readonly Diagnostic[];
  /** What the respelling leaves out, and the game passes over. */
  readonly ignored: readonly Diagnostic[];
  /** Whether the release reads the source as it is meant, without any change. */
  readonly isReadCorrectly: boolean;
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

/** Whether the source spells its events as we would for a release before 1.21.5. */
function hasEventKeysOfTarget(source: DataNode, component: Component, { target, limits }: PackContext): boolean {
  const json = embed(component, "argument", { version: target.name, validate: false }, new Call({ limits }));
  const ours = collectEventKeys(jsonNode(json, limits));
  // Releases that have `contents` still read the `value` before it.
  if (ours.has("contents")) ours.add("value");
  return [...collectEventKeys(source)].every((key) => ours.has(key));
}

function readStrictly(
  source: string,
  syntax: Syntax,
  { limits }: PackContext,
): { isValid: boolean; hasOldKeys: boolean } {
  let hasOldKeys = false;
  function onDiagnostic({ code }: Diagnostic): void {
    if (code === "game/old-key") hasOldKeys = true;
  }
  const isValid = !catchError(() => parse(source, syntax, { limits, strict: true, onDiagnostic }));
  return { isValid, hasOldKeys };
}

/** Our reader repairs some things that the game refuses, so such a repair is an error here. */
function asLoss(diagnostic: Diagnostic): Diagnostic[] {
  if (diagnostic.code === "game/repaired") return [{ ...diagnostic, ...error("game/invalid", diagnostic.message) }];
  return diagnostic.code.startsWith("loss/") ? [diagnostic] : [];
}

/** `syntax` is what the release reads the source as. */
export function fitText(source: string, syntax: Syntax, place: Place, context: PackContext): FittedText {
  const { target, limits } = context;
  const json = jsonNode(source, limits);
  const diagnostics: Diagnostic[] = [];
  const onDiagnostic = (diagnostic: Diagnostic): unknown => diagnostics.push(diagnostic);
  const component = parse(source, json ? "json" : "snbt", { limits, onDiagnostic });
  const respelled = embed(component, place, { version: target.name }, new Call({ limits, onDiagnostic }));

  function isReadCorrectly(): boolean {
    if (target.snbtComponents) {
      const { isValid, hasOldKeys } = readStrictly(source, syntax, context);
      return isValid && !hasOldKeys;
    }
    const node = syntax === "json" ? json : snbtNode(source, limits);
    if (!node || !hasEventKeysOfTarget(node, component, context)) return false;
    // Releases before 1.20.3 read leniently.
    return !target.nbtComponents || diagnostics.length === 0 || readStrictly(source, syntax, context).isValid;
  }

  const ignored = diagnostics.filter(({ code }) => code === "game/ignored");
  return {
    component,
    respelled,
    losses: diagnostics.flatMap(asLoss),
    ignored: ignored.map((diagnostic) => ({ ...diagnostic, code: "loss/ignored" })),
    isReadCorrectly: isReadCorrectly(),
  };
}
