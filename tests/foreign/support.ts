/** What `floe check` prints, with each file by its path from lua/custom. */
export const checked = (home) =>
  home
    .floe("check")
    .stdout.replaceAll(`${home.config}/lua/custom/`, "")
    .split("\n")
    .filter((line) => line !== "" && line !== "no problems");

/** Writes an old config and imports it. `hands` are the lines that name a file, by its path from that folder. */
export function imported(home, files) {
  const old = `${home.dir}/old/`;
  for (const [path, text] of Object.entries(files)) home.write(old + path, text);
  const { stdout, stderr, status } = home.floe("import", old);
  if (status !== 0) throw new Error(stderr);
  const hands = stdout.split("\n").filter((line) => line.startsWith(old));
  return { said: stdout, hands: hands.map((line) => line.slice(old.length)) };
}
