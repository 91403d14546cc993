// Tells servers of the files that change on the disk. Neovim does so on macOS and Windows, where one watch covers a tree.
// Elsewhere it does not offer it, since its own way would watch every ignored folder too.
import { emit, listen } from "../../base/events";
import { exists, isInside } from "../../base/fs";
import { platform } from "../../base/platform";
import { Dict, entries } from "../../base/table";
import { isDependency, isOwnPackage, mayBeProject, rootOf } from "../../trust/project";
import type { Changes, Tree } from "./folder_watch";
import { Dispatchers, setting } from "./launch";
import defer * as folders from "./folder_watch";

const METHOD = "workspace/didChangeWatchedFiles";
const MANIFESTS = ["Cargo.toml", "go.mod", "pyproject.toml"];

interface Registration {
  id: string;
  method: string;
  registerOptions?: {
    watchers?: { kind?: number; globPattern: string | { pattern: string; baseUri: string | { uri: string } } }[];
  };
}

interface Wish {
  base?: string;
  glob: ReturnType<typeof vim.glob.to_lpeg>;
  /** A bit for each kind of change. */
  kinds: number;
}

/** By client, and then by registration. */
const wishes = new LuaMap<number, Dict<Wish[]>>();
/** Servers share them. */
const trees: Dict<{ tree: Tree; clients: number[] }> = {};

const isOurs = (): boolean => !platform.mac && !platform.windows && setting("watched_folders") > 0;

/** A `false` in a config is no choice of the user's: Neovim's own table has it, and plugins copy that. */
export function capabilities(config: vim.lsp.Config): unknown {
  const given = config.capabilities ?? {};
  if (!isOurs() || typeof given !== "object") return config.capabilities;
  const offer = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true } } };
  return vim.tbl_deep_extend("force", given as object, offer);
}

const wishesOf = (id: number): Wish[] => entries(wishes.get(id)).flatMap(([, list]) => list);
const below = (folder: string, path: string): string => string.sub(path, folder.length + 2);

function deliver(key: string, changes: Changes): void {
  const { tree, clients } = trees[key] as NonNullable<(typeof trees)[string]>;
  for (const id of clients) {
    const [wanted, told] = [wishesOf(id), [] as object[]];
    for (const [path, type] of changes) {
      const fits = ({ base, glob, kinds }: Wish): boolean =>
        (kinds & (1 << (type - 1))) !== 0 &&
        (base === undefined
          ? (glob.match(path) ?? glob.match(below(tree.root, path))) !== undefined
          : vim.startswith(path, `${base}/`) && glob.match(below(base, path)) !== undefined);
      if (wanted.some((wish) => fits(wish))) told.push({ uri: vim.uri_from_fname(path), type });
    }
    if (told.length > 0) vim.lsp.get_client_by_id(id)?.notify(METHOD, { changes: told });
  }
  emit("FloeFilesChanged", vim.tbl_keys(changes));
}

/** The folders to watch for a client, and whether all that is below each. */
function placesOf(client: vim.lsp.Client): Dict<boolean> {
  const roots = (client.workspace_folders ?? []).map(({ uri }) =>
    vim.fs.normalize(vim.uri_to_fname(uri), { expand_env: false }),
  );
  const deep = roots.filter((root) => mayBeProject(root));
  const places: Dict<boolean> = {};
  // With no root, or with home for one, its files' projects count, or else their own folders.
  for (const [buffer] of pairs(deep.length === 0 ? client.attached_buffers : {})) {
    const file = vim.api.nvim_buf_is_valid(buffer) ? vim.api.nvim_buf_get_name(buffer) : "";
    const root = file === "" ? undefined : rootOf(file);
    if (root !== undefined) deep.push(root);
    else if (file !== "") places[vim.fs.dirname(file)] = false;
  }
  // One watch on a folder of libraries hears of a package that is installed. A package beside the root is the user's own.
  for (const { base } of wishesOf(client.id)) {
    if (base === undefined) continue;
    if (isOwnPackage(`${base}/`) || isDependency(`${base}/`)) places[base] = false;
    else if (!deep.some((root) => isInside(root, base)))
      places[base] = mayBeProject(base) && MANIFESTS.some((name) => exists(`${base}/${name}`));
  }
  for (const root of deep) places[root] = true;
  return places;
}

/** Opens and closes trees, so that a client has those that it now needs. */
function sync(id: number): void {
  const client = wishesOf(id).length > 0 ? vim.lsp.get_client_by_id(id) : undefined;
  const wanted = new LuaSet<string>();
  for (const [root, deep] of entries(client && placesOf(client))) {
    const key = `${deep} ${root}`;
    const begin = (): Tree => folders.open(root, deep, (changes) => deliver(key, changes));
    const shared = (trees[key] ??= { tree: begin(), clients: [] });
    // Its root was not there, or has been deleted since.
    if (shared.tree.size === 0 && !shared.tree.busy && exists(root)) shared.tree = begin();
    if (!shared.clients.includes(id)) shared.clients.push(id);
    wanted.add(key);
  }
  for (const [key, shared] of entries(trees)) {
    if (!wanted.has(key)) shared.clients = shared.clients.filter((each) => each !== id);
    if (shared.clients.length > 0) continue;
    folders.close(shared.tree);
    trees[key] = undefined;
  }
}

listen(undefined, "LspAttach", ({ data }) => {
  const { client_id: id } = data as { client_id: number };
  if (wishes.has(id)) sync(id);
});

/** A pattern that Neovim cannot read is left out, as it does itself. */
function parse({ registerOptions }: Registration): Wish[] {
  const found: Wish[] = [];
  for (const { globPattern: given, kind } of registerOptions?.watchers ?? []) {
    pcall(() => {
      const uri =
        typeof given === "string" ? undefined : typeof given.baseUri === "string" ? given.baseUri : given.baseUri.uri;
      const base = uri === undefined ? undefined : vim.fs.normalize(vim.uri_to_fname(uri), { expand_env: false });
      const glob = vim.glob.to_lpeg(typeof given === "string" ? given : given.pattern);
      found.push({ base, glob, kinds: typeof kind === "number" ? kind : 7 });
    });
  }
  return found;
}

/** The protocol spells the second so. */
const LISTS: Dict<string> = {
  "client/registerCapability": "registrations",
  "client/unregisterCapability": "unregisterations",
};

/** Neovim's dispatchers, less the requests for watches, which are met here. */
export function listening(usual: Dispatchers, clientOf: () => vim.lsp.Client | undefined): Dispatchers {
  if (!isOurs()) return usual;
  const request: Dispatchers["server_request"] = (method, parameters) => {
    const [field, client] = [LISTS[method], clientOf()];
    const list =
      field === undefined
        ? undefined
        : (vim.tbl_get((parameters ?? {}) as object, field) as Registration[] | undefined);
    if (!list || !client || client.is_stopped()) return usual.server_request(method, parameters);
    const own = wishes.get(client.id) ?? {};
    wishes.set(client.id, own);
    for (const each of list)
      if (each.method === METHOD) own[each.id] = field === "registrations" ? parse(each) : undefined;
    // The trees stay when watches are taken back, since a server changes them by doing so and asking anew.
    if (field === "registrations") vim.schedule(() => sync(client.id));
    return usual.server_request(method, { [field as string]: list.filter((each) => each.method !== METHOD) });
  };
  return { ...usual, server_request: request };
}

export function forget(id: number): void {
  wishes.delete(id);
  sync(id);
}
