-- inksac in Neovim 0.7 or later. Save this as plugin/inksac.lua in the folder of your init.lua.

vim.o.termguicolors = true -- Exact colours need it.

local namespace = vim.api.nvim_create_namespace("inksac")
local edited_at = {} -- For each buffer, the version of its last edit.
local last_styles = {} -- For each buffer, the last notification of its styles.

local function byte_column(line, character)
  if vim.fn.has("nvim-0.11") == 1 then
    return vim.str_byteindex(line, "utf-16", character)
  end
  return vim.str_byteindex(line, character, true)
end

local function highlight_group(style)
  local look = {
    fg = style.color,
    bg = style.backgrounds and style.backgrounds[vim.o.background],
    bold = style.bold,
    italic = style.italic,
    underline = style.underlined,
    strikethrough = style.strikethrough,
  }
  local name = "Inksac" .. vim.inspect(look):gsub("%W", "")
  vim.api.nvim_set_hl(0, name, look)
  return name
end

local function paint(buffer, params)
  if not vim.api.nvim_buf_is_loaded(buffer) or params.version < edited_at[buffer] then
    return
  end
  last_styles[buffer] = params
  vim.api.nvim_buf_clear_namespace(buffer, namespace, 0, -1)
  local lines = vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
  for _, style in ipairs(params.styles) do
    local from, to = style.range.start, style.range["end"]
    local line = lines[from.line + 1]
    vim.api.nvim_buf_set_extmark(buffer, namespace, from.line, byte_column(line, from.character), {
      end_col = byte_column(line, to.character),
      hl_group = highlight_group(style),
    })
  end
end

local config = {
  name = "inksac",
  cmd = { "inksac", "lsp", "--stdio" },
  handlers = {
    ["inksac/styles"] = function(_, params)
      paint(vim.uri_to_bufnr(params.uri), params)
    end,
  },
  on_attach = function(_, buffer)
    if vim.bo[buffer].omnifunc == "" then
      vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc" -- For CTRL-X CTRL-O. Neovim 0.7 does not set it.
    end
    edited_at[buffer] = 0
    vim.api.nvim_buf_attach(buffer, false, {
      on_lines = function(_, _, version) edited_at[buffer] = version end,
      on_reload = function() edited_at[buffer] = 0 end,
      on_detach = function() last_styles[buffer] = nil end,
    })
  end,
}

local client_id
vim.api.nvim_create_autocmd({ "BufReadPost", "BufNewFile" }, {
  pattern = "*.{yml,yaml,json,jsonc,toml,conf,hocon,properties,lang,txt,mcfunction,mcmeta,allay}",
  callback = function(event)
    if vim.lsp.start then
      local function is_ours(client) return client.name == config.name end
      vim.lsp.start(config, { bufnr = event.buf, reuse_client = is_ours })
    else
      client_id = client_id or vim.lsp.start_client(config)
      vim.lsp.buf_attach_client(event.buf, client_id)
    end
  end,
})

-- A new theme clears the highlight groups, and may need other backgrounds.
local function repaint()
  for buffer, params in pairs(last_styles) do
    paint(buffer, params)
  end
end
vim.api.nvim_create_autocmd("ColorScheme", { callback = repaint })
vim.api.nvim_create_autocmd("OptionSet", { pattern = "background", callback = repaint })
