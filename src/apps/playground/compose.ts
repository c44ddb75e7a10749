// The view for one message: it keeps the editor, the preview, the outputs and the address in step.
import { parse, tokenize } from "inksac";
import { attempt, listDiagnostics } from "./attempt.js";
import { completions } from "./completion.js";
import { onControls, setControls, showRelevant, stateWith } from "./controls.js";
import { byId, copyOnClick } from "./dom.js";
import { Editor } from "./editor.js";
import { EXAMPLES } from "./examples.js";
import { fromFragment, toFragment } from "./link.js";
import { addOutputs, OUTPUTS } from "./outputs.js";
import { startScrambling } from "./preview/glyphs.js";
import { showPreview } from "./preview/surfaces.js";
import { recognise } from "./recognise.js";
import { DEFAULTS, readOptions, type State } from "./state.js";
import { addToolbar } from "./toolbar/toolbar.js";

const DIALECTS = Object.keys(EXAMPLES);
const SAVE_AFTER_MS = 300;

const examplesOf = (from: string): [string, string][] => Object.entries(EXAMPLES[from]!);

const firstExampleOf = (from: string): string => examplesOf(from)[0]![1];

const initialState = (): State => ({ ...DEFAULTS, from: DIALECTS[0]!, text: firstExampleOf(DIALECTS[0]!) });

function listExamples({ from, text }: State): void {
  const options = examplesOf(from).map(([title, source]) => new Option(title, source, false, source === text));
  const own = Object.assign(new Option("Your own", "", false, true), { disabled: true });
  byId("example").replaceChildren(...(options.some(({ selected }) => selected) ? [] : [own]), ...options);
}

/** The state in the address, or why it cannot be opened. Undefined if the address has none. */
function linkedState(): State | string | undefined {
  const opened = location.hash ? fromFragment(location.hash) : undefined;
  if (typeof opened !== "object") return opened;
  const hasFormats = DIALECTS.includes(opened.from) && OUTPUTS.includes(opened.output);
  return hasFormats ? opened : "This link is for a format that this playground lacks.";
}

/** An empty message hides the notice. */
function showNotice(message: string): void {
  byId("notice").textContent = message;
  byId("notice").hidden = message === "";
}

export function startComposing(): void {
  const currentState = (): State => stateWith(editor.text);
  const editor: Editor = new Editor(byId("editor"), {
    onEdit: update,
    onPaste: offerSwitch,
    complete: (context) => completions(context, currentState().from),
  });
  const showToolbar = addToolbar(editor, currentState);
  const outputs = addOutputs(DIALECTS, (from, text) => {
    replaceMessage({ from, text });
    byId("editor").scrollIntoView({ block: "nearest" });
  });

  /** The state that the address stands for. A link that could not be opened stays there until something is changed. */
  let saved = "";
  let saveTimer: number | undefined;

  function save(): void {
    clearTimeout(saveTimer);
    const fragment = toFragment(currentState());
    if (fragment === saved) return;
    saved = fragment;
    history.replaceState(null, "", fragment);
    showNotice("");
  }

  function update(): void {
    const state = currentState();
    const { from, text } = state;
    const { result, diagnostics } = attempt((onDiagnostic) =>
      parse(text, from, { ...readOptions(state), onDiagnostic }),
    );
    editor.mark(attempt(() => tokenize(text, from, readOptions(state))).result ?? [], diagnostics);
    listDiagnostics(byId("diagnostics"), diagnostics);
    for (const show of [showPreview, ...outputs]) show(result, state);
    for (const show of [showToolbar, showRelevant, listExamples]) show(state);
    byId("offer").hidden = true;
    clearTimeout(saveTimer);
    saveTimer = setTimeout(save, SAVE_AFTER_MS);
  }

  function load(state: State): void {
    setControls(state);
    editor.text = state.text;
    update();
  }

  /** The message that is replaced stays one step back in the browser's history. */
  function replaceMessage(changes: Partial<State>): void {
    save();
    load({ ...currentState(), ...changes });
    saved = toFragment(currentState());
    history.pushState(null, "", saved);
  }

  function offerSwitch(): void {
    const found = recognise(currentState(), DIALECTS);
    if (!found) return;
    byId("offer-text").textContent = `This looks like ${found.what}.`;
    byId("offer").hidden = false;
    byId("switch").onclick = () => {
      replaceMessage(found.changes);
      editor.focus();
    };
  }

  function openLink(): void {
    const linked = linkedState();
    showNotice(typeof linked === "string" ? linked : "");
    load(typeof linked === "object" ? linked : initialState());
    saved = toFragment(currentState());
  }

  const dialect = byId<HTMLSelectElement>("from");
  const example = byId<HTMLSelectElement>("example");
  dialect.append(...DIALECTS.map((name) => new Option(name)));
  dialect.addEventListener("input", () => {
    // An example is replaced by one in the new dialect. The user's own text stays.
    const isExample = DIALECTS.flatMap(examplesOf).some(([, source]) => source === editor.text);
    if (isExample) editor.text = firstExampleOf(dialect.value);
  });
  example.addEventListener("change", () => replaceMessage({ text: example.value }));
  onControls(update);
  copyOnClick(byId<HTMLButtonElement>("share"), () => new URL(toFragment(currentState()), location.href).href);
  addEventListener("hashchange", openLink);
  startScrambling();
  openLink();
}
