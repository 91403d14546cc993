// What answers in under a minute, for use while editing: no installs, no updates and no real servers.
import { defineConfig } from "vitest/config";
import whole from "../vitest.config.ts";

export default defineConfig({
  test: {
    ...whole.test,
    include: [
      "tests/{check,config,resolve}/*.test.ts",
      "tests/apply/{caches,keys}.test.ts",
      "tests/base/patches.test.ts",
      "tests/lifecycle/startup.test.ts",
      "tests/scripts/{api,defer}.test.ts",
      "tests/manager/loading.test.ts",
      "tests/trust/{private_files,project_file}.test.ts",
    ],
  },
});
