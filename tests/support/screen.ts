/** The grid that Neovim draws for an attached UI. */
export class Screen {
  rows = [];
  styles = new Map();
  colours = {};
  /** What had been drawn at each flush, if `record` is set. */
  frames = [];
  record = false;

  apply(batches) {
    for (const [name, ...calls] of batches) {
      for (const args of calls) this[name]?.(...args);
    }
  }

  grid_resize(_grid, width, height) {
    this.rows = Array.from({ length: height }, () => Array.from({ length: width }, () => [" ", 0]));
  }

  grid_clear() {
    for (const row of this.rows) row.fill([" ", 0]);
  }

  grid_line(_grid, row, column, cells) {
    let style = 0;
    for (const [text, id, repeat = 1] of cells) {
      style = id ?? style;
      for (let index = 0; index < repeat; index++) this.rows[row][column++] = [text, style];
    }
  }

  grid_scroll(_grid, top, bottom, left, right, rows) {
    const before = this.rows.map((row) => [...row]);
    for (let row = top; row < bottom; row++) {
      if (row + rows < top || row + rows >= bottom) continue;
      for (let column = left; column < right; column++) this.rows[row][column] = before[row + rows][column];
    }
  }

  hl_attr_define(id, style) {
    this.styles.set(id, style);
  }

  default_colors_set(foreground, background) {
    this.colours = { foreground, background };
  }

  flush() {
    if (this.record) this.frames.push({ text: this.text(), cells: this.cells() });
  }

  text() {
    return this.rows
      .map((row) =>
        row
          .map(([text]) => text)
          .join("")
          .trimEnd(),
      )
      .join("\n");
  }

  /** Every cell with its colours. */
  cells() {
    return this.rows.map((row) => row.map(([text, id]) => ({ text, ...this.colours, ...this.styles.get(id) })));
  }
}
