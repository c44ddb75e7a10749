// Connects the arguments that a function is called with to the places where its macro lines paste them.
import type { DataNode } from "../../../../grammars/data.js";
import { fullId } from "../../../model/ids.js";
import type { Span } from "../../../model/source.js";
import type { Draft } from "../draft.js";
import { MACRO } from "../commands/macros.js";
import type { Cursor, Stores } from "./stores.js";
import { stringAt, valueAt } from "../syntax.js";
import { ANY_KEY } from "./steps.js";
import { CHARACTERS } from "./uses.js";

const FUNCTION_FILE = /^.*\/data\/([^/]+)\/functions?\/(.+)\.mcfunction$/;
const FUNCTION_TAG_FILE = /^.*\/data\/([^/]+)\/tags\/functions?\/(.+)\.json$/;

/** Ends the id of a call that a macro completes. On its own, it stands for a call to any function. */
const ANY_NAME = "$(name)";

/** Generated functions have thousands. Following each would fill the memory, so their strings are left as they are. */
const MOST_PARAMETERS = 100;

function idOfFile(path: string, pattern: RegExp): string | undefined {
  const [, namespace, name] = pattern.exec(path) ?? [];
  return name === undefined ? undefined : `${namespace}:${name}`;
}

/** The arguments of a call. `a:b/$(name)` may call any function in the folder `a:b/`. */
export function argumentsOfCall(id: string, stores: Stores): Cursor {
  const macroAt = id.indexOf("$(");
  if (macroAt < 0) return stores.argumentsOf(id.startsWith("#") ? `#${fullId(id.slice(1))}` : fullId(id));
  const folder = id.slice(0, macroAt).replace(/[^:/]*$/, "");
  return stores.argumentsOf(folder + ANY_NAME);
}

function hasTooManyParameters(source: string): boolean {
  const names = new Set<string>();
  for (const [, name] of source.matchAll(MACRO)) {
    if (names.add(name!).size > MOST_PARAMETERS) return true;
  }
  return false;
}

/** Where a function's arguments are, or undefined if its macros are not to be followed. */
export function parametersOf(source: string, path: string, stores: Stores): Cursor | undefined {
  if (!source.includes("$(")) return undefined;
  const id = idOfFile(path, FUNCTION_FILE) ?? ANY_NAME;
  const parameters = stores.argumentsOf(id);
  // A call that a macro completes may reach this function from each folder above it.
  const folders = ["", ...Array.from(id.matchAll(/[:/]/g), ({ index }) => id.slice(0, index + 1))];
  for (const folder of folders) stores.noteCopy(stores.argumentsOf(folder + ANY_NAME), parameters);
  if (!hasTooManyParameters(source)) return parameters;
  stores.noteUse(stores.step(parameters, ANY_KEY), CHARACTERS);
  return undefined;
}

export const isFunctionTag = (path: string): boolean => FUNCTION_TAG_FILE.test(path);

/** A tag passes its arguments to each of its functions. */
export function surveyFunctionTag(root: DataNode, path: string, stores: Stores): void {
  const ofTag = stores.argumentsOf(`#${idOfFile(path, FUNCTION_TAG_FILE)}`);
  const values = valueAt(root, "values");
  for (const entry of values?.type === "list" ? values.value : []) {
    const id = entry.type === "string" ? entry.value : stringAt(entry, "id");
    if (id !== undefined) stores.noteCopy(ofTag, argumentsOfCall(id, stores));
  }
}

export const isWholeMacro = (span: Span, draft: Draft): boolean =>
  draft.isMacro && draft.source[span.start] === "$" && /^\$\(\w+\)$/.test(draft.written(span));

/** If a value or a word is one macro and nothing else, notes what stands there once it is pasted. */
export function notePaste(span: Span, place: Cursor, draft: Draft): void {
  if (isWholeMacro(span, draft) && !draft.pastes.has(span.start)) draft.pastes.set(span.start, place);
}

/** For a macro line that has been walked. A macro that is not in `draft.pastes` stands inside a string or a word. */
export function surveyMacroLine(draft: Draft): void {
  const { stores, parameters } = draft.context;
  if (!parameters) return;
  for (const { 1: name, index } of draft.source.matchAll(MACRO)) {
    const argument = stores.step(parameters, name!);
    const place = draft.pastes.get(index);
    if (place) stores.notePaste(argument, place);
    else stores.noteUse(argument, CHARACTERS);
  }
}
