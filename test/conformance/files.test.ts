import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folderWith, inksac } from "../cli/run.js";
import { casesOf } from "../helpers.js";

const bytesOf = (content) => (typeof content === "string" ? Buffer.from(content) : Buffer.from(content.hex, "hex"));

function fits(got, wanted) {
  if (typeof wanted === "string" || wanted.hex) return got.equals(bytesOf(wanted));
  const matches = (pattern) => new RegExp(pattern).test(got);
  return (wanted.has ?? []).every(matches) && !(wanted.lacks ?? []).some(matches);
}

test.each(["configs", "servers", "packs", "working-packs"].flatMap(casesOf))(
  "$id",
  ({ files, run, expect: outcomes }) => {
    const paths = Object.keys(files);
    const cwd = folderWith(Object.fromEntries(paths.map((path) => [path, bytesOf(files[path])])));
    const { status, out, err } = inksac(run, { cwd });
    const printed = out + err;
    const contentOf = (path) => readFileSync(join(cwd, path));
    const holds = ({ after = {}, finding, exit = 0, says = "", hides }) =>
      paths.every((path) => fits(contentOf(path), after[path] ?? files[path])) &&
      (finding === undefined || finding === /:\d+:\d+: (?:warning|error)/.test(printed)) &&
      (exit === "any" || status === exit) &&
      new RegExp(says, "i").test(printed) &&
      !(hides && printed.includes(hides));
    expect([outcomes].flat().some(holds), [status, printed, ...paths.map(contentOf)].join("\n")).toBe(true);
  },
);
