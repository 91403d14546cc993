declare namespace vim.filetype {
  type Detector = string | ((this: void, path: string) => string | undefined);

  function match(file: { filename: string }): string | undefined;
  function add(rules: { extension?: Record<string, Detector>; pattern?: Record<string, Detector> }): void;
}
