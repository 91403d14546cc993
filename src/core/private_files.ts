// Keeps the text of files with secrets out of everything that Neovim writes beside the file itself.
import { freshGroup, listen } from "../base/events";
import { attempt } from "../base/problems";
import { matches } from "../base/text";

export function privatePatterns(): string[] {
  return [
    ".env",
    ".env.*",
    "*.env",
    ".envrc",
    "*.{pem,key,p12,pfx,ppk,gpg,age}",
    "id_{rsa,dsa,ecdsa,ed25519}*",
    ".{netrc,pgpass,npmrc,pypirc,git-credentials}",
    "*/.aws/credentials",
    "*/.gnupg/*",
    // The temporary files of pass, gopass, ansible-vault and kubectl.
    "/dev/shm/*",
    "*/{pass,passage}.?????????????/*",
    "*/gopass-*/*",
    "*/.ansible/tmp/*",
    "kubectl-edit-*",
    // Those of sudoedit.
    "/{var,usr,private/var}/tmp/*",
  ];
}

let compiled: { source: string; names: string[]; paths: string[] } | undefined;

/** As for an autocommand, a pattern with a `/` is held against the whole path, and any other against the name. */
function expressions(): { names: string[]; paths: string[] } {
  const patterns = Ice.private_files.filter((pattern) => typeof pattern === "string");
  const source = table.concat(patterns, "\n");
  if (compiled?.source === source) return compiled;
  const fresh = (compiled = { source, names: [] as string[], paths: [] as string[] });
  for (const pattern of patterns) {
    attempt(`Ice.private_files, ${pattern}`, () => {
      const expression = vim.fn.glob2regpat(matches(pattern, "^[~$]") ? vim.fs.normalize(pattern) : pattern);
      if (!matches(pattern, "/")) fresh.names.push(expression);
      // `secrets/*` can only mean a folder of that name, wherever it is.
      else fresh.paths.push(matches(pattern, "^[~$*/]") ? expression : string.gsub(expression, "^%^", "/")[0]);
    });
  }
  return fresh;
}

/** Whether a file, or what it links to, is one of `Ice.private_files`. */
export function isPrivate(file: string): boolean {
  const { names, paths } = expressions();
  const fits = (text: string, list: string[]): boolean =>
    list.length > 0 && vim.fn.match(text, `\\%#=1\\c${table.concat(list, "\\|")}`) >= 0;
  const test = (path: string): boolean => fits(vim.fs.basename(path), names) || fits(path, paths);
  const path = vim.fs.normalize(vim.fn.fnamemodify(file, ":p"), { expand_env: false });
  const real = vim.uv.fs_realpath(path) ?? path;
  return file !== "" && (test(path) || (real !== path && test(real)));
}

function shield(buffer: number): void {
  const options = vim.bo[buffer] as vim.BufferOptions;
  (vim.b[buffer] as vim.Variables).floe_private = true;
  [options.undofile, options.swapfile] = [false, false];
}

function beforeWrite({ buf, match }: vim.AutocmdEvent): void {
  if (!isPrivate(match)) return;
  if (isPrivate(vim.api.nvim_buf_get_name(buf))) shield(buf);
  // One from before the file was private still has its old texts.
  vim.uv.fs_unlink(vim.fn.undofile(match));
  const { backupskip } = vim.o;
  if (backupskip === "*") return;
  vim.o.backupskip = "*";
  vim.schedule(() => (vim.o.backupskip = backupskip));
}

/** Registers move on with each deletion, so none is saved once such text has been in one. */
function forgetRegisters(): void {
  if (vim.b.floe_private !== true || vim.o.shada === "" || vim.startswith(vim.o.shada, "<0,")) return;
  vim.o.shada = `<0,${vim.o.shada}`;
}

export function watchPrivateFiles(): void {
  const group = freshGroup("private_files");
  listen(group, ["BufReadPre", "BufNewFile", "BufFilePost"], ({ buf, match }) => isPrivate(match) && shield(buf));
  listen(group, ["BufWritePre", "FileWritePre", "FileAppendPre"], beforeWrite);
  listen(group, "TextYankPost", forgetRegisters);
}
