// Hands text to a program in a terminal so that it can be neither submitted nor run.

/** For a program that has asked for bracketed paste, the text keeps its lines. Any other would take each as Enter. */
export function asPaste(text: string, bracketed: boolean): string {
  // An escape could end the paste early, in its 7-bit and its 8-bit form.
  let plain = string.gsub(text, "[%z\x01-\x08\x0b-\x1f\x7f]", "")[0];
  plain = string.gsub(plain, `${string.char(194)}[${string.char(128)}-${string.char(159)}]`, "")[0];
  return bracketed ? `\x1b[200~${plain} \x1b[201~` : `${string.gsub(plain, "[\n\t]+", " ")[0]} `;
}

/** Follows a program's output for whether it wants bracketed paste. A request may be split between two chunks. */
export function pasteWatcher(): { read(this: void, chunk: string): void; wanted(this: void): boolean } {
  let [tail, wanted] = ["", false];
  return {
    read(chunk) {
      for (const [modes = "", state] of string.gmatch(tail + chunk, "\x1b%[%?([%d;]+)([hl])"))
        if (vim.split(modes, ";").includes("2004")) wanted = state === "h";
      tail = string.sub(tail + chunk, -24);
    },
    wanted: () => wanted,
  };
}
