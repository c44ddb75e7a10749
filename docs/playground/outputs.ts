import { formats, serialize, toCommand, type CommandKind, type Component, type WriteOptions } from "inksac";
import { attempt, listDiagnostics } from "./attempt.js";
import { byId, copyOnClick, element } from "./dom.js";

type Write = (component: Component, options: WriteOptions) => string | Uint8Array;
export type ShowOutput = (component: Component | undefined, options: WriteOptions) => void;

const COMMANDS: readonly CommandKind[] = [
  "tellraw",
  "title",
  "subtitle",
  "actionbar",
  "name",
  "lore",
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

function button(label: string, name: string): HTMLButtonElement {
  return Object.assign(element("button", "", label), { type: "button", ariaLabel: name });
}

/** A card is built once and only its content changes, so that the keyboard's place in it is kept. */
function addCard(parent: HTMLElement, name: string, write: Write, edit?: (text: string) => void): ShowOutput {
  let text = "";
  const buttons = [button("Copy", `Copy ${name}`)];
  copyOnClick(buttons[0]!, () => text);
  if (edit) {
    buttons.unshift(button("Edit as this", `Edit as ${name}`));
    buttons[0]!.addEventListener("click", () => edit(text));
  }
  const [output, notes] = [element("pre"), element("ul", "notes")];
  const card = element("article", "card", element("header", "", element("h3", "", name), ...buttons), output, notes);
  card.dataset.name = name;
  parent.append(card);

  return (component, options) => {
    const { result, diagnostics } = attempt(
      (onDiagnostic) => component && write(component, { ...options, onDiagnostic }),
    );
    const isBinary = result instanceof Uint8Array;
    text = isBinary ? hexOf(result, "") : (result ?? "");
    const isCut = (result?.length ?? 0) > MOST_SHOWN;
    output.className = isBinary ? "dump" : "";
    output.textContent =
      (isBinary ? hexDump(result) : text.slice(0, MOST_SHOWN).replaceAll("\x1b", "␛")) +
      (isCut ? "\n… (Copy gives all of it)" : "");
    for (const control of buttons) control.disabled = result === undefined;
    listDiagnostics(notes, diagnostics);
  };
}

/** The game's own formats come first, since they are what most people came for. */
const rank = (name: string): number => Number(!["json", "snbt", "nbt"].includes(name));

export function addOutputs(editable: readonly string[], editAs: (format: string, text: string) => void): ShowOutput[] {
  const names = formats()
    .filter(({ writes }) => writes)
    .map(({ name }) => name)
    .sort((a, b) => rank(a) - rank(b));
  return [
    ...names.map((name) =>
      addCard(
        byId("formats"),
        name,
        (component, options) => serialize(component, name, options),
        editable.includes(name) ? (text) => editAs(name, text) : undefined,
      ),
    ),
    ...COMMANDS.map((kind) =>
      addCard(byId("commands"), kind, (component, options) => toCommand(component, kind, options)),
    ),
  ];
}
