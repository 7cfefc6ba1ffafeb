-- Uses the server as a person would, after the set-up from docs/editors.md. neovim.test.ts checks the saved files.
local function wait(what, holds)
  assert(vim.wait(120000, holds, 20), "never saw " .. what)
end

local function findings(count)
  wait(count .. " findings", function() return #vim.diagnostic.get(0) == count end)
end

local function has_text(buffer, text)
  return table.concat(vim.api.nvim_buf_get_lines(buffer, 0, -1, false), "\n"):find(text, 1, true) ~= nil
end

local function shown(text)
  wait(text, function()
    for _, window in ipairs(vim.api.nvim_list_wins()) do
      if has_text(vim.api.nvim_win_get_buf(window), text) then return true end
    end
  end)
end

local function choose(title)
  vim.ui.select = function(items, options, chosen)
    for _, item in ipairs(items) do
      if options.format_item(item):find(title) then return chosen(item) end
    end
  end
  vim.lsp.buf.code_action()
end

local scenarios = {}

function scenarios.one_file()
  vim.cmd("edit cli.ts")
  findings(1)

  -- The line has an emoji before the finding, and Neovim counts its columns in bytes.
  local finding = vim.diagnostic.get(0)[1]
  assert(vim.fn.getline(finding.lnum + 1):sub(finding.col + 1, finding.end_col) == '"p"', "the finding is misplaced")
  vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col })
  choose(".")
  findings(0)
  vim.cmd("silent write")

  -- This Neovim watches no files.
  local base = vim.fn.readfile("base.ts")
  vim.fn.writefile(vim.fn.readfile("clashing-base.txt"), "base.ts")
  findings(1)

  vim.fn.search("class \\zsTool")
  vim.lsp.buf.hover()
  shown("Usage:")

  local notified = ""
  vim.notify = function(text) notified = text end
  vim.ui.input = function(_, entered) entered("--port 80") end
  choose("Try a command line")
  wait("the refusal", function() return notified:find("cannot start") ~= nil end)
  vim.fn.writefile(base, "base.ts")
  findings(0)
  choose("Try a command line")
  wait("the values", function() return notified:find('port +"80"') ~= nil end)

  choose("Preview help")
  wait("the preview", function() return vim.fn.bufnr("argwise-help:") > 0 end)
  vim.cmd("%substitute/port =/harbour =/")
  wait("the edit in the preview", function() return has_text(vim.fn.bufnr("argwise-help:"), "--harbour") end)
end

function scenarios.whole_program()
  vim.cmd("edit README.md")
  findings(1)
  vim.fn.search("--mesh-sise")
  choose("%-%-mesh%-size")
  findings(0)

  local asked
  vim.fn.inputlist = function(lines)
    asked = table.concat(lines, "\n")
    return 1
  end
  vim.ui.select = function(items, options, chosen)
    asked = options.prompt
    chosen(items[1])
  end
  vim.fn.search("mesh-size")
  vim.lsp.buf.rename("grain-width")
  wait("the alias", function()
    local program = vim.fn.bufnr("cli.ts")
    return program > 0 and has_text(program, "--mesh-size, --grain-width")
  end)
  assert(asked:find("--grain-width instead of --mesh-size", 1, true), asked)
  vim.cmd("silent wall")
end

local ok, failure = pcall(scenarios[vim.env.SCENARIO])
if not ok then io.stderr:write(tostring(failure) .. "\n") end
vim.cmd(ok and "qall!" or "cquit 1")
