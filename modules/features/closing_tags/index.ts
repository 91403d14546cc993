import { bind, Bind, defineModule } from "../../../src/api";
import defer * as tags from "./tags";

const module = defineModule({
  description: "Adds the closing tag as you finish an opening one, in markup and JSX",
  settings: {
    /** The filetypes in which it does. */
    filetypes: [
      "html",
      "xml",
      "svg",
      "vue",
      "svelte",
      "astro",
      "htmldjango",
      "htmlangular",
      "eruby",
      "heex",
      "javascript",
      "javascriptreact",
      "typescriptreact",
    ],
  },
  binds: (): Bind =>
    bind(">", () => tags.close(), "Close the tag", {
      mode: "i",
      ft: module.settings.filetypes,
      passthrough: true,
      yields: true,
    }),
});

export default module;
