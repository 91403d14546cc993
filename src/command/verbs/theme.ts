import { usableThemes } from "../../apply/theme";
import { chooseTheme, pickTheme } from "../../ui/theme_picker";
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
    chooseTheme(key);
    if (call.shell) call.print(`the theme is now ${key}`);
  },
});
