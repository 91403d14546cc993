import { chooseTheme, pickTheme, usableThemes } from "../../ui/theme_picker";
import { defineVerb } from "../verb";

export default defineVerb({
  usage: "[theme]",
  summary: "Pick a theme, and remember it",
  args: [0, 1],
  complete: usableThemes,
  run(call) {
    const [key] = call.args;
    if (key !== undefined) chooseTheme(key);
    else if (call.shell) for (const theme of usableThemes()) call.print(theme);
    else pickTheme();
  },
});
