// The view for whole files.
import { GAME_VERSIONS } from "inksac";
import type { RunOptions } from "inksac/files";
import { byId, element } from "../dom.js";
import type { Picked, Reply, Report, Request } from "./messages.js";
import { fromDrop, fromList, isHidden, isPack } from "./pick.js";
import { drawReport } from "./results.js";
import { summaryOf } from "./summary.js";

const DIALECTS = "minimessage ampersand section minedown quicktext allay scroll sponge discord".split(" ");

const field = (name: string): HTMLInputElement => byId(`files-${name}`);
const wordsIn = (name: string): string[] => field(name).value.split(/\s+/).filter(Boolean);

const nameAndValue = (pair: string): [string, string] => [pair.split("=")[0]!, pair.slice(pair.indexOf("=") + 1)];

function chosenOptions(): RunOptions {
  const include = wordsIn("include");
  const tags = wordsIn("tags");
  return {
    from: field("from").value,
    to: field("to").value,
    version: field("version").value || undefined,
    encoding: field("encoding").value || undefined,
    include: include.length > 0 ? include : undefined,
    tags: tags.length > 0 ? Object.fromEntries(tags.map(nameAndValue)) : undefined,
    autolink: field("autolink").checked,
    acceptLosses: field("losses").checked,
  };
}

function save(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(element("a"), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

const showSummary = (...lines: string[]): void =>
  byId("files-summary").replaceChildren(...lines.map((line) => element("p", "", line)));

class FilesView {
  private files: Picked[] = [];
  private hiddenCount = 0;
  private readonly declined = new Set<string>();
  private worker: Worker | undefined;

  take(picked: readonly Picked[]): void {
    this.files = picked.filter((file) => !isHidden(file)).sort((a, b) => (a.path < b.path ? -1 : 1));
    this.hiddenCount = picked.length - this.files.length;
    if (this.files.some(isPack) && field("job").value === "migrate") field("version").value ||= GAME_VERSIONS.at(-1)!;
    this.review();
  }

  review(): void {
    const job = field("job").value as "migrate" | "check";
    for (const name of ["to", "autolink", "losses"]) field(name).disabled = job === "check";
    if (this.files.length === 0) return;
    const all: Report[] = [];
    this.declined.clear();
    byId("files-results").replaceChildren();
    showSummary("Reading…");
    this.run(job, (reply) => {
      if (reply.type === "progress") {
        for (const report of reply.reports) all.push(report);
        byId("files-results").append(...reply.reports.flatMap((report) => drawReport(report, this.declined)));
      } else if (reply.type === "end") {
        showSummary(...summaryOf(all, this.hiddenCount, job === "migrate"));
        field("download").disabled = !all.some(({ changed }) => changed > 0);
      }
    });
  }

  download(): void {
    this.run("download", (reply) => {
      if (reply.type !== "end") return;
      field("download").disabled = false;
      if (reply.download) save(reply.download);
      else byId("files-summary").append(element("p", "", "Every change is unticked, so there is nothing to download."));
    });
  }

  /** A new run ends the one before it. */
  private run(job: Request["job"], listener: (reply: Reply) => void): void {
    const progress = Object.assign(byId<HTMLProgressElement>("files-progress"), {
      hidden: false,
      max: this.files.length,
      value: 0,
    });
    if (job !== "download") field("download").disabled = true;
    this.worker?.terminate();
    this.worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    this.worker.onerror = () => showSummary("The files could not be worked on: this browser stopped the worker.");
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => {
      if (data.type === "progress") progress.value = data.done;
      else progress.hidden = true;
      if (data.type === "failure") showSummary(data.message);
      listener(data);
    };
    this.worker.postMessage({
      job,
      files: this.files,
      options: chosenOptions(),
      declined: this.declined,
    } satisfies Request);
  }
}

/** `show` brings this view to the front, since files may be dropped anywhere on the page. */
export function startFiles(show: () => void): void {
  const view = new FilesView();
  for (const name of ["from", "to"]) field(name).append(...DIALECTS.map((dialect) => new Option(dialect)));
  field("version").append(...GAME_VERSIONS.toReversed().map((name) => new Option(name)));
  byId("files-options").addEventListener("change", () => view.review());
  field("download").addEventListener("click", () => view.download());
  for (const input of [field("pick"), field("folder")]) {
    input.addEventListener("change", () => {
      view.take(fromList(input.files!));
      input.value = "";
    });
  }
  field("read").addEventListener("click", () => {
    const path = field("name").value;
    view.take([{ path, file: new File([field("paste").value], path) }]);
  });

  function receive(event: Event, data: DataTransfer | null): void {
    if (!data?.types.includes("Files")) return;
    event.preventDefault();
    if (event.type === "dragover") return;
    show();
    fromDrop(data).then(
      (picked) => view.take(picked),
      (error: Error) => showSummary(`The files could not be read: ${error.message}`),
    );
  }
  for (const type of ["dragover", "drop"] as const)
    addEventListener(type, (event) => receive(event, event.dataTransfer), true);
  addEventListener("paste", (event) => {
    if (!byId("files").hidden) receive(event, event.clipboardData);
  });
}
