-- Generated from src/lifecycle/import/kinds/vim_plug.ts. Do not edit.
local ____exports = {}
local ____kind = require("floe.lifecycle.import.kind")
local anyCode = ____kind.anyCode
local ____plain = require("floe.lifecycle.import.kinds.plain")
local bringPackages = ____plain.bringPackages
local STAND_IN = "\" Written by `floe import` in the place of vim-plug. It hands each Plug line to Floe, which installs the plugin.\nlet s:hooks = []\n\nfunction! plug#begin(...) abort\n  let [g:plugs, g:plugs_order] = [{}, []]\n  let g:plug_home = luaeval('require(\"floe\").paths.pluginRoot()')\n  command! -nargs=+ -bar Plug call plug#(<args>)\n  for name in ['Install', 'Update', 'Upgrade', 'Clean', 'Status']\n    execute 'command! -nargs=* -bar -bang Plug' . name 'Floe plugins'\n  endfor\n  return 1\nendfunction\n\nfunction! plug#(repo, ...) abort\n  let options = a:0 == 0 ? {} : type(a:1) == v:t_string ? {'tag': a:1} : empty(a:1) ? {} : copy(a:1)\n  let name = get(options, 'as', fnamemodify(a:repo, ':t:s?\\.git$??'))\n  let g:plugs[name] = {'dir': g:plug_home . '/' . name . '/'}\n  call add(g:plugs_order, name)\n  if type(get(options, 'do')) == v:t_func\n    call add(s:hooks, function(options.do, [{'name': name, 'status': 'installed', 'force': 1}]))\n    let options.do = ':call plug#hook(' . (len(s:hooks) - 1) . ')'\n  endif\n  call v:lua.require'floe.imported'.plug(a:repo, options)\nendfunction\n\nfunction! plug#hook(index) abort\n  call s:hooks[a:index]()\nendfunction\n\nfunction! plug#load(...) abort\n  call v:lua.require'floe.imported'.plug_load(flattennew(a:000))\nendfunction\n\nfunction! plug#end() abort\nendfunction\n"
____exports.vimPlug = {
    name = "vim-plug",
    recognises = function(found) return anyCode(found, "plug#begin") end,
    packages = true,
    bring = function(found, into)
        into.files["autoload/plug.vim"] = {from = "init.vim", text = STAND_IN}
        bringPackages(found, into)
    end
}
return ____exports
