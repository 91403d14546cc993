import { bind, defineModule, MenuItem } from "../../../src/api";
import defer * as menu from "./items";

const module = defineModule({
  description: "A menu of actions at the cursor",
  settings: {
    /** Items of your own, each `{ label, action, key? }`; the action is a command or a function. */
    items: [] as MenuItem[],
  },
  binds: bind("<leader>m", (): void => menu.open(module.settings.items), "Actions at the cursor", { within: "file" }),
});

export default module;
