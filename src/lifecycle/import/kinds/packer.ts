// A config on packer. Its `use` lines stay as they are, and Floe answers `require("packer")`.
import { anyCode, Kind } from "../kind";
import { bringPackages } from "./plain";

export const packer: Kind = {
  name: "packer",
  recognises: (found) => anyCode(found, "require[%s(,]*[\"']packer[\"']"),
  packages: true,
  bring: bringPackages,
};
