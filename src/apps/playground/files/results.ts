// The list of files with their findings and changes.
import type { Change } from "inksac/files";
import { button, element } from "../dom.js";
import { idOf, type Report } from "./messages.js";
import { count } from "./summary.js";

/** A file's rows are made only when it is opened, and no more than this at once. */
const ROWS_AT_A_TIME = 200;

function paged<Item>(
  list: HTMLElement,
  items: readonly Item[],
  draw: (item: Item) => HTMLElement,
  from = 0,
): HTMLElement {
  list.append(...items.slice(from, from + ROWS_AT_A_TIME).map(draw));
  if (items.length <= from + ROWS_AT_A_TIME) return list;
  const next = from + ROWS_AT_A_TIME;
  const more = element("li", "", button(`Show more (${items.length - next} left)`, showMore));
  function showMore(): void {
    more.remove();
    paged(list, items, draw, next);
    list.children[next]?.querySelector("input")?.focus();
  }
  list.append(more);
  return list;
}

function checkbox(label: string, checked: boolean, onChange: (isOn: boolean) => void): HTMLInputElement {
  const box = Object.assign(element("input"), { type: "checkbox", checked, ariaLabel: label });
  box.addEventListener("change", () => onChange(box.checked));
  return box;
}

function changesOf({ path, changes }: Report, declined: Set<string>): HTMLElement[] {
  if (changes.length === 0) return [];
  function setAccepted(change: Change, isOn: boolean): void {
    if (isOn) declined.delete(idOf(path, change));
    else declined.add(idOf(path, change));
  }
  const list = paged(element("ul", "changes"), changes, (change) => {
    const place = `line ${change.line}${change.key ? `, ${change.key}` : ""}`;
    const box = checkbox(`Change ${place}`, !declined.has(idOf(path, change)), (isOn) => setAccepted(change, isOn));
    return element(
      "li",
      "",
      element("label", "", box, place),
      element("del", "", change.before),
      element("ins", "", change.after),
    );
  });
  const all = checkbox(`Change ${path}`, true, (isOn) => {
    for (const change of changes) setAccepted(change, isOn);
    for (const box of list.querySelectorAll("input")) box.checked = isOn;
  });
  return [element("label", "", all, "All changes in this file"), list];
}

export function drawReport(report: Report, declined: Set<string>): HTMLElement[] {
  const { path, changed, findings } = report;
  if (changed === 0 && findings.length === 0) return [];
  const counts = [changed > 0 && count(changed, "change"), findings.length > 0 && count(findings.length, "finding")];
  const details = element(
    "details",
    "card",
    element("summary", "", element("code", "", path), element("span", "", counts.filter(Boolean).join(", "))),
  );
  const drawFinding = ({ severity, code, message, line, frame }: Report["findings"][number]): HTMLElement =>
    element("li", severity, element("code", "", code), `line ${line}: ${message}`, element("pre", "", frame));
  details.addEventListener(
    "toggle",
    () => details.append(paged(element("ul", "notes"), findings, drawFinding), ...changesOf(report, declined)),
    { once: true },
  );
  return [details];
}
