declare namespace vim.ui {
  function input(
    options: { prompt: string; default?: string; completion?: string },
    done: (text?: string) => void,
  ): void;
  function select<T>(
    items: T[],
    options: { prompt?: string; format_item?: (this: void, item: T) => string },
    done: (item?: T) => void,
  ): void;
}
