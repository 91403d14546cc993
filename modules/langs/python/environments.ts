// Finds a project's Python environments by reading, so that nothing of the project runs.
import { Dict, files, limits, notice, paths, project as projects, store, tables, texts, tools } from "../../../src/api";

interface Environment {
  folder: string;
  reason: string;
}

const CHOSEN = `${paths.state}/python-environments.json`;
const MARKERS = ["pyproject.toml", "setup.py", "requirements.txt", "environment.yml"];

const programIn = (folder: string): string | undefined =>
  [`${folder}/bin/python`, `${folder}/Scripts/python.exe`, `${folder}/python.exe`].find(
    (path) => vim.uv.fs_lstat(path) !== undefined,
  );

const textOf = (file: string): string => files.read(file, limits.lua.bytes)[0] ?? "";
const projectOf = (file: string): string => vim.fs.root(file, [MARKERS]) ?? projects.root(file) ?? vim.fs.dirname(file);

/** Where earlier releases stored the choice for a file that has no manifest. */
const earlierKey = (file: string): string =>
  vim.fs.root(file, [MARKERS]) ?? projects.repository(file) ?? vim.fs.dirname(file);

const saved = (): Dict<string> => store.readEntries(CHOSEN, 1, "projects");

/** Poetry keeps them apart from the project, under its name and a hash of its path. */
function ofPoetry(project: string): string[] {
  const home = vim.uv.os_homedir() ?? "";
  const digest = vim.base64.encode(vim.text.hexdecode(vim.fn.sha256(files.realPath(project) ?? project)));
  const mark = `-${string.gsub(string.sub(digest, 1, 8), "[+/]", { "+": "-", "/": "_" })[0]}-py`;
  const caches = [
    `${vim.env.XDG_CACHE_HOME ?? `${home}/.cache`}/pypoetry`,
    `${home}/Library/Caches/pypoetry`,
    `${vim.env.LOCALAPPDATA}/pypoetry/Cache`,
  ];
  const places = [...tables.toList(vim.env.POETRY_CACHE_DIR), ...caches].map((cache) => `${cache}/virtualenvs`);
  return [...tables.toList(vim.env.POETRY_VIRTUALENVS_PATH), ...places].flatMap((place) =>
    files
      .list(place)
      .filter((name) => name.includes(mark))
      .reverse()
      .map((name) => `${place}/${name}`),
  );
}

const ofConda = (): string[] =>
  vim.split(textOf(`${vim.uv.os_homedir()}/.conda/environments.txt`), "\r?\n", { trimempty: true });

/** The best first. */
function environmentsFor(file: string): Environment[] {
  const project = projectOf(file);
  const found: Environment[] = [];
  function add(folders: string | string[] | undefined, reason: string): void {
    for (const folder of tables.toList(folders))
      if (folder !== "" && programIn(folder) !== undefined) found.push({ folder, reason });
  }
  add(saved()[project] ?? saved()[earlierKey(file)], "you chose it");
  add(vim.env.VIRTUAL_ENV, "$VIRTUAL_ENV names it");
  const uv = vim.env.UV_PROJECT_ENVIRONMENT;
  add(uv === undefined ? uv : files.normal(uv, project), "$UV_PROJECT_ENVIRONMENT names it");
  for (const folder of projects.configFolders(file).filter((each) => each !== vim.uv.os_homedir()))
    add(
      [".venv", "venv", "env"].map((name) => `${folder}/${name}`),
      "it is in the project",
    );
  add(ofPoetry(project), "Poetry made it for the project");
  const named = texts.capture(`\n${textOf(`${project}/environment.yml`)}`, "\nname:%s*[\"']?([%w._-]+)");
  add(
    ofConda().filter((folder) => vim.fs.basename(folder) === named),
    "environment.yml names it",
  );
  add(vim.env.CONDA_PREFIX, "$CONDA_PREFIX names it");
  return vim.list.unique(found, ({ folder }) => folder);
}

