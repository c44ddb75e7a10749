// Before 26.1, an `nbt` component without `interpret` shows a string as bare text. From 26.1 it prints every value as
// SNBT, in colours and with quotes around a string. `interpret` keeps the look of a string, and `plain` that of the rest.
import type { DataNode } from "../../../../grammars/data.js";
import type { PackContext } from "../context.js";
import type { Draft } from "../draft.js";
import { mayHaveOldText } from "../crossing.js";
import type { Cursor } from "../storage/stores.js";
import { keySpanAt, valueAt } from "../syntax.js";

const KIND_NOT_KNOWN =
  "from 26.1 this value is shown in colours, and a string in quotes; " +
  "add interpret:true if it is a string, and plain:true if it is not";

export const changesPlainNbt = ({ source, target }: PackContext): boolean =>
  target.plainNbt === true && source !== undefined && !source.plainNbt;

/** The key that keeps the look of all that a place can hold. */
function keyThatKeepsLook(place: Cursor, context: PackContext): "interpret" | "plain" | undefined {
  const kinds = context.stores.kindsAt(place);
  if (kinds.size === 0 || kinds.has("unknown")) return undefined;
  // On the way across 1.21.5, a string of JSON becomes a component once something reads it as text.
  const mayBecomeComponent = kinds.has("json") && mayHaveOldText(context);
  if (mayBecomeComponent) return undefined;
  if (!kinds.has("string")) return "plain";
  return [...kinds].every((kind) => kind === "string" || kind === "json") ? "interpret" : undefined;
}

function setToTrue(component: DataNode, key: string, draft: Draft): void {
  const value = valueAt(component, key);
  if (value) return draft.replace(value, "true");
  // The new key follows `nbt`, and is quoted if that is.
  const { end } = valueAt(component, "nbt")!;
  const isQuoted = draft.readable[keySpanAt(component, "nbt", draft.readable)!.end] === '"';
  draft.replace({ start: end, end }, isQuoted ? `,"${key}":true` : `,${key}:true`);
}

/** For an `nbt` component without `interpret`. `place` is where its path leads. */
export function keepLookOfNbt(component: DataNode, place: Cursor, draft: Draft): void {
  const isAlreadyPorted = valueAt(component, "plain") !== undefined;
  if (!changesPlainNbt(draft.context) || isAlreadyPorted) return;
  const interpret = valueAt(component, "interpret");
  const isUpToCaller = interpret !== undefined && draft.hasMacro(interpret);
  const key = isUpToCaller ? undefined : keyThatKeepsLook(place, draft.context);
  // A pack that is used in 26.1 may mean to print SNBT, as debug lines do. But a stored string is meant to be read.
  if (draft.context.isTargetClaimed && key !== "interpret") return;
  if (!key) return draft.doubt(KIND_NOT_KNOWN, component);
  setToTrue(component, key, draft);
  const look = key === "interpret" ? "this string is shown in quotes" : "this value is shown in colours";
  draft.noteOutdated(`${look}; add ${key}:true`, component);
}
