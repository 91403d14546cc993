declare namespace vim.ui {
  function input(
    options: { prompt: string; default?: string; completion?: string },
    done: (text?: string) => void,
  ): void;
  function open(target: string): void;
  let select: <T>(
    this: void,
    items: T[],
    options: { prompt?: string; kind?: string; format_item?: (this: void, item: T) => string },
    done: (this: void, item?: T, index?: number) => void,
  ) => void;
}