export function interpreter(file: string): string {
  const [best] = environmentsFor(file);
  return (best && programIn(best.folder)) ?? (vim.fn.executable("python3") === 1 ? "python3" : "python");
}

export function describe(file: string): string {
  const [best] = environmentsFor(file);
  return best
    ? `environment ${paths.short(best.folder)}: ${best.reason}`
    : "no environment was found, so the Python on PATH stands in";
}

export function sitePackages(folder: string): string[] {
  const versions = files.list(`${folder}/lib`).map((name) => `${folder}/lib/${name}/site-packages`);
  return [...versions, `${folder}/Lib/site-packages`].filter((path) => files.isDirectory(path));
}

interface Analysis {
  analysis?: { extraPaths?: string[] };
}

/** What Floe last put into each server's settings, to tell it from the user's own. */
const told = setmetatable(new LuaMap<object, { python?: string; paths: string[] }>(), { __mode: "k" });

/** The server runs the interpreter that it is given. Until the project is trusted, it is given the packages to read. */
function tell(
  settings: Dict<Analysis> & { python?: { pythonPath?: string } },
  name: string,
  root: string | undefined,
): void {
  const [python, before] = [(settings.python ??= {}), told.get(settings)];
  if (python.pythonPath !== before?.python) return;
  const file = root === undefined ? vim.api.nvim_buf_get_name(0) : `${root}/file.py`;
  const [best] = environmentsFor(file);
  const program = best && (programIn(best.folder) as string);
  const usable = program !== undefined && tools.mayRun(program, file);
  // With a config of the project's, the server takes no extra paths. Looking for the program then says what waits.
  const configured =
    files.exists(`${root}/pyrightconfig.json`) || texts.matches(textOf(`${root}/pyproject.toml`), "%[tool%.%a*pyright");
  if (program !== undefined && !usable && configured) tools.find(program, file);
  const ours = { python: usable ? program : undefined, paths: best && !usable ? sitePackages(best.folder) : [] };
  const analysis = ((settings[name === "basedpyright" ? name : "python"] ??= {}).analysis ??= vim.empty_dict() as {
    extraPaths?: string[];
  });
  const extra = [...(analysis.extraPaths ?? []).filter((path) => !before?.paths.includes(path)), ...ours.paths];
  python.pythonPath = ours.python;
  analysis.extraPaths = extra.length > 0 ? extra : undefined;
  told.set(settings, ours);
}

export function essentials(): object {
  const begin = (_: unknown, config: vim.lsp.Config): void =>
    tell(config.settings as Dict<Analysis>, config.name ?? "", config.root_dir as string | undefined);
  return { settings: {}, before_init: begin };
}

export function tellServers(): void {
  for (const client of _G.package.loaded["vim.lsp"] === undefined ? [] : vim.lsp.get_clients()) {
    if (!told.has(client.settings)) continue;
    tell(client.settings as Dict<Analysis>, client.name, client.root_dir);
    client.notify("workspace/didChangeConfiguration", { settings: vim.NIL });
  }
}

export function pick(file: string): string | undefined {
  const others = ofConda()
    .filter((folder) => programIn(folder) !== undefined)
    .map((folder) => ({ folder, reason: "conda has it" }));
  const all = vim.list.unique([...environmentsFor(file), ...others], ({ folder }) => folder);
  if (all.length === 0) return "no Python environment was found; make one, such as .venv";
  const automatic = { folder: "", reason: "Whichever Floe finds" };
  const label = ({ folder, reason }: Environment): string =>
    folder === "" ? reason : `${paths.short(folder)}  (${reason})`;
  vim.ui.select([...all, automatic], { prompt: "Python environment", format_item: label }, (picked) => {
    if (!picked) return;
    const chosen = saved();
    chosen[earlierKey(file)] = undefined;
    chosen[projectOf(file)] = picked === automatic ? undefined : picked.folder;
    store.write(CHOSEN, 1, { projects: chosen });
    tellServers();
    notice(describe(file));
  });
  return undefined;
}
