// Runs `migrate` and `check` off the page's own thread.
import { zipSync } from "fflate";
import { checkFiles, migrateFiles, type FileResult, type InputFile } from "inksac/files";
import { idOf, type Reply, type Report, type Request } from "./messages.js";

declare const FileReaderSync: new () => { readAsArrayBuffer(file: Blob): ArrayBuffer };

const PROGRESS_MS = 80;

const reply = (message: Reply): void => postMessage(message);

function reportOf({ path, kind, changed, passedOver, left, bareLinks, findings, error, diff }: FileResult): Report {
  const refusal =
    error &&
    ({
      severity: passedOver ? "warning" : "error",
      code: error.code,
      message: error.reason,
      line: error.line ?? 1,
      frame: "",
    } as const);
  return {
    path,
    kind,
    changed,
    passedOver,
    left,
    bareLinks,
    findings: refusal ? [refusal] : findings,
    changes: diff?.().changes ?? [],
  };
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
  let [reports, done, told] = [[] as Report[], 0, performance.now()];
  for (const result of results) {
    if (job !== "download") reports.push(reportOf(result));
    else if (result.output) outputs.set(result.path, result.output);
    done += Number(paths.has(result.path));
    if (performance.now() - told < PROGRESS_MS) continue;
    reply({ is: "progress", done, reports });
    [reports, told] = [[], performance.now()];
  }
  reply({ is: "progress", done, reports });
  reply({ is: "end", download: downloadOf(outputs, request) });
}

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  try {
    work(data);
  } catch (error) {
    reply({ is: "failure", message: (error as Error).message });
  }
});
