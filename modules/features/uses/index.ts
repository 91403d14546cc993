import { autocmd, bind, defineModule } from "../../../src/api";
import defer * as marks from "./marks";

const isOn = (): boolean => module.settings.highlight;

function toggle(): void {
  module.settings.highlight = !isOn();
  if (isOn()) marks.show();
  else marks.clear();
}

const module = defineModule({
  description: "Marks the other uses of the symbol under the cursor, and jumps between them",
  settings: {
    /** Mark them when the cursor rests. The jumps work either way. */
    highlight: true,
  },
  exports: { jump: (steps: number) => marks.jump(steps), toggle, isOn },
  binds: () => [
    bind("]u", () => marks.jump(math.max(1, vim.v.count)), "Next use of this symbol", { yields: true }),
    bind("[u", () => marks.jump(-math.max(1, vim.v.count)), "Previous use of this symbol", { yields: true }),
    bind("<leader>ux", toggle, "Toggle marks on a symbol's uses", { state: isOn, yields: true }),
  ],
  autocmds: [autocmd("CursorHold", (): unknown => isOn() && vim.bo.buftype === "" && marks.show())],
});

export default module;
