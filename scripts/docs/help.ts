// Turns the manual's Markdown into one Vim help file, with its tags.

const WIDTH = 78;

const slug = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\(.*\)/, "")
    .replace(/[^a-z0-9_]+/g, "-")
    .replace(/^-|-$/g, "");

function wrap(text: string, first = "", rest = first): string[] {
  const lines = [first];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const line = lines[lines.length - 1];
    const fresh = line === first || line === rest;
    if (fresh || line.length + 1 + word.length <= WIDTH) lines[lines.length - 1] += fresh ? word : ` ${word}`;
    else lines.push(rest + word);
  }
  return lines;
}

function inline(text: string): string {
  return text
    .replace(/!\[[^\]]*\]\([^)]*\)/g, "")
    .replace(/\[[^\]]*\]\((?:docs\/)?([\w-]+)\.md[^)]*\)/g, "|floe-$1|")
    .replace(/\[([^\]]*)\]\([^)]*\)/g, "$1")
    .replace(/(^|\s)\*\*([^*]+)\*\*/g, "$1$2");
}

/** Help files are too narrow for tables, so each row becomes an entry. */
function entries(rows: string[]): string[] {
  const [heads, , ...body] = rows.map((row) =>
    row
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => inline(cell.trim().replaceAll("\\|", "|"))),
  );
  return body.flatMap(([name, ...cells]) => [
    name,
    ...cells.flatMap((cell, index) =>
      cell === ""
        ? []
        : wrap(heads.length > 2 ? `${heads[index + 1]}: ${cell}` : cell, "    ", heads.length > 2 ? "      " : "    "),
    ),
  ]);
}

const titled = (title: string, tag: string): string => `${title} ${`*${tag}*`.padStart(WIDTH - title.length - 1)}`;

function convert(name: string, markdown: string, tags: Set<string>): string[] {
  const out: string[] = [];
  for (const [block] of markdown.replace(/<!--.*?-->/gs, "").matchAll(/^```[^]*?^```$|^#.*$|(?:^(?!```|#).+\n?)+/gm)) {
    const lines = block.trimEnd().split("\n");
    const heading = /^(#+) (.*)/.exec(block);
    if (block.startsWith("```")) {
      out.push(`>${lines[0].slice(3)}`, ...lines.slice(1, -1).map((line) => line && `    ${line}`), "<");
    } else if (heading) {
      let tag = heading[1] === "#" ? `floe-${name}` : `floe-${name}-${slug(heading[2])}`;
      while (tags.has(tag)) tag += "+";
      tags.add(tag);
      out.push((heading[1] === "#" ? "=" : "-").repeat(WIDTH), titled(heading[2].replaceAll("`", ""), tag));
    } else if (block.startsWith("|")) {
      out.push(...entries(lines));
    } else {
      for (const item of block.split(/\n(?=\s*(?:-|\d+\.) )/)) {
        const [, mark = "", text] = /^\s*((?:-|\d+\.) )?([^]*)/.exec(item) as RegExpExecArray;
        out.push(...wrap(inline(text), mark, " ".repeat(mark.length)));
      }
    }
    out.push("");
  }
  return out;
}

/** `pages` has each page's name and Markdown, in reading order. */
export function helpFiles(pages: [name: string, markdown: string][]): Map<string, string> {
  const tags = new Set(["floe", "floe.txt"]);
  const contents = pages.map(
    ([name, markdown]) => `  ${(/^# (.*)/m.exec(markdown)?.[1] ?? name).padEnd(48)}|floe-${name}|`,
  );
  const body = pages.flatMap(([name, markdown]) => convert(name, markdown, tags));
  const text = [
    titled("*floe.txt*  A modular Neovim distribution", "floe"),
    "",
    "Generated from docs/ by `npm run docs`.",
    "",
    ...contents,
    "",
    ...body,
    " vim:tw=78:ts=8:ft=help:norl:",
    "",
  ];
  return new Map([
    ["doc/floe.txt", text.join("\n")],
    [
      "doc/tags",
      [...tags]
        .sort()
        .map((tag) => `${tag}\tfloe.txt\t/*${tag}*\n`)
        .join(""),
    ],
  ]);
}
