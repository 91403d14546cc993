import { autocmd, defineModule } from "../../../src/api";
import defer * as methods from "./switcher";

const module = defineModule({
  description: "Switches to Latin input on leaving Insert mode, and back on entering it",
  optional: true,
  settings: {
    /** A command that prints the input method, and sets it when given its name. Empty: fcitx5-remote, ibus, macism or im-select. */
    command: [] as string[],
    /** The input method for Normal mode. Empty: the US layout of the program that was found. */
    latin: "",
  },
  autocmds: [
    autocmd("InsertLeave", (): void => methods.want(false, module.settings)),
    autocmd("InsertEnter", (): void => methods.want(true, module.settings)),
  ],
});

export default module;
