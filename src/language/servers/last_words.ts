// What a server wrote to its standard error as it ended. Neovim gives that only to its log.
import { gist } from "../tools/failures";

const [BYTES, SECONDS] = [65536, 2];
const ESCAPES: Record<string, string> = { n: "\n", r: "", t: " " };

const unquote = (text: string): string =>
  string.gsub(string.gsub(text, "\\0?27%[[%d;]*m", "")[0], "\\(.)", (letter: string) => ESCAPES[letter] ?? letter)[0];

export function of(program: string | undefined): string | undefined {
  const [file] = program === undefined ? [] : [io.open(vim.lsp.log.get_filename(), "rb")[0]];
  if (!file) return undefined;
  file.seek("set", math.max(0, (file.seek("end")[0] ?? 0) - BYTES));
  const tail = file.read(BYTES) ?? "";
  file.close();
  const since = os.date("%Y-%m-%d %H:%M:%S", os.time() - SECONDS);
  let output = "";
  for (const line of vim.split(tail, "\n")) {
    const [time, name, text] = string.match(line, '^%[ERROR%]%[(.-)%].-\t"rpc"\t"(.-)"\t"stderr"\t.(.*).$');
    if (
      text !== undefined &&
      (time as string) >= since &&
      vim.fs.basename(name as string) === vim.fs.basename(program as string)
    )
      output += unquote(text);
  }
  // Much of it may be the server's ordinary log.
  const [fatal] = string.match(`\n${output}`, "\n([^\n]*panic[^\n]*)");
  const [error] = string.match(`\n${output}`, "\n([%w.]*Error[%w %[%]_]*:[^\n]*)");
  const words = gist(fatal ?? error ?? string.match(output, "([^\n]*%S)%s*$")[0] ?? "");
  return words === "" ? undefined : words;
}
