/** What `floe check` prints, with each file by its path from lua/custom. */
export const checked = (home) =>
  home
    .floe("check")
    .stdout.replaceAll(`${home.config}/lua/custom/`, "")
    .split("\n")
    .filter((line) => line !== "" && line !== "no problems");
