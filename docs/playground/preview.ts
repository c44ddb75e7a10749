import { empty, parse, resolve, toJsonObject, type Component, type Style, type WriteOptions } from "inksac";
import { attempt } from "./attempt.js";
import { byId, element } from "./dom.js";
import { drawRun, linesOf, runsOf, type Run } from "./draw.js";
import { attachEvents, hideTooltip } from "./events.js";

/** What the client of a release would draw: only what reaches it, translated, with its `§` codes applied. */
function asDrawn(component: Component, options: WriteOptions): Component {
  const received = parse(toJsonObject(component, options), "json");
  return parse(toJsonObject(resolve(received, options), { validate: false }), "json", { sectionCodes: true });
}

const eventsOf = ({ click, hover, insertion }: Style): unknown[] => [click, hover, insertion];

/** Neighbours that share their events are one stop for the keyboard. */
function drawChat(runs: readonly Run[]): HTMLElement[] {
  const groups: HTMLElement[] = [];
  runs.forEach((run, index) => {
    const [events, before] = [eventsOf(run.style), runs[index - 1]];
    if (!before || eventsOf(before.style).some((event, i) => event !== events[i])) {
      groups.push(element("span"));
      if (events.some((event) => event !== undefined)) attachEvents(groups.at(-1)!, run.style);
    }
    groups.at(-1)!.append(drawRun(run));
  });
  return groups;
}

function drawLines(lines: readonly Run[][], surfaceOf: (line: number) => Style): (HTMLElement | string)[] {
  return lines.flatMap((runs, line) => [line > 0 ? "\n" : "", ...runs.map((run) => drawRun(run, surfaceOf(line)))]);
}

export function showPreview(component: Component | undefined, options: WriteOptions): void {
  const runs = runsOf((component && attempt(() => asDrawn(component, options)).result) ?? empty());
  const lines = linesOf(runs).slice(0, 257);
  hideTooltip();
  byId("action").textContent = runs.some(({ style }) => style.click) ? "Click the text to see what it would do." : "";
  byId("chat").replaceChildren(...drawChat(runs));
  // The first line is the item's name, and the others are its lore.
  byId("item-tooltip").replaceChildren(
    ...drawLines(lines, (line) => ({ italic: true, color: line === 0 ? "white" : "dark_purple" })),
  );
  byId("motd").replaceChildren(...drawLines(lines.slice(0, 2), () => ({ color: "#808080" })));
}
