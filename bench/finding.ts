// The picker, in a tree of many files, against ripgrep piped to fzf.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { provide } from "../scripts/environment.ts";
import { Session, Setup, sleep, write } from "../scripts/session.ts";
import { memoryOf, Sample, waitsAfter } from "./measures.ts";
import { amount, fewer, medians, ratio, table, values } from "./report.ts";

const WORDS = `account adapter buffer cache client config core event format graph handler index layout model network
  parser query render router schema server session storage stream token util view widget worker`.split(/\s+/);
const [QUERY, WANTED] = ["needlereport", "src/view/deep/needle_report.txt"];

function plant(tree: string, files: number): void {
  let seed = 18;
  const word = (): string => WORDS[(seed = (seed * 48271) % 2147483647) % WORDS.length];
  for (let folder = 0; folder * 50 < files; folder++) {
    const path = join(tree, "src", word(), `${word()}_${word()}`, `${word()}${folder}`);
    for (let file = 0; file < 50; file++)
      write(join(path, `${word()}_${word()}${file}.txt`), `the ${word()} of a ${word()}\n`);
  }
  write(join(tree, WANTED), "what was looked for\n");
  write(join(tree, "start.txt"), "a small file\n");
}

/** `<leader>ff` for files, and Floe's `<leader>fg` or LazyVim's `<leader>/` for grep. */
async function pick(setup: Setup, tree: string): Promise<Sample> {
  const session = new Session(setup, tree, ["start.txt"]);
  await session.shows("a small file");
  await sleep(1000);
  const before = memoryOf(session);
  let start = performance.now();
  const listed = (await session.type(" ff", /[a-z]\d+\.txt/)) - start;
  await session.shows(new RegExp(`/ ?${Math.ceil(Number(values.files) / 50) * 50 + 2}`));
  await sleep(300);
  start = performance.now();
  const found = (await session.type(QUERY, "what was looked for")) - start;
  const memory = memoryOf(session) - before;
  await session.client.input("<C-c>");
  await sleep(200);
  await session.type((await session.lua("return Ice ~= nil")) ? " fg" : " /", /Grep/);
  await sleep(200);
  const grep = Math.max(...(await waitsAfter(session, "the token of", 120)));
  await session.quit();
  return { listed, found, memory, grep };
}

export async function finding(base: string, setups: Setup[]): Promise<void> {
  const [tree, tools] = [join(base, "tree"), join(provide("debian", "bench", "ripgrep", "fzf"), "usr/bin")];
  plant(tree, Number(values.files));
  const pipe: Setup = { name: "rg --files, piped to fzf -f", env: { PATH: `${tools}:/usr/bin:/bin` } };
  const bin = join(base, "rg");
  write(join(bin, "none"), "");
  execFileSync("ln", ["-s", join(tools, "rg"), bin]);
  const all = [pipe, ...setups.map((setup) => ({ ...setup, env: { ...setup.env, PATH: `${bin}:${setup.env.PATH}` } }))];
  function piped(): Promise<Sample> {
    const start = performance.now();
    execFileSync("/bin/sh", ["-c", `rg --files </dev/null | fzf -f ${QUERY}`], { cwd: tree, env: pipe.env });
    return Promise.resolve({ listed: performance.now() - start, found: performance.now() - start });
  }
  const found = await medians(all, (setup) => (setup === pipe ? piped() : pick(setup, tree)), fewer);
  const heads = [
    "first opening, until listed",
    "12 letters, until previewed",
    "memory added",
    "longest wait in live grep",
  ];
  table(`${values.files} files`, heads, all, (index) => [
    ratio(found[index].listed, found[0].listed),
    ratio(found[index].found, found[0].found),
    amount(found[index].memory, "MB"),
    amount(found[index].grep),
  ]);
}
