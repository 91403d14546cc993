// Gets the servers and formatters that npm does not have.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { provide } from "../../scripts/environment.ts";

const PACKAGES =
  `clangd clang-format gopls golang-go golang-golang-x-tools delve rust-analyzer rustc cargo rustfmt rust-src
  rust-clippy lldb texlab shfmt black ruff python3-debugpy python3-pytest fish perlnavigator ruby-ruby-lsp
  fortran-language-server debian-lsp`.split(/\s+/);

export default function setup(project) {
  // Named after its packages, so that a longer list is not taken for the one that is there.
  const name = `language-servers-${createHash("sha256").update(PACKAGES.join()).digest("hex").slice(0, 8)}`;
  const prefix = provide("debian", name, ...PACKAGES);
  // LLVM's libraries look for the ones that they need in ../lib, and nowhere else in the prefix.
  const libraries = readdirSync(join(prefix, "usr/lib")).find((name) => name.includes("-linux-"));
  if (!existsSync(join(prefix, "usr/lib/lib"))) symlinkSync(libraries, join(prefix, "usr/lib/lib"));
  project.provide("serverPrefix", prefix);
  project.provide("strace", join(provide("debian", "strace", "strace"), "usr/bin/strace"));
  project.provide("cmakePrefix", provide("debian", "cmake", "cmake", "make"));
}
