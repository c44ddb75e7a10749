import "@fontsource/jersey-10/400.css";
import { GAME_VERSIONS, parse, tokenize } from "inksac";
import { attempt, listDiagnostics } from "./attempt.js";
import { byId, copyOnClick } from "./dom.js";
import { startScrambling } from "./draw.js";
import { Editor } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { fromFragment, toFragment, type State } from "./link.js";
import { addOutputs } from "./outputs.js";
import { showPreview } from "./preview.js";

const DIALECTS = Object.keys(EXAMPLES);
const SAVE_AFTER_MS = 300;

const [dialect, example, version] = ["dialect", "example", "version"].map((id) => byId<HTMLSelectElement>(id)) as [
  HTMLSelectElement,
  HTMLSelectElement,
  HTMLSelectElement,
];
const item = byId<HTMLInputElement>("item");
const editor = new Editor(byId("editor"), update);
const outputs = addOutputs(DIALECTS, (from, text) => {
  replaceMessage(from, text);
  byId("editor").scrollIntoView({ block: "nearest" });
});

const examplesOf = (from: string): [string, string][] => Object.entries(EXAMPLES[from]!);
const currentState = (): State => ({
  from: dialect.value,
  text: editor.text,
  version: version.value,
  item: item.checked,
});

/** The state that the address stands for. A link that could not be opened stays there until something is changed. */
let saved = "";
let saving: number | undefined;

function save(): void {
  clearTimeout(saving);
  const fragment = toFragment(currentState());
  if (fragment === saved) return;
  history.replaceState(null, "", (saved = fragment));
  byId("notice").hidden = true;
}

function update(): void {
  const state = currentState();
  const { from, text } = state;
  const { result, diagnostics } = attempt((onDiagnostic) => parse(text, from, { onDiagnostic }));
  editor.mark(attempt(() => tokenize(text, from)).result ?? [], diagnostics);
  listDiagnostics(byId("diagnostics"), diagnostics);
  for (const show of [showPreview, ...outputs]) show(result, { version: state.version, item: state.item });
  const options = examplesOf(from).map(([title, source]) => new Option(title, source, false, source === text));
  example.replaceChildren(
    ...(options.some(({ selected }) => selected)
      ? []
      : [Object.assign(new Option("Your own", "", false, true), { disabled: true })]),
    ...options,
  );
  clearTimeout(saving);
  saving = setTimeout(save, SAVE_AFTER_MS);
}

/** The message that is replaced stays one step back in the browser's history. */
function replaceMessage(from: string, text: string): void {
  save();
  dialect.value = from;
  editor.text = text;
  history.pushState(null, "", (saved = toFragment(currentState())));
  update();
}

function openLink(): void {
  const opened = location.hash ? fromFragment(location.hash) : undefined;
  const linked =
    typeof opened === "object" && !DIALECTS.includes(opened.from)
      ? "This link is for a dialect that this playground lacks."
      : opened;
  const state =
    typeof linked === "object"
      ? linked
      : { from: DIALECTS[0]!, text: examplesOf(DIALECTS[0]!)[0]![1], version: GAME_VERSIONS.at(-1)!, item: false };
  Object.assign(byId("notice"), {
    hidden: typeof linked !== "string",
    textContent: typeof linked === "string" ? linked : "",
  });
  version.replaceChildren(
    ...[...new Set([...GAME_VERSIONS.toReversed(), state.version])].map((name) => new Option(name)),
  );
  [dialect.value, version.value, item.checked, editor.text] = [state.from, state.version, state.item, state.text];
  saved = toFragment(currentState());
  update();
}

dialect.append(...DIALECTS.map((name) => new Option(name)));
dialect.addEventListener("change", () => {
  // Text of one's own is read in the new dialect. An example gives way to that dialect's.
  if (DIALECTS.flatMap(examplesOf).some(([, source]) => source === editor.text))
    editor.text = examplesOf(dialect.value)[0]![1];
  update();
});
example.addEventListener("change", () => replaceMessage(dialect.value, example.value));
for (const control of [version, item]) control.addEventListener("change", update);
copyOnClick(byId<HTMLButtonElement>("share"), () => new URL(toFragment(currentState()), location.href).href);
addEventListener("hashchange", openLink);
startScrambling();
openLink();
