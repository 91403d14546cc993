import { autocmd, Bind, bind, defineModule, tables } from "../../../src/api";
import defer * as projects from "./projects";

function binds(): Bind[] {
  const rows = [bind("<leader>fp", () => projects.pick(), "Projects", { within: "main", yields: true })];
  const { sessions } = Ice.modules;
  // While it is on, it has these keys itself.
  if (!tables.isTable(sessions) || sessions.enabled !== undefined || Ice.roles.sessions !== undefined) return rows;
  const keys = [
    bind("s", () => projects.sessions()?.save(), "Save this project's session"),
    bind("r", () => projects.sessions()?.restore(), "Restore this project's session"),
    bind("p", () => projects.sessions()?.pick(), "Pick a session"),
    bind("d", () => projects.sessions()?.forget(), "Delete this project's session"),
  ];
  return [...rows, bind("<leader>s", keys, "+session", { yields: true })];
}

export default defineModule({
  description: "A picker of your projects, and each one's session: saved when you quit, and restored by key",
  exports: { pick: () => projects.pick() },
  binds,
  autocmds: [autocmd("VimLeavePre", () => projects.keep())],
});
