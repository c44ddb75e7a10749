// Asks the model whether a component is right for the target release, and how the release would spell it.
import type { DataNode } from "../../../grammars/data.js";
import { parse } from "../../api/standard.js";
import { embed, type Place } from "../../commands/embed.js";
import { Call } from "../../core/context.js";
import type { Diagnostic } from "../../core/options.js";
import { catchError } from "../../core/catch-error.js";
import type { Component } from "../../model/component.js";
import { error } from "../diagnostics.js";
import type { PackContext } from "./draft.js";
import { jsonNode, snbtNode } from "./syntax.js";

export interface Fitting {
  readonly component: Component;
  /** The component as the release spells it at the place. */
  readonly respelled: string;
  /** What no spelling would keep, and what no release would read. */
  readonly losses: readonly Diagnostic[];
  /** What the respelling leaves out, and the game passes over. */
  readonly ignored: readonly Diagnostic[];
  /** The release reads the source as it is meant. */
  readonly isRight: boolean;
}

/** The keys that tell one era's events from another's. */
function eraKeys(node: DataNode | undefined, keys = new Set<string>()): Set<string> {
  if (node?.type === "list") for (const item of node.value) eraKeys(item, keys);
  for (const [key, item] of node?.type === "compound" ? node.value : []) {
    if (/Event$|_event$|^(?:contents|value)$/.test(key) || (key === "id" && item.type === "list"))
      keys.add(key + (key === "id" ? "[]" : ""));
    if (key !== "components") eraKeys(item, keys);
  }
  return keys;
}

function isRightForOld(source: DataNode, component: Component, { target, limits }: PackContext): boolean {
  const ours = eraKeys(
    jsonNode(embed(component, "argument", { version: target.name, validate: false }, new Call({ limits })), limits),
  );
  // Releases that have `contents` still read the `value` before it.
  return [...eraKeys(source)].every((key) => ours.has(key) || (key === "value" && ours.has("contents")));
}

/** `syntax` is what the release reads the source as. */
export function fitText(source: string, syntax: "json" | "snbt", place: Place, setting: PackContext): Fitting {
  const { target, limits } = setting;
  const json = jsonNode(source, limits);
  const notes: Diagnostic[] = [];
  const onDiagnostic = (found: Diagnostic): unknown => notes.push(found);
  const component = parse(source, json ? "json" : "snbt", { limits, onDiagnostic });
  const respelled = embed(component, place, { version: target.name }, new Call({ limits, onDiagnostic }));
  const losses = notes.flatMap((note) =>
    note.code === "game/repaired" ? [error("game/invalid", note.message)] : note.code.startsWith("loss/") ? [note] : [],
  );
  const ignored = notes
    .filter(({ code }) => code === "game/ignored")
    .map((note) => ({ ...note, code: "loss/ignored" }));

  const node = syntax === "json" ? json : snbtNode(source, limits);
  let hasOldKeys = false;
  const isStrictlyValid = (): boolean =>
    !catchError(() =>
      parse(source, syntax, {
        limits,
        strict: true,
        onDiagnostic: ({ code }) => (hasOldKeys ||= code === "game/old-key"),
      }),
    );
  const isRight = target.snbtComponents
    ? isStrictlyValid() && !hasOldKeys
    : node !== undefined &&
      isRightForOld(node, component, setting) &&
      (!target.nbtComponents || notes.length === 0 || isStrictlyValid());
  return { component, respelled, losses, ignored, isRight };
}
