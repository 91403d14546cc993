import { readdirSync } from "node:fs";
import { hostname, userInfo } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Home, upstream, upstreamMirror } from "../support/home.ts";

const PLANTED = `Ice.mirror = "https://zelda:glpat-Xy7Zq81@git.hyrule.invalid/{owner}/{repo}?token=Qw3rty99"
Ice.format_on_save = "open the window"
Ice.modules.triforce = { config = function() error("bad key sk-ant-Ab12Cd34 at test.local.server, 10.20.30.40") end }
Ice.modules.second = { config = function() error(vim.env.SERVICE_KEY .. " password=window 90210731 пароль") end }
Ice.modules.third = { config = function() error("for " .. vim.fn.hostname() .. " " .. vim.uv.os_get_passwd().username) end }
Ice.modules.fourth = { config = function() error(Ice.mirror .. " C:\\\\Users\\\\window\\nthe second line") end }
Ice.modules.python.enabled = true
Ice.plugins.ganon = { dir = "~/Kakariko Village/ganon" }
Ice.modules.pyton.enabled = true
Ice.modules.typescript.enabled = true
`;
const SECRETS =
  /zelda|glpat|Xy7Zq81|hyrule|Qw3rty99|window|triforce|sk-ant|Ab12Cd34|local\.server|20\.30|Zm9vYmFy|90210731|пароль|Users|second line|ganon|kakariko|village|ocarina|hunter|rupee|epona/i;

function plantedHome() {
  const home = new Home({ name: "zelda", custom: PLANTED, env: { SERVICE_KEY: "Zm9vYmFy+/==" } });
  home.custom("plugins/ocarina.lua", `return { "hunter two\n}`);
  home.program("black", `echo "no licence rupee-500 in $HOME" >&2; exit 1`);
  home.commit("epona", { ".floe.lua": "return 1" });
  return home;
}

function expectPublic(home, text) {
  expect(text).not.toMatch(SECRETS);
  expect(text).not.toContain(home.base);
  for (const name of [hostname(), userInfo().username]) expect(text.split(/[\s/:,]+/)).not.toContain(name);
}

test("report has versions, modules, problems and warnings, and none of the planted secrets", () => {
  const home = plantedHome();
  const floe = (verb) => home.run(join(home.config, "bin/floe"), [verb], { cwd: join(home.project, "epona") });
  const whole = floe("doctor").stdout;
  for (const secret of ["glpat", "sk-ant", "Zm9vYmFy", "open the window", "Kakariko", "hunter", "rupee", "epona"])
    expect(whole).toContain(secret);
  const { status, stdout } = floe("report");
  expect(status).toBe(0);
  expectPublic(home, stdout);
  expect(stdout).toMatch(/^Versions\n {2}Floe \d.*\n {2}Neovim 0\.\d+\.\d+, git \d[\d.]+, \w+ on /);
  expect(stdout).toMatch(/^Modules\n.* python .*\n {2}of your own: 4$/m);
  expect(stdout).toMatch(/lua\/custom\/init\.lua:2: Ice\.format_on_save must be .*, not .*"…"/);
  expect(stdout).toContain("lua/custom/init.lua:9: Ice.modules.… does not exist; did you mean python?");
  expect(stdout).toContain("lua/custom/plugins/….lua:1: unfinished string near '…'");
  expect(stdout).toContain("Plugins: telescope.nvim is not installed, which the module picker needs");
  expect(stdout).toContain("Programs: pyright-langserver is missing, so pyright cannot start");
  expect(stdout).toContain("Trust: held back in …");
});

test(":Floe report shows the same in a panel, without the open file or the address of a failed install", async () => {
  const home = plantedHome();
  delete home.env.FLOE_OFFLINE;
  home.env.FLOE_MIRROR = "file:///nonesuch/glpat-Xy7Zq81/{repo}";
  const editor = await home.open([home.write("rupee.txt", "hunter two")]);
  await expect.poll(async () => (await editor.notices()).join()).toContain("glpat");
  await editor.command("Floe report");
  const text = (await editor.lines()).join("\n");
  expect(text).toContain("downloads: through a mirror");
  expect(text).toContain("telescope.nvim is not installed, which the module picker needs: fatal");
  expectPublic(home, text);
});

upstream("the report's command starts the same modules with none of the user's files or data", () => {
  const custom = `Ice.manager = "pack"; Ice.modules.sessions.enabled = true; Ice.modules.tree.enabled = false
    Ice.modules.jump = false; vim.g.mine = true`;
  const home = new Home({ custom, mirror: upstreamMirror });
  const temporary = join(home.base, "temporary");
  home.env.TMPDIR = temporary;
  home.run("mkdir", [temporary]);
  home.program("floe", `exec "${home.config}/bin/floe" "$@"`);
  home.program("apt-get", "exit 1");
  const report = home.floe("report").stdout;
  const command = report.trim().split("\n").at(-1).trim();
  expect(command).toBe("floe try --fresh +sessions -jump -tree --manager pack");
  const probe = home.write(
    "probe.lua",
    `local names = vim.tbl_map(function(each) return each.name end, require("floe").plan().modules)
    vim.fn.writefile({ table.concat(names, " "), tostring(vim.g.mine) }, "seen")`,
  );
  const { status, stdout } = home.run("sh", ["-c", `${command} -- -S "${probe}"`]);
  expect(stdout).toContain("Manager: pack");
  expect(stdout).toMatch(/^telescope\.nvim +floe /m);
  expect(status).toBe(0);
  expect(home.read("seen")).toBe(`${/^Modules\n +(.*)/m.exec(report)[1]}\nnil\n`);
  expect(home.exists(home.pluginRoot)).toBe(false);
  expect(readdirSync(temporary, { recursive: true }).filter((path) => path.includes("floe/"))).toEqual([]);
});

test("try --fresh refuses a word that is no switch, and fails on a module that does not exist", () => {
  const home = new Home();
  expect(home.floe("try", "--fresh", "a.txt")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("after --"),
  });
  expect(home.floe("try", "--fresh", "+pyton")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("did you mean python?"),
  });
});
