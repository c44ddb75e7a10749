import { formats, serialize, toCommand, type CommandKind, type Component } from "inksac";
import { attempt, listDiagnostics } from "./attempt.js";
import { button, byId, copyOnClick, element } from "./dom.js";
import { writeOptions, type State } from "./state.js";

export type ShowOutput = (component: Component | undefined, state: State) => void;

const COMMANDS: readonly CommandKind[] = [
  "tellraw",
  "title",
  "subtitle",
  "actionbar",
  "name",
  "lore",
  "item",
  "book",
  "sign",
  "motd",
];
const MOST_SHOWN = 20_000;
const BYTES_A_ROW = 8;

const hexOf = (bytes: Uint8Array, gap: string): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join(gap);

function hexDump(bytes: Uint8Array): string {
  const rows: string[] = [];
  for (let at = 0; at < Math.min(bytes.length, MOST_SHOWN); at += BYTES_A_ROW) {
    const row = bytes.subarray(at, at + BYTES_A_ROW);
    const letters = String.fromCharCode(...row).replace(/[^ -~]/g, ".");
    rows.push(`${at.toString(16).padStart(4, "0")}  ${hexOf(row, " ").padEnd(3 * BYTES_A_ROW)} ${letters}`);
  }
  return rows.join("\n");
}

function displayed(result: string | Uint8Array): string {
  const start = typeof result === "string" ? result.slice(0, MOST_SHOWN).replaceAll("\x1b", "␛") : hexDump(result);
  return result.length > MOST_SHOWN ? `${start}\n… (Copy gives all of it)` : start;
}

const isCommand = (name: string): name is CommandKind => COMMANDS.includes(name as CommandKind);

/** The game's own formats come first, since they are what most people came for. */
const rank = (name: string): number => Number(!["json", "snbt", "nbt"].includes(name));

const FORMATS = formats()
  .filter(({ writes }) => writes)
  .map(({ name }) => name)
  .sort((a, b) => rank(a) - rank(b));

export const OUTPUTS: readonly string[] = [...COMMANDS, ...FORMATS];

interface Editing {
  readonly formats: readonly string[];
  readonly start: (format: string, text: string) => void;
}

/** A card is built once and only its content changes, so that it keeps the keyboard focus. */
function fillCard(card: HTMLElement, nameIn: (state: State) => string, editing: Editing): ShowOutput {
  let name = "";
  let text = "";
  const edit = button("Edit as this", () => editing.start(name, text));
  const copy = button("Copy");
  copyOnClick(copy, () => text);
  const output = element("pre");
  const notes = element("ul", "notes");
  card.querySelector("header")!.append(edit, copy);
  card.append(output, notes);

  return (component, state) => {
    name = nameIn(state);
    const { result, diagnostics } = attempt((onDiagnostic) => {
      const options = { ...writeOptions(state), onDiagnostic };
      return component && (isCommand(name) ? toCommand(component, name, options) : serialize(component, name, options));
    });
    const isBinary = result instanceof Uint8Array;
    text = isBinary ? hexOf(result, "") : (result ?? "");
    output.className = isBinary ? "dump" : "";
    output.textContent = displayed(result ?? "");
    const label = card.dataset.name ?? "the output";
    Object.assign(copy, { disabled: result === undefined, ariaLabel: `Copy ${label}` });
    Object.assign(edit, {
      disabled: result === undefined,
      hidden: !editing.formats.includes(name),
      ariaLabel: `Edit as ${label}`,
    });
    listDiagnostics(notes, diagnostics);
  };
}

/** The chosen output, the two commands beside the item tooltips, and then each of the others. */
export function addOutputs(editable: readonly string[], start: Editing["start"]): ShowOutput[] {
  const editing = { formats: editable, start };
  const group = (label: string, names: readonly string[]): HTMLElement =>
    Object.assign(element("optgroup", "", ...names.map((name) => new Option(name))), { label });
  byId("output").append(group("Commands", COMMANDS), group("Formats", FORMATS));
  const cards = OUTPUTS.map((name) => {
    const card = element("article", "card", element("header", "", element("h3", "", name)));
    card.dataset.name = name;
    (document.getElementById(`${name}-figure`) ?? byId(isCommand(name) ? "commands" : "formats")).append(card);
    return fillCard(card, () => name, editing);
  });
  return [fillCard(byId("chosen"), ({ output }) => output, editing), ...cards];
}
