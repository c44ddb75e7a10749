// The built server in a real Neovim, with the set-up that the manual gives.
import { spawnSync } from "node:child_process";
import { chmodSync, readFileSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { expect, test } from "vitest";
import { CLI, folderWith } from "../cli/run.js";

const MESSAGES = `hello: "😀 é <gren>Hi"
title: "😀 é <gradient:#ff0000:#0000ff>a😀c"
help: "<hover:show_text:'A tip'><yellow><bold>Help"
bye: ""
`;

/** Opens the first file in Neovim, and gives what some Lua returns there once the server is attached. */
function inNeovim(lua, files: Record<string, string> = { "my §hop/messages.yml": MESSAGES }) {
  const folder = folderWith({
    ...files,
    "bin/inksac": `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`,
    "test.lua": `
      local ok, result = pcall(function()
        eventually(function() return next(vim.lsp.buf_get_clients(0)) end)
        ${lua}
      end)
      vim.fn.writefile({ vim.json.encode({ ok = ok, result = result, error = vim.v.errmsg }) }, "result.json")
      vim.cmd("qall!")`,
  });
  chmodSync(join(folder, "bin/inksac"), 0o755);
  const setUp = ["-u", resolve("docs/neovim.lua"), "-i", "NONE", "-n", "--noplugin", "--headless"];
  const scripts = ["-S", resolve("test/editors/neovim-driver.lua"), "-S", "test.lua"];
  const homes = { XDG_CACHE_HOME: folder, XDG_CONFIG_HOME: folder, XDG_DATA_HOME: folder, XDG_STATE_HOME: folder };
  const { error } = spawnSync("nvim", [...setUp, Object.keys(files)[0], ...scripts], {
    cwd: folder,
    env: { ...process.env, ...homes, PATH: join(folder, "bin") + delimiter + process.env.PATH },
    timeout: 110_000,
  });
  if (error) throw error;
  const outcome = JSON.parse(readFileSync(join(folder, "result.json"), "utf8"));
  expect(outcome).toMatchObject({ ok: true, error: "" });
  return outcome.result;
}

test("a mistake has a diagnostic, which its quick fix takes away", () => {
  const { diagnostic, line } = inNeovim(`
    local diagnostic = diagnostics(1)[1]
    vim.fn.cursor(1, diagnostic.col + 2)
    choose("Change to green")
    vim.lsp.buf.code_action()
    local line = line_after_change(1)
    diagnostics(0)
    return { diagnostic = diagnostic, line = line }`);
  expect(diagnostic).toMatchObject({ lnum: 0, col: 16, end_col: 22, code: "check/misspelt", source: "inksac" });
  expect(line).toBe('hello: "😀 é <green>Hi"');
});

test("a gradient is painted in its exact colours", () => {
  expect(inNeovim("return painted(1, 3)")).toMatchObject([
    { text: "a", color: "#ff0000" },
    { text: "😀", color: "#800080" },
    { text: "c", color: "#0000ff" },
  ]);
});

test("yellow gets a background when the theme turns light", () => {
  const [dark, light] = inNeovim(`
    local dark = painted(2, 1)[1]
    vim.o.background = "light"
    -- Neovim holds this event back until it has started.
    vim.cmd("doautocmd OptionSet background")
    return { dark, painted(2, 1)[1] }`);
  expect(dark).toEqual({ text: "Help", color: "#ffff55", bold: true });
  expect(light).toEqual({ ...dark, background: expect.stringMatching(/^#[0-4]/) });
});

test("styles follow an edit and a reload, and those of an older version are dropped", () => {
  const { afterEdit, afterStale, afterReload } = inNeovim(`
    painted(1, 3)
    vim.fn.setline(4, 'bye: "<red>Bye"')
    local afterEdit = painted(3, 1)
    local _, client = next(vim.lsp.buf_get_clients(0))
    client.handlers["inksac/styles"](nil, { uri = vim.uri_from_bufnr(0), version = 0, styles = {} })
    local afterStale = painted(3, 1)
    vim.fn.writefile({ 'a: "<green>One <bold>two"' }, vim.fn.expand("%"))
    vim.cmd("edit!")
    eventually(function() return painted(0, 2)[2].text == "two" end)
    return { afterEdit = afterEdit, afterStale = afterStale, afterReload = painted(0, 2) }`);
  expect(afterEdit).toEqual([{ text: "Bye", color: "#ff5555" }]);
  expect(afterStale).toEqual(afterEdit);
  expect(afterReload).toMatchObject([{ text: "One " }, { text: "two", bold: true }]);
});

test("a colour has a swatch", () => {
  const [first] = inNeovim(`
    local params = { textDocument = vim.lsp.util.make_text_document_params() }
    local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/documentColor", params, 100000))
    return answer.result`);
  expect(first).toEqual({
    range: { start: { line: 1, character: 23 }, end: { line: 1, character: 30 } },
    color: { red: 1, green: 0, blue: 0, alpha: 1 },
  });
});

test("a tag is completed", () => {
  const line = inNeovim(`
    vim.fn.setline(4, 'bye: "😀 <gol"')
    vim.fn.cursor(4, #vim.fn.getline(4))
    local params = vim.lsp.util.make_position_params()
    local _, answer = next(vim.lsp.buf_request_sync(0, "textDocument/completion", params, 100000))
    local gold = vim.tbl_filter(function(item) return item.label:find("gold") end, answer.result.items)[1]
    vim.lsp.util.apply_text_edits({ gold.textEdit }, vim.api.nvim_get_current_buf(), "utf-16")
    return vim.fn.getline(4)`);
  expect(line).toBe('bye: "😀 <gold>"');
});

test("Neovim's own menu completes a tag", () => {
  const line = inNeovim(`
    vim.fn.setline(4, 'bye: "😀 <go"')
    vim.fn.cursor(4, #vim.fn.getline(4))
    return line_after_keys(4, "i<C-x><C-o>")`);
  expect(line).toBe('bye: "😀 <gold>"');
});

test("a hover shows the text, its own hover and its width, and no base64", () => {
  const lines = inNeovim(`
    vim.fn.cursor(3, 48)
    vim.lsp.buf.hover()
    local window = eventually(function() return vim.api.nvim_list_wins()[2] end)
    return vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(window), 0, -1, true)`);
  expect(lines.filter((line) => /\w/.test(line))).toEqual(["Help", "On hover:", "A tip", "25 pixels wide"]);
});

test("a code action converts the file", () => {
  const lua = `
    choose("Convert the file to minimessage")
    vim.lsp.buf.code_action()
    return line_after_change(1)`;
  expect(inNeovim(lua, { "a.yml": "a: '😀 &cHi'\n" })).toBe("a: '😀 <red>Hi'");
});

test("a new inksac.yml is noticed without file watching", () => {
  const [before, after] = inNeovim(`
    local before = diagnostics(1)
    vim.fn.writefile({ "rules:", "  check/misspelt: off" }, "inksac.yml")
    return { before, diagnostics(0) }`);
  expect([before.length, Object.keys(after).length]).toEqual([1, 0]);
});
