-- Drives each request from Neovim's own client, editing real buffers. See docs/editor.md.

local function same(found, expected)
  assert(vim.deep_equal(found, expected), "found " .. vim.inspect(found) .. ", expected " .. vim.inspect(expected))
end

local function run()
  local root = vim.fn.tempname() .. " é"
  vim.fn.mkdir(root)
  vim.fn.writefile({ "fn add(a, b) { a + b }", ".{ add }" }, root .. "/math.lx")
  vim.fn.writefile(
    { 'let m = import "math.lx"\r', 'let s = "é😀" let sum = m.add(1, 2)\r', "println(sum, oops)\r" },
    root .. "/main.lx"
  )
  local id = vim.lsp.start_client({ name = "lxref", cmd = { vim.env.LXREF or "lxref", "lsp" }, root_dir = root })
  local function edit(name)
    vim.cmd("hide edit " .. vim.fn.fnameescape(root .. "/" .. name))
    vim.lsp.buf_attach_client(0, id)
    return vim.api.nvim_get_current_buf()
  end
  local main = edit("main.lx")

  local function shows(codes)
    local function shown()
      return vim.tbl_map(function(it) return it.code end, vim.diagnostic.get(main))
    end
    vim.wait(10000, function() return vim.deep_equal(shown(), codes) end)
    same(shown(), codes)
  end
  -- Puts the cursor on the last byte of `text`, so that Neovim works out the position.
  local function ask(what, text, extra)
    assert(vim.fn.search("\\V" .. text, "cew") > 0)
    local params = vim.tbl_extend("force", vim.lsp.util.make_position_params(0, "utf-16"), extra or {})
    local response = vim.lsp.buf_request_sync(0, "textDocument/" .. what, params, 10000)[id]
    return response.result, response.error
  end
  local function pluck(list, key)
    return vim.tbl_map(function(it) return it[key] end, list)
  end
  local function lines(buffer)
    return vim.api.nvim_buf_get_lines(buffer, 0, -1, true)
  end

  shows({ "undefined-name" })
  vim.api.nvim_buf_set_text(main, 2, 13, 2, 17, { "s" })
  shows({})

  assert(ask("hover", "sum, s").contents.value:find("s: string", 1, true))
  same(#ask("references", "let sum", { context = { includeDeclaration = true } }), 2)
  same(#ask("documentHighlight", "let sum"), 2)
  same(pluck(ask("documentSymbol", "let m"), "name"), { "m", "s", "sum" })
  same(pluck(ask("completion", "m.a"), "label"), { "add" })
  same(ask("prepareRename", "let sum").start, { line = 1, character = 18 })
  assert(select(2, ask("rename", "let sum", { newName = "s" })).message:find("clash"))

  vim.lsp.util.apply_workspace_edit(ask("rename", "let sum", { newName = "total" }), "utf-16")
  same({ lines(main)[2], lines(main)[3] }, { 'let s = "é😀" let total = m.add(1, 2)', "println(total, s)" })

  vim.lsp.util.jump_to_location(ask("definition", "m.add")[1], "utf-16")
  same({ vim.fn.expand("%:t"), vim.fn.expand("<cword>") }, { "math.lx", "add" })

  -- The module is not saved, and its importer hears of the change.
  vim.api.nvim_buf_set_lines(edit("math.lx"), 0, -1, true, { "1" })
  shows({ "type-not-indexable" })
  vim.cmd("bdelete!")
  shows({})
end

local ok, failure = xpcall(run, debug.traceback)
io.stderr:write(ok and "ok\n" or failure .. "\n")
vim.cmd(ok and "qall!" or "cquit")
