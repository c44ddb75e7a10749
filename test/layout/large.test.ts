import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("layout and pictures give a result or a refusal for 2 MiB in a 256 MB heap", () => {
  const printed = execFileSync(process.execPath, ["--max-old-space-size=256", "test/layout/large.js"]);
  expect(JSON.parse(printed)).toEqual({
    "a line for each letter": "ok",
    "pages of empty lines": "ok",
    "empty pages": "ok",
    "pages of one letter": "ok",
    "centring without padding": "ok",
    "centring with padding": "limit/expansion",
    "centring runs in a large style": "limit/expansion",
    "pages of runs in a large style": "limit/expansion",
    "a book of runs in a large style": "limit/expansion",
    "a picture of letters": "limit/output",
    "a tooltip of empty lines": "ok",
    "a sign of many lines": "ok",
    "a book of many pages": "ok",
  });
});
