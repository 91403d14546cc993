// Installs one repository with vim.pack, in a Neovim of its own whose folders are a staging area:
// vim.pack.add blocks while it clones, and writes a lock file into the config folder.
// It runs as `nvim -l worker.lua <job as JSON>`, so it imports nothing.

export interface Job {
  src: string;
  name: string;
  /** A commit, tag or branch. */
  revision?: string;

  /** The user's own XDG variables, under which git finds their settings. */
  environment: Record<string, string | false>;
}

const job = vim.json.decode((_G as unknown as { arg: string[] }).arg[0] as string) as Job;

// The patch "Neovim: environ", of base/patches.ts.
const { environ } = vim.fn;
(vim.fn as { environ: unknown }).environ = () => {
  const variables = environ() as Record<string, string | undefined>;
  for (const [name, value] of pairs(job.environment)) variables[name] = value === false ? undefined : value;
  return variables;
};

const [ok, message] = pcall(() => {
  vim.pack.add([{ src: job.src, name: job.name, version: job.revision }], { confirm: false, load: () => undefined });
});
if (!ok) io.stdout.write(tostring(message));
os.exit(ok ? 0 : 1);
