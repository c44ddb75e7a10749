// Rewrites the component at one site for a release.
import type { DataNode } from "../../../grammars/data.js";
import { jsonDocument } from "../../../grammars/json.js";
import { Refusal, run } from "../../../grammars/run.js";
import { embed, spellingAt } from "../../commands/embed.js";
import { Call } from "../../core/context.js";
import type { Diagnostic } from "../../core/options.js";
import { refusalOf } from "../../core/refusals.js";
import type { Release } from "../../core/versions.js";
import { textOf, type Component } from "../../model/component.js";
import type { Limits } from "../../model/limits.js";
import { parse } from "../../standard.js";
import type { Site } from "./data-sites.js";

export interface Rewrite {
  /** Left out if the site is right for the release as it stands. */
  readonly text?: string;
  readonly losses: readonly Diagnostic[];
}

/** A string that is meant as a component: JSON, or the looser JSON that old releases took. */
const QUOTED_COMPONENT = /^\s*(?:"[^]*"\s*$|\[\s*["{[]|\{\s*["']?\w+["']?\s*:)/;

function jsonSyntax(text: string, limits: Limits): DataNode | undefined {
  try {
    return run(jsonDocument, text, { maxDepth: 2 * limits.depth });
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** The keys that tell one era's events from another's. */
function eraKeys(node: DataNode | undefined, keys = new Set<string>()): Set<string> {
  if (node?.type === "list") for (const item of node.value) eraKeys(item, keys);
  for (const [key, item] of node?.type === "compound" ? node.value : []) {
    if (/Event$|_event$|^(?:contents|value)$/.test(key) || (key === "id" && item.type === "list"))
      keys.add(key + (key === "id" ? "[]" : ""));
    eraKeys(item, keys);
  }
  return keys;
}

function isRightAsSnbt(source: string, limits: Limits): boolean {
  let hasOldKeys = false;
  const onDiagnostic = ({ code }: Diagnostic): unknown => (hasOldKeys ||= code === "game/old-key");
  return !refusalOf(() => parse(source, "snbt", { limits, strict: true, onDiagnostic })) && !hasOldKeys;
}

function isRightAsJson(source: DataNode, component: Component, release: Release, limits: Limits): boolean {
  const ours = eraKeys(
    jsonSyntax(embed(component, "argument", { version: release.name }, new Call({ limits })), limits),
  );
  // Releases that have `contents` still read the `value` before it.
  return [...eraKeys(source)].every((key) => ours.has(key) || (key === "value" && ours.has("contents")));
}

export function rewriteSite(site: Site, command: string, release: Release, limits: Limits): Rewrite {
  const wanted = spellingAt(site.place, release);
  const inString = site.node?.type === "string" ? site.node.value : undefined;
  const isQuoted =
    inString !== undefined &&
    QUOTED_COMPONENT.test(inString) &&
    (!/^\s*"/.test(inString) || jsonSyntax(inString, limits) !== undefined);
  const isLiteral = inString !== undefined && !isQuoted;
  if (isLiteral && wanted !== "quoted json") return { losses: [] };
  const source = isQuoted ? inString : command.slice(site.start, site.end);
  const json = isQuoted || !site.node ? jsonSyntax(source, limits) : undefined;

  const notes: Diagnostic[] = [];
  const onDiagnostic = (found: Diagnostic): unknown => notes.push(found);
  const component = isLiteral ? textOf(inString) : parse(source, json ? "json" : "snbt", { limits, onDiagnostic });
  const text = embed(component, site.place, { version: release.name }, new Call({ limits, onDiagnostic }));
  const losses = notes.filter(({ code }) => code.startsWith("loss/"));
  const ignored = notes
    .filter(({ code }) => code === "game/ignored")
    .map((note) => ({ ...note, code: "loss/ignored" }));

  const isRight = (): boolean => {
    if (wanted === "snbt") return !isQuoted && isRightAsSnbt(source, limits);
    if (!json || wanted === "legacy" || !isRightAsJson(json, component, release, limits)) return false;
    return !release.nbtComponents || !refusalOf(() => parse(source, "json", { limits, strict: true }));
  };
  if (losses.length === 0 && isRight()) return { losses: [] };
  // A bare string that looks like JSON would be taken for JSON by the next run.
  const looksQuoted =
    wanted === "snbt" &&
    site.node &&
    /^["']/.test(text) &&
    component.type === "text" &&
    QUOTED_COMPONENT.test(component.text);
  return { text: looksQuoted ? `{text:${text}}` : text, losses: [...losses, ...ignored] };
}
