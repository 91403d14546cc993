// Gets the servers and formatters that npm does not have.
import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { provide } from "../../scripts/environment.ts";

const PACKAGES = "clangd clang-format gopls golang-go rust-analyzer rustc cargo rustfmt rust-src texlab shfmt black";

export default function setup(project) {
  const prefix = provide("debian", "language-servers", ...PACKAGES.split(" "));
  // LLVM's libraries look for the ones that they need in ../lib, and nowhere else in the prefix.
  const libraries = readdirSync(join(prefix, "usr/lib")).find((name) => name.includes("-linux-"));
  if (!existsSync(join(prefix, "usr/lib/lib"))) symlinkSync(libraries, join(prefix, "usr/lib/lib"));
  project.provide("serverPrefix", prefix);
}
