// Reads the page's fields into a state, and sets them from one.
import { GAME_VERSIONS } from "inksac";
import { byId } from "./dom.js";
import { isLegacy, LEGACY_OPTIONS, type State } from "./state.js";

const FIELDS = ["from", "version", "hex", "target", "itemId", "output"] as const;
const field = (id: string): HTMLInputElement => byId(id);

export function stateWith(text: string): State {
  const values = Object.fromEntries(FIELDS.map((id) => [id, field(id).value])) as Pick<State, (typeof FIELDS)[number]>;
  return { ...values, text, item: field("item").checked, legacy: LEGACY_OPTIONS.filter((id) => field(id).checked) };
}

export function setControls(state: State): void {
  byId("version").replaceChildren(
    ...[...new Set([...GAME_VERSIONS.toReversed(), state.version])].map((name) => new Option(name)),
  );
  for (const id of FIELDS) field(id).value = state[id];
  for (const id of LEGACY_OPTIONS) field(id).checked = state.legacy.includes(id);
  field("item").checked = state.item;
}

/** A field shows only where it has an effect. */
export function showRelevant({ from, output }: State): void {
  const isItem = ["name", "lore", "item"].includes(output);
  const relevant = {
    target: isItem || /^(?:tellraw|title|subtitle|actionbar|book)$/.test(output),
    itemId: isItem,
    hex: isLegacy(output) || output === "motd",
  };
  for (const [id, shows] of Object.entries(relevant)) field(id).closest("label")!.hidden = !shows;
  byId("legacy").hidden = !isLegacy(from);
}

export function onControls(listener: () => void): void {
  for (const id of [...FIELDS, ...LEGACY_OPTIONS, "item"]) field(id).addEventListener("input", listener);
}
