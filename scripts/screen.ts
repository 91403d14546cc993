export interface Style {
  foreground?: number;
  background?: number;
  bold?: boolean;
  italic?: boolean;
  reverse?: boolean;
}

export type Cell = Style & { text: string };
type Run = [text: string, style?: number, repeat?: number];

/** The grid that Neovim draws for an attached UI. Its methods in snake case are Neovim's redraw events. */
export class Screen {
  rows: [text: string, style: number][][] = [];
  styles = new Map<number, Style>();
  colours: Style = {};
  /** What had been drawn at each flush, if `record` is set. */
  frames: { text: string; cells: Cell[][] }[] = [];
  record = false;
  onFlush?: () => void;

  apply(batches: [string, ...unknown[][]][]): void {
    const handlers = this as unknown as Record<string, ((...args: unknown[]) => void) | undefined>;
    for (const [name, ...calls] of batches) {
      for (const args of calls) handlers[name]?.(...args);
    }
  }

  grid_resize(_grid: number, width: number, height: number): void {
    this.rows = Array.from({ length: height }, () => Array.from({ length: width }, () => [" ", 0]));
  }

  grid_clear(): void {
    for (const row of this.rows) row.fill([" ", 0]);
  }

  grid_line(_grid: number, row: number, column: number, runs: Run[]): void {
    let style = 0;
    for (const [text, id, repeat = 1] of runs) {
      style = id ?? style;
      // On a tiny screen Neovim may draw past the edge.
      const end = Math.min(column + repeat, this.rows[row]?.length ?? 0);
      for (; column < end; column++) this.rows[row][column] = [text, style];
    }
  }

  grid_scroll(_grid: number, top: number, bottom: number, left: number, right: number, rows: number): void {
    const before = this.rows.map((row) => [...row]);
    for (let row = top; row < bottom; row++) {
      if (row + rows < top || row + rows >= bottom) continue;
      for (let column = left; column < right; column++) this.rows[row][column] = before[row + rows][column];
    }
  }

  hl_attr_define(id: number, style: Style): void {
    this.styles.set(id, style);
  }

  default_colors_set(foreground: number, background: number): void {
    this.colours = { foreground, background };
  }

  flush(): void {
    if (this.record) this.frames.push({ text: this.text(), cells: this.cells() });
    this.onFlush?.();
  }

  text(): string {
    const line = (row: [string, number][]): string => row.map(([text]) => text).join("");
    return this.rows.map((row) => line(row).trimEnd()).join("\n");
  }

  /** Every cell with its colours. */
  cells(): Cell[][] {
    return this.rows.map((row) => row.map(([text, id]) => ({ text, ...this.colours, ...this.styles.get(id) })));
  }
}
