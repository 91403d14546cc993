// Captures the running editor into docs/images, as SVG. It needs the plugins from `npm run plugins`.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./environment.ts";
import type { Cell } from "./screen.ts";
import { commitAll, floeHome, Session, sleep, write } from "./session.ts";

const [WIDTH, HEIGHT, MARGIN] = [9, 19, 12];

const colour = (value = 0): string => `#${value.toString(16).padStart(6, "0")}`;
const escaped = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const paper = (cell: Cell): string => colour(cell.reverse ? cell.foreground : cell.background);
const ink = (cell: Cell): string =>
  `fill="${colour(cell.reverse ? cell.background : cell.foreground)}"${cell.bold ? ' font-weight="bold"' : ""}${cell.italic ? ' font-style="italic"' : ""}`;

/** Stretches of a row over which `look` is the same, as [look, first column, cells]. */
function stretches(row: Cell[], look: (cell: Cell) => string): [string, number, Cell[]][] {
  const found: [string, number, Cell[]][] = [];
  for (const [column, cell] of row.entries()) {
    const last = found.at(-1);
    if (last?.[0] === look(cell)) last[2].push(cell);
    else found.push([look(cell), column, [cell]]);
  }
  return found;
}

function svg(cells: Cell[][], background: number | undefined): string {
  const [papers, texts]: string[][] = [[], []];
  for (const [line, row] of cells.entries()) {
    const [top, left] = [MARGIN + line * HEIGHT, (column: number) => MARGIN + column * WIDTH];
    for (const [fill, column, { length }] of stretches(row, paper)) {
      if (fill !== colour(background))
        papers.push(
          `<rect x="${left(column)}" y="${top}" width="${length * WIDTH}" height="${HEIGHT}" fill="${fill}"/>`,
        );
    }
    // Each letter is placed, so that the grid holds whichever font the reader has.
    for (const [style, column, run] of stretches(row, (cell) => (cell.text === " " ? "" : ink(cell)))) {
      const places = run.map((_, index) => left(column + index)).join(" ");
      if (style !== "")
        texts.push(
          `<text x="${places}" y="${top + 14}" ${style}>${escaped(run.map(({ text }) => text).join(""))}</text>`,
        );
    }
  }
  const size = `width="${cells[0].length * WIDTH + 2 * MARGIN}" height="${cells.length * HEIGHT + 2 * MARGIN}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15">
<rect ${size} rx="8" fill="${colour(background)}"/>
<g shape-rendering="crispEdges">${papers.join("\n")}</g>
${texts.join("\n")}
</svg>\n`;
}

const PROGRAM = `from dataclasses import dataclass


@dataclass
class Floe:
    name: str
    area: float
    thickness: float

    def volume(self) -> float:
        return self.area * self.thickness


def largest(floes: list[Floe]) -> Floe:
    # TODO: what if there are none?
    return max(floes, key=Floe.volume)
`;

const base = mkdtempSync(join(tmpdir(), "floe-pictures-"));
try {
  // Few readers have a Nerd Font in their browser.
  const setup = floeHome(
    base,
    "pictures",
    `Ice.icons = false
    Ice.lsp.pyright.enabled = true
    Ice.modules.python.parsers = nil
    Ice.plugins["blink-cmp"].opts.completion.documentation.auto_show = false`,
  );
  setup.env.PATH = `${join(root, "node_modules/.bin")}:${process.env.PATH}`;
  const project = join(base, "arctic");
  const files = {
    "ice/floes.py": PROGRAM,
    "ice/drift.py": "SPEED = 0.4\n",
    "tests/test_floes.py": "",
    "pyproject.toml": "",
    "README.md": "# Arctic\n",
  };
  for (const [path, text] of Object.entries(files)) write(join(project, path), text);
  commitAll(project);

  const session = new Session(setup, project, ["ice/floes.py", "ice/drift.py"], [120, 35]);
  const capture = async (name: string): Promise<void> => {
    await sleep(1500);
    write(join(root, "docs/images", `${name}.svg`), svg(session.screen.cells(), session.screen.colours.background));
  };
  await session.shows("largest");
  await sleep(1000);
  await session.type(" e", "pyproject");
  await session.type(
    "<C-w>pGo<Esc>o<Esc>olargest(flos)<Esc>o<Esc>olargest([]).area<Esc>:write<CR>:echo<CR>",
    "not defined",
  );
  // Entering Insert mode changes no text, so the diagnostic stays while the menu opens.
  await sleep(1500);
  await session.type("bi", "INSERT");
  await sleep(1000);
  await session.type("<A-.>", "thickness ");
  await sleep(1000);
  await session.shows("not defined");
  await capture("editor");
  await session.type("<Esc>", "NORMAL");
  await sleep(300);
  await session.type(" e", /^(?![^]*pyproject)/);
  await session.type(" ffpy flo", "Find Files");
  await capture("picker");
  await session.quit();
} finally {
  rmSync(base, { recursive: true, force: true });
}
