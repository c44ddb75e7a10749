// What the page and its worker say to one another.
import type { Change, FileResult, Finding, RunOptions } from "inksac/files";

export interface Picked {
  readonly path: string;
  readonly file: File;
}

export interface Request {
  readonly job: "migrate" | "check" | "download";
  readonly files: readonly Picked[];
  readonly options: RunOptions;
  /** The changes that were unticked, by `idOf`. */
  readonly declined: ReadonlySet<string>;
}

export interface Report extends Pick<FileResult, "path" | "kind" | "changed" | "passedOver" | "left" | "bareLinks"> {
  readonly findings: readonly Pick<Finding, "severity" | "code" | "message" | "line" | "frame">[];
  readonly changes: readonly Change[];
}

export type Reply =
  | { readonly type: "progress"; readonly done: number; readonly reports: readonly Report[] }
  | { readonly type: "end"; readonly download?: File }
  | { readonly type: "failure"; readonly message: string };

export const idOf = (path: string, { span }: Change): string => `${span.start} ${path}`;
