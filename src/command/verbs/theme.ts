import { state } from "../../state";
import { chooseTheme, pickTheme, usableThemes } from "../../ui/theme_picker";
import { defineVerb } from "../verb";

export default defineVerb({
  usage: "[theme]",
  summary: "Pick a theme, and remember it",
  args: [0, 1],
  complete: usableThemes,
  run(call) {
    const [key] = call.args;
    if (key === undefined) {
      if (!call.shell) return pickTheme();
      for (const theme of usableThemes()) call.print(theme);
      return;
    }
    if (!state.plan.colorschemes[key])
      error(`there is no theme ${key}; there are ${table.concat(usableThemes(), ", ")}`, 0);
    chooseTheme(key);
    if (call.shell) call.print(`the theme is now ${key}`);
  },
});
