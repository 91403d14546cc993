import { always, patch, texts } from "../../../src/api";

type Search = (this: void, typed: string, plain: boolean, options: object) => object;

/** hop takes every letter that is not English for a capital, and so matches its case. */
export function mendSmartCase(): void {
  const name = "regex_by_case_searching";
  patch<Record<typeof name, Search>>(
    "hop: regex_by_case_searching",
    "hop.jump_regex",
    name,
    (search) =>
      (typed, ...rest) => {
        if (!vim.o.smartcase || texts.isAscii(typed) || texts.lower(typed) !== typed) return search(typed, ...rest);
        vim.o.smartcase = false;
        return always(
          () => (vim.o.smartcase = true),
          () => search(typed, ...rest),
        );
      },
  );
}
