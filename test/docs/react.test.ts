import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { parse } from "inksac";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { blocksOf } from "./pages.js";

const require = createRequire(import.meta.url);

/** What a module exports. A stylesheet is for a bundler to load, so it need only exist. */
function exportsOf(code) {
  const load = (name) => (name.endsWith(".css") ? require.resolve(name) : require(name));
  const exports = {};
  const script = ts.transpile(code, { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2023 });
  compileFunction(script, ["require", "exports"])(load, exports);
  return exports;
}

test("the React recipe renders a message, and React warns of nothing", () => {
  const { Message } = exportsOf(blocksOf("js", ["docs/web-pages.md"])[0].code);
  const printers = [vi.spyOn(console, "error"), vi.spyOn(console, "warn")];
  const input =
    "<#12ab34><shadow:red:1>1 < 2<reset><br><hover:show_item:bow>a</hover><click:open_url:'https://a.org'><b>b";
  expect(renderToStaticMarkup(createElement(Message, { component: parse(input, "minimessage") }))).toBe(
    '<span style="color:#12ab34;text-shadow:.125em .125em rgba(255,85,85,1)">1 &lt; 2</span><br/>' +
      '<span tabindex="0" class="mc-hover">a<span class="mc-tooltip" role="tooltip">Bow</span></span>' +
      '<a href="https://a.org" rel="nofollow noopener noreferrer"><span class="mc-bold">b</span></a>',
  );
  for (const printer of printers) expect(printer).not.toHaveBeenCalled();
});
