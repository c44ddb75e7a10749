// Hovers that work, and clicks that only say what they would do.
import type { ClickEvent, HoverEvent, Style } from "inksac";
import { byId } from "./dom.js";
import { drawRun, runsOf, type Run } from "./draw.js";

const CLICKS = {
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
  return `${CLICKS[click.action]} ${click.value}`;
}

function tooltipRuns(hover: HoverEvent): Run[] {
  const plain = (text: string): Run => ({ text, style: {} });
  switch (hover.action) {
    case "show_text":
      return runsOf(hover.text);
    case "show_item":
      return [plain(hover.count === 1 ? hover.id : `${hover.id} × ${hover.count}`)];
    case "show_entity":
      return [...(hover.name ? [...runsOf(hover.name), plain("\n")] : []), plain(`Type: ${hover.id}\n${hover.uuid}`)];
    case "show_achievement":
      return [plain(hover.id)];
  }
}

export function hideTooltip(): void {
  byId("hover").hidden = true;
}

function showTooltip(hover: HoverEvent, owner: HTMLElement): void {
  const tooltip = byId("hover");
  tooltip.replaceChildren(...tooltipRuns(hover).map((run) => drawRun(run)));
  tooltip.hidden = false;
  tooltip.style.left = "0";
  const { right, top, bottom } = owner.getBoundingClientRect();
  const furthest = innerWidth - tooltip.offsetWidth - 6;
  // Beside the text where there is room, and else below it, so that it hides nothing that it belongs to.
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
  const say = (): void => {
    const sentences = [
      click && `A click would ${describe(click)}`,
      insertion !== undefined && `A shift-click would insert: ${insertion}`,
    ];
    byId("action").textContent = sentences.filter(Boolean).join(" · ");
  };
  span.addEventListener("click", say);
  span.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    say();
  });
}
