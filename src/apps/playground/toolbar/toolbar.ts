import { literal } from "inksac";
import type { Surface } from "inksac/layout";
import { button, byId, element } from "../dom.js";
import type { Editor } from "../editor.js";
import type { State } from "../state.js";
import { ACTIONS, centred, type Action, type Restyle } from "./actions.js";
import { charactersOf } from "./characters.js";
import { rewrite, written } from "./rewrite.js";

const SURFACES: Readonly<Record<string, Surface>> = { motd: "server-list", book: "book", sign: "sign" };

function worksInDialect({ restyle, prompts = [], lossCode }: Action, state: State): boolean {
  const sample = restyle(prompts.map(({ initial }) => initial))(charactersOf(literal("abc")));
  return !written(sample, state).diagnostics.some(({ code }) => code === lossCode);
}

function ask({ name, prompts = [] }: Action, then: (values: string[]) => void): void {
  if (prompts.length === 0) return then([]);
  const fields = prompts.map(({ type, initial }) =>
    Object.assign(element("input"), { type, value: initial, required: true }),
  );
  byId("ask-title").textContent = name;
  byId("ask-fields").replaceChildren(
    ...fields.map((field, index) => element("label", "", prompts[index]!.label, field)),
  );
  const dialog = byId<HTMLDialogElement>("ask");
  dialog.returnValue = "";
  dialog.onclose = () => dialog.returnValue === "apply" && then(fields.map(({ value }) => value));
  dialog.showModal();
  fields[0]!.select();
}

/** The toolbar is one stop for Tab, and the arrow keys move within it. */
function moveByArrows(buttons: readonly HTMLButtonElement[], event: KeyboardEvent): void {
  const usable = buttons.filter(({ disabled }) => !disabled);
  const at = usable.indexOf(event.target as HTMLButtonElement);
  const next = { ArrowRight: (at + 1) % usable.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  usable.at(next)!.focus();
}

/** Gives the function that fits the toolbar to a dialect. */
export function addToolbar(editor: Editor, currentState: () => State): (state: State) => void {
  function apply(restyle: Restyle, selection = editor.selection): void {
    const result = rewrite(currentState(), selection, restyle);
    byId("toolbar-error").textContent = typeof result === "string" ? result : "";
    if (typeof result !== "string") editor.rewrite(result.text, result.selection);
    editor.focus();
  }

  const buttons = ACTIONS.map((action) => {
    const { name, caption, swatch } = action;
    const made = button(caption, () => ask(action, (values) => apply(action.restyle(values))));
    if (swatch !== undefined) made.style.background = `#${swatch.toString(16).padStart(6, "0")}`;
    return Object.assign(made, { ariaLabel: name, title: name, className: swatch === undefined ? name : "swatch" });
  });
  const centre = button("Centre", () => {
    const { output, version } = currentState();
    apply(centred(SURFACES[output] ?? "chat", version), { start: 0, end: 0 });
  });
  const all = [...buttons, centre];
  const setTabStop = (stop: EventTarget | null | undefined): void =>
    all.forEach((each) => (each.tabIndex = each === stop ? 0 : -1));
  const toolbar = byId("toolbar");
  toolbar.append(...all);
  toolbar.addEventListener("keydown", (event) => moveByArrows(all, event));
  toolbar.addEventListener("focusin", ({ target }) => setTabStop(target));
  byId("ask-cancel").addEventListener("click", () => byId<HTMLDialogElement>("ask").close());

  let shownDialect = "";
  return (state) => {
    const surface = SURFACES[state.output] ?? "chat";
    centre.title =
      surface === "sign"
        ? "A sign centres its lines itself"
        : `Centre each line in the ${surface.replace("-", " ")}; the output decides where`;
    byId("toolbar-error").textContent = "";
    if (state.from === shownDialect) return;
    shownDialect = state.from;
    buttons.forEach((each, index) => (each.disabled = !worksInDialect(ACTIONS[index]!, state)));
    setTabStop(all.find(({ disabled }) => !disabled));
  };
}
