// The list of files with their findings and changes, and the summary.
import type { Change } from "inksac/files";
import { button, element } from "../dom.js";
import { idOf, type Report } from "./messages.js";

/** A file's rows are made when it is opened, and so many at a time. */
const ROWS = 200;

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

function paged<Item>(
  list: HTMLElement,
  items: readonly Item[],
  draw: (item: Item) => HTMLElement,
  from = 0,
): HTMLElement {
  list.append(...items.slice(from, from + ROWS).map(draw));
  if (items.length <= from + ROWS) return list;
  const more = element(
    "li",
    "",
    button(`Show more (${items.length - from - ROWS} left)`, () => {
      const next = list.children.length - 1;
      more.remove();
      paged(list, items, draw, from + ROWS)
        .children[next]?.querySelector("input")
        ?.focus();
    }),
  );
  list.append(more);
  return list;
}

function tick(label: string, checked: boolean, onChange: (isOn: boolean) => void): HTMLInputElement {
  const box = Object.assign(element("input"), { type: "checkbox", checked, ariaLabel: label });
  box.addEventListener("change", () => onChange(box.checked));
  return box;
}

function changesOf({ path, changes }: Report, declined: Set<string>): HTMLElement[] {
  if (changes.length === 0) return [];
  const set = (change: Change, isOn: boolean): unknown =>
    isOn ? declined.delete(idOf(path, change)) : declined.add(idOf(path, change));
  const list = paged(element("ul", "changes"), changes, (change) => {
    const place = `line ${change.line}${change.key ? `, ${change.key}` : ""}`;
    const box = tick(`Change ${place}`, !declined.has(idOf(path, change)), (isOn) => set(change, isOn));
    return element(
      "li",
      "",
      element("label", "", box, place),
      element("del", "", change.before),
      element("ins", "", change.after),
    );
  });
  const all = tick(`Change ${path}`, true, (isOn) => {
    for (const change of changes) set(change, isOn);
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

function tally(title: string, entries: readonly (readonly [string, number])[]): string[] {
  const totals = new Map<string, number>();
  for (const [reason, number] of entries) totals.set(reason, (totals.get(reason) ?? 0) + number);
  return totals.size > 0
    ? [`${title}: ${Array.from(totals, ([reason, number]) => `${number} (${reason})`).join(", ")}.`]
    : [];
}

export function summaryOf(reports: readonly Report[], hidden: number, isMigration: boolean): string[] {
  const sum = (of: (report: Report) => number | boolean): number =>
    reports.reduce((total, report) => total + Number(of(report)), 0);
  const found = (severity: string): string =>
    count(
      sum(({ findings }) => findings.filter((each) => each.severity === severity).length),
      severity,
    );
  const files = count(
    sum(({ passedOver, kind }) => !passedOver && kind !== "zip"),
    "file",
  );
  const links = sum(({ bareLinks = 0 }) => bareLinks);
  const work = isMigration
    ? `${count(
        sum(({ changed }) => changed),
        "value",
      )} to change in ${sum(({ changed }) => changed > 0)} of ${files}`
    : `${files} checked`;
  return [
    `${work}; ${found("error")}, ${found("warning")}.`,
    ...tally(
      "Values left",
      reports.flatMap(({ left = {} }) => Object.entries(left)),
    ),
    ...tally("Files passed over", [
      ...reports.flatMap(({ passedOver }) => (passedOver ? [[passedOver, 1] as const] : [])),
      ...(hidden > 0 ? [["hidden, or node_modules", hidden] as const] : []),
    ]),
    ...(links > 0
      ? [`${count(links, "link")} will stop being clickable, unless you tick "Make links clickable".`]
      : []),
    ...(isMigration && sum(({ kind, passedOver }) => kind === "pack" && !passedOver) > 0
      ? ["Only text is upgraded. The pack's format number and the release's other changes remain yours to make."]
      : []),
  ];
}
