// A config for IceNvim: its lua/custom works as it is.
import { matches } from "../../../base/text";
import type { Kind } from "../kind";

export const icenvim: Kind = {
  name: "IceNvim",
  recognises: ({ lua }) =>
    ["init.lua", "lua/custom/init.lua"].some((file) => matches(lua[file]?.code ?? "", "%f[%w_]Ice%s*[.=]")),
  only: "lua/custom",
  bring: (_, into) => void into.modules.push("icenvim_keys"),
};
