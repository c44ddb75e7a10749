// An open project file. It has no messages, and its first mistake is its one finding.
import { catchError } from "../../core/catch-error.js";
import type { RunOptions } from "../../files/options.js";
import { Projects } from "../../files/project/projects.js";
import { NO_CONTENT, type Content } from "../content.js";
import { findingOf } from "./findings.js";

export function openProjectContent(initialText: string, path: string, { formats }: RunOptions): Content {
  let text = initialText;
  return {
    ...NO_CONTENT,
    update: (changed) => (text = changed),
    findings() {
      const error = catchError(() => new Projects([{ path, read: () => new TextEncoder().encode(text) }], { formats }));
      return error ? [findingOf(error)] : [];
    },
  };
}
