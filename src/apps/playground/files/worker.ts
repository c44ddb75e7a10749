// Runs `migrate` and `check` off the page's own thread.
import { zipSync } from "fflate";
import { checkFiles, migrateFiles, type FileResult, type InputFile } from "inksac/files";
import { idOf, type Reply, type Report, type Request } from "./messages.js";

declare const FileReaderSync: new () => { readAsArrayBuffer(file: Blob): ArrayBuffer };

const PROGRESS_MS = 80;

const reply = (message: Reply): void => postMessage(message);

/** A file's findings, or else its error, which is only a warning if the file was passed over. */
function findingsOf({ findings, error, passedOver }: FileResult): Report["findings"] {
  if (!error) return findings;
  const { code, reason, line = 1 } = error;
  return [{ severity: passedOver ? "warning" : "error", code, message: reason, line, frame: "" }];
}

function reportOf(result: FileResult): Report {
  const { path, kind, changed, passedOver, left, bareLinks, diff } = result;
  const changes = diff?.().changes ?? [];
  return { path, kind, changed, passedOver, left, bareLinks, changes, findings: findingsOf(result) };
}

/** One file comes back as itself, and several as a zip file of those that changed. */
function downloadOf(outputs: ReadonlyMap<string, Uint8Array>, { files }: Request): File | undefined {
  if (outputs.size === 0) return undefined;
  const isOne = files.length === 1;
  const bytes = isOne ? [...outputs.values()][0]! : zipSync(Object.fromEntries(outputs));
  return new File([bytes as Uint8Array<ArrayBuffer>], isOne ? files[0]!.file.name : "migrated.zip");
}

function work(request: Request): void {
  const { job, files, options, declined } = request;
  const inputs = files.map(({ path, file }): InputFile => ({
    path,
    size: file.size,
    read: () => new Uint8Array(new FileReaderSync().readAsArrayBuffer(file)),
    role: files.length === 1 ? "named" : undefined,
  }));
  const paths = new Set(files.map(({ path }) => path));
  const results =
    job === "check"
      ? checkFiles(inputs, options)
      : migrateFiles(inputs, { ...options, accept: (change, path) => !declined.has(idOf(path, change)) });
  const outputs = new Map<string, Uint8Array>();
  let reports: Report[] = [];
  let done = 0;
  let lastReplyAt = performance.now();
  for (const result of results) {
    if (job !== "download") reports.push(reportOf(result));
    else if (result.output) outputs.set(result.path, result.output);
    // The entries of a zip file do not count as files of their own.
    if (paths.has(result.path)) done++;
    if (performance.now() - lastReplyAt < PROGRESS_MS) continue;
    reply({ type: "progress", done, reports });
    reports = [];
    lastReplyAt = performance.now();
  }
  reply({ type: "progress", done, reports });
  reply({ type: "end", download: downloadOf(outputs, request) });
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    work(data);
  } catch (error) {
    reply({ type: "failure", message: (error as Error).message });
  }
});
