-- What the tests of neovim.test.ts do in Neovim. Each returns what it saw.

--- Waits until a function returns something, and returns that.
function eventually(look)
  local seen
  assert(vim.wait(100000, function()
    seen = look()
    return seen
  end, 20), "it did not happen")
  return seen
end

function diagnostics(count)
  return eventually(function()
    local found = vim.diagnostic.get(0)
    return #found == count and found
  end)
end

--- The painted texts of a line, each with its highlight, once there are `count` of them.
function painted(row, count)
  local namespace = vim.api.nvim_get_namespaces().inksac
  local marks = eventually(function()
    local found = vim.api.nvim_buf_get_extmarks(0, namespace, { row, 0 }, { row, -1 }, { details = true })
    return #found == count and found
  end)
  local line = vim.fn.getline(row + 1)
  return vim.tbl_map(function(mark)
    local column, details = mark[3], mark[4]
    local look = vim.api.nvim_get_hl_by_name(details.hl_group, true)
    local function hex(color) return color and string.format("#%06x", color) end
    local text = line:sub(column + 1, details.end_col)
    return { text = text, color = hex(look.foreground), background = hex(look.background), bold = look.bold }
  end, marks)
end

--- Makes Neovim's menus choose the code action with a title.
function choose(title)
  vim.ui.select = function(items, options, on_choice)
    for _, item in ipairs(items) do
      if options.format_item(item) == title then return on_choice(item) end
    end
    error("there is no action " .. title)
  end
end

function line_after_change(row)
  local before = vim.fn.getline(row)
  return eventually(function()
    return vim.fn.getline(row) ~= before and vim.fn.getline(row)
  end)
end

--- Types keys that open a menu, and gives the line once the menu's first item is in it.
function line_after_keys(row, keys)
  local line
  _G.wait_for_menu = function()
    eventually(function() return vim.fn.pumvisible() == 1 or #vim.fn.complete_info().items > 0 end)
    line = vim.fn.getline(row)
  end
  vim.api.nvim_feedkeys(vim.api.nvim_replace_termcodes(keys .. "<Cmd>lua wait_for_menu()<CR><Esc>", true, false, true), "x", false)
  return line
end
