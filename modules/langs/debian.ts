import { defineLanguage } from "../../src/api";

export default defineLanguage({
  description: "Debian packaging",
  filetypes: ["debcontrol", "debcopyright", "debchangelog"],
  lsp: {
    "debian-lsp": {
      cmd: ["debian-lsp"],
      roots: ["debian"],
      package: false,
      replaceable: true,
      reads: [],
      evidence: "src/: it asks dpkg, apt-cache, dh_assistant and git ls-files fixed questions, and builds nothing.",
    },
  },
  exports: {
    essentials: {
      // git ls-files would run a monitor that the repository's config names.
      "debian-lsp": {
        cmd_env: { GIT_CONFIG_COUNT: "1", GIT_CONFIG_KEY_0: "core.fsmonitor", GIT_CONFIG_VALUE_0: "false" },
      },
    },
  },
});
