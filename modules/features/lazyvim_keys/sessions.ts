// A session is saved on every quit, and restored only by a key. So these work while the module `sessions` is off too.
import { Bind, bind, plan, tables } from "../../../src/api";

type Action = "restore" | "restoreLast" | "pick" | "stop";

function act(action: Action): void {
  const exports = plan().allModules.sessions?.module.exports as Record<Action, (this: void) => void> | undefined;
  exports?.[action]();
}

function isWanted(): boolean {
  const { sessions } = Ice.modules;
  return tables.isTable(sessions) && sessions.enabled !== false && Ice.roles.sessions !== false;
}

export function binds(): Bind[] {
  const key = (lhs: string, action: Action, name: string): Bind => bind(`<leader>q${lhs}`, () => act(action), name);
  if (!isWanted()) return [];
  return [
    key("s", "restore", "Restore this project's session"),
    key("S", "pick", "Pick a session"),
    key("l", "restoreLast", "Restore the last session"),
    key("d", "stop", "Do not save this session"),
  ];
}
