import { defineModule } from "../../../src/api";
import defer * as commands from "./commands";

export default defineModule({
  description: "Inside VS Code, Floe's keys call VS Code's commands",
  hosts: ["vscode"],
  overrides: true,
  binds: () => commands.binds(),
  setup: () => commands.nameParsers(),
});
