// Hovers that work, and clicks that only say what they would do.
import { literal, type ClickEvent, type Component, type HoverEvent, type Style } from "inksac";
import { wrap } from "inksac/layout";
import { byId } from "../dom.js";
import { drawLine } from "./glyphs.js";
import { displayOf, shown } from "./shown.js";

/** The width at which the game wraps a hover on the narrowest screen. */
const HOVER_WIDTH = 200;

const CLICK_VERBS = {
  open_url: "open",
  open_file: "open the file",
  run_command: "run",
  suggest_command: "put into the chat box:",
  change_page: "turn to page",
  copy_to_clipboard: "copy:",
};

function describe(click: ClickEvent): string {
  if (click.action === "custom") return `send the action ${click.id} to the server`;
  if (click.action === "show_dialog")
    return typeof click.dialog === "string" ? `show the dialog ${click.dialog}` : "show a dialog";
  return `${CLICK_VERBS[click.action]} ${click.value}`;
}

export function drawItem(name: Component, isRenamed: boolean, lore: readonly Component[]): HTMLElement[] {
  const lines = lore.map((line) => drawLine(shown(line), { base: { italic: true, color: "dark_purple" } }));
  return [drawLine(shown(name), { base: { italic: isRenamed } }), ...lines];
}

function tooltipLines(hover: HoverEvent): HTMLElement[] {
  const draw = (...parts: Component[]): HTMLElement[] =>
    parts.flatMap((part) => wrap(shown(part), HOVER_WIDTH)).map((line) => drawLine(line));
  if (hover.action === "show_text") return draw(hover.text);
  if (hover.action === "show_achievement") return draw(literal(hover.id));
  if (hover.action === "show_entity")
    return draw(...(hover.name ? [hover.name] : []), literal(`Type: ${hover.id}\n${hover.uuid}`));
  const { name, isRenamed, lore } = displayOf(hover);
  return drawItem(name, isRenamed, lore);
}

export function hideTooltip(): void {
  byId("hover").hidden = true;
}

function showTooltip(hover: HoverEvent, owner: HTMLElement): void {
  const tooltip = byId("hover");
  tooltip.replaceChildren(...tooltipLines(hover));
  tooltip.hidden = false;
  tooltip.style.left = "0";
  const { right, top, bottom } = owner.getBoundingClientRect();
  const furthest = innerWidth - tooltip.offsetWidth - 6;
  // The tooltip goes beside its text if there is room, and else below it, so that it never covers that text.
  tooltip.style.left = `${Math.max(4, Math.min(right + 12, furthest))}px`;
  tooltip.style.top = `${right + 12 <= furthest ? top : bottom + 6}px`;
}

export function attachEvents(span: HTMLElement, { click, hover, insertion }: Style): void {
  span.tabIndex = 0;
  if (hover) {
    span.setAttribute("aria-describedby", "hover");
    for (const name of ["mouseenter", "focus"]) span.addEventListener(name, () => showTooltip(hover, span));
    for (const name of ["mouseleave", "blur"]) span.addEventListener(name, hideTooltip);
    span.addEventListener("keydown", ({ key }) => key === "Escape" && hideTooltip());
  }
  if (!click && insertion === undefined) return;
  span.role = "button";
  const showAction = (): void => {
    const sentences = [
      click && `A click would ${describe(click)}`,
      insertion !== undefined && `A shift-click would insert: ${insertion}`,
    ];
    byId("action").textContent = sentences.filter(Boolean).join(" · ");
  };
  span.addEventListener("click", showAction);
  span.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    showAction();
  });
}
