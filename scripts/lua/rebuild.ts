// Keeps lua/floe in step with the sources, a file at a time, so that a save never waits behind a whole build.
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { emit, LIBRARY, luaPath, readProject } from "./compile.ts";

const read = (file: string): string => (existsSync(file) ? readFileSync(file, "utf8") : "");
const helpersIn = (library: string): string[] => library.match(/^ {2}\w+(?= = )/gm) ?? [];

/** Whether a file can change the meaning of one that does not import it. Nothing imports a deleted one any more. */
const isGlobal = (file?: ts.SourceFile): boolean =>
  !file || file.isDeclarationFile || !ts.isExternalModule(file) || file.text.includes("declare global");

export class Rebuilder {
  private readonly output: string;
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();
  private stamps = new Map<string, string>();
  private builder?: ts.SemanticDiagnosticsBuilderProgram;
  /** The files to compile, the most urgent first. */
  private queue: string[] = [];
  /** The files that did not compile. Their Lua stays as it was. */
  readonly failing = new Set<string>();

  constructor(private readonly root: string) {
    this.output = join(root, "lua/floe");
  }

  /** Queues what was saved since the last look, and behind it what imports that. Returns the saved and deleted files. */
  look(): string[] {
    const { fileNames, options } = readProject(this.root);
    const before = this.stamps;
    this.stamps = new Map();
    for (const file of fileNames) {
      const stat = statSync(file, { throwIfNoEntry: false });
      if (stat) this.stamps.set(file, `${stat.ctimeMs} ${stat.size}`);
    }
    const all = [...new Set([...before.keys(), ...this.stamps.keys()])];
    const changed = all.filter((file) => before.get(file) !== this.stamps.get(file));
    if (changed.length === 0) return [];

    const wasGlobal = changed.some((file) => before.has(file) && isGlobal(this.parsed.get(file)));
    for (const file of changed) this.parsed.delete(file);
    const builder = this.load(options);
    const everything = wasGlobal || changed.some((file) => isGlobal(builder.getSourceFile(file)));
    const importers = [...this.stamps.keys()].filter((name) => {
      const file = builder.getSourceFile(name);
      return everything || (file && builder.getAllDependencies(file).some((each) => changed.includes(each)));
    });
    // TypeScriptToLua remembers by syntax node whether a call passes `self`, so an importer needs new nodes.
    for (const file of importers) this.parsed.delete(file);
    this.load(options);
    this.queue = [...new Set([...changed, ...this.failing, ...this.queue, ...importers])];
    return changed;
  }

  /** Compiles the next file. Returns nothing when there is none. */
  step(): { source: string; wrote: boolean; complaints: string } | undefined {
    const source = this.queue.shift();
    if (source === undefined || !this.builder) return undefined;
    const program = this.builder.getProgram();
    const file = program.getSourceFile(source);
    this.failing.delete(source);
    if (!file) {
      // x.ts may have become x/index.ts, which compiles to the same file.
      const path = luaPath(this.root, source);
      const taken = [...this.stamps.keys()].some((each) => luaPath(this.root, each) === path);
      if (!taken) rmSync(join(this.output, path), { force: true });
      return { source, wrote: !taken, complaints: "" };
    }
    let { files, complaints } = emit(this.root, program, [file]);
    const helpers = helpersIn(read(join(this.output, LIBRARY)));
    if (helpersIn(files.get(LIBRARY) ?? "").every((name) => helpers.includes(name))) files.delete(LIBRARY);
    else if (complaints === "") ({ files, complaints } = emit(this.root, program));
    if (complaints !== "") this.failing.add(source);
    return { source, wrote: complaints === "" && this.write(files), complaints };
  }

  /** A new program, in which only the changed files are parsed again. */
  private load(options: ts.CompilerOptions): ts.SemanticDiagnosticsBuilderProgram {
    const host = ts.createIncrementalCompilerHost(options);
    const parse = host.getSourceFile;
    host.getSourceFile = (name, ...rest) => {
      if (!this.parsed.get(name)) this.parsed.set(name, parse(name, ...rest));
      return this.parsed.get(name);
    };
    this.builder = ts.createSemanticDiagnosticsBuilderProgram([...this.stamps.keys()], options, host, this.builder);
    return this.builder;
  }

  private write(files: Map<string, string>): boolean {
    const changed = [...files].filter(([path, code]) => read(join(this.output, path)) !== code);
    for (const [path, code] of changed) {
      mkdirSync(dirname(join(this.output, path)), { recursive: true });
      writeFileSync(join(this.output, path), code);
    }
    return changed.length > 0;
  }
}
