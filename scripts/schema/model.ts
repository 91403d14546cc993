// Reads the TypeScript description of `Ice` into plain data, for the checks, the annotations and the reference.
import { join } from "node:path";
import ts from "typescript";
import { filesIn } from "../catalogue.ts";
import { root } from "../environment.ts";

export type Type =
  | { kind: "string" | "number" | "boolean" | "table" | "any" }
  | { kind: "literal"; value: string | number | boolean }
  | { kind: "function"; parameters: string[] }
  | { kind: "list" | "dict"; item: Type }
  | { kind: "union"; of: Type[] }
  | { kind: "record"; name: string };

export interface Field {
  key: string | number;
  type: Type;
  optional: boolean;
  doc: string;
  /** What a positional field is called. */
  label?: string;
}

export interface Table {
  doc: string;
  fields: Field[];
  /** The type of any other key. */
  rest?: Type;
}

export interface Model {
  /** `Ice` comes first. */
  records: Map<string, Table>;
  /** The record of each shipped module's `settings`. */
  settings: Map<string, string>;
  /** What the providers of roles export and are given: each a table, or one of some words. */
  interfaces: Map<string, Table | Type>;
  /** The keys that are shipped in each of these tables of `Ice`, with a line on each. */
  shipped: Record<"modules" | "plugins" | "lsp" | "colorschemes", Map<string, string>>;
}

const pascal = (name: string): string => name.replace(/(?:^|[_-])(\w)/g, (_, letter: string) => letter.toUpperCase());

function typeReader(checker: ts.TypeChecker, records: Model["records"]): (type: ts.Type, hint: string) => Type {
  const names = new Map<ts.Type, string>();
  const docOf = (symbol?: ts.Symbol): string =>
    ts.displayPartsToString(symbol?.getDocumentationComment(checker)).replace(/\s+/g, " ");

  function readUnion(type: ts.UnionType, hint: string): Type {
    let of = type.types.filter((each) => !(each.flags & ts.TypeFlags.Undefined)).map((each) => read(each, hint));
    const isFlag = (each: Type): boolean => each.kind === "literal" && typeof each.value === "boolean";
    const flags = of.filter(isFlag);
    of = [...of.filter((each) => !isFlag(each)), ...(flags.length === 2 ? [{ kind: "boolean" } as const] : flags)];
    return of.length === 1 ? of[0] : { kind: "union", of };
  }

  function readRecord(type: ts.Type, hint: string): Type {
    const known = names.get(type);
    if (known) return { kind: "record", name: known };
    const symbol = type.aliasSymbol ?? (type.isClassOrInterface() ? type.symbol : undefined);
    const name = symbol?.name === "IceTable" ? "Ice" : (symbol?.name ?? hint);
    if (records.has(name)) throw new Error(`two types of Ice are called ${name}`);
    const table: Table = { doc: docOf(symbol), fields: [] };
    names.set(type, name);
    records.set(name, table);
    const tuple = checker.isTupleType(type) ? ((type as ts.TypeReference).target as ts.TupleType) : undefined;
    for (const property of type.getProperties()) {
      const position = /^\d+$/.test(property.name) ? Number(property.name) : undefined;
      if (tuple && position === undefined) continue;
      table.fields.push({
        key: position === undefined ? property.name : position + (tuple ? 1 : 0),
        type: read(checker.getTypeOfSymbol(property), name + pascal(property.name)),
        optional: (property.flags & ts.SymbolFlags.Optional) !== 0,
        doc: docOf(property),
        label: tuple?.labeledElementDeclarations?.[position ?? 0]?.name.getText(),
      });
    }
    const rest = type.getStringIndexType();
    if (rest) table.rest = read(rest, `${name}Entry`);
    return { kind: "record", name };
  }

  function read(type: ts.Type, hint: string): Type {
    const { flags } = type;
    if (flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any | ts.TypeFlags.Never)) return { kind: "any" };
    if (flags & ts.TypeFlags.String) return { kind: "string" };
    if (flags & ts.TypeFlags.Number) return { kind: "number" };
    if (flags & ts.TypeFlags.BooleanLiteral) return { kind: "literal", value: checker.typeToString(type) === "true" };
    if (type.isStringLiteral() || type.isNumberLiteral()) return { kind: "literal", value: type.value };
    if (type.isUnion()) return readUnion(type, hint);
    const [call] = type.getCallSignatures();
    if (call) return { kind: "function", parameters: call.parameters.map((parameter) => parameter.name) };
    if (checker.isArrayType(type)) return { kind: "list", item: read(type.getNumberIndexType() as ts.Type, hint) };
    if (type.getProperties().length > 0) return readRecord(type, hint);
    const item = type.getStringIndexType();
    return item ? { kind: "dict", item: read(item, hint) } : { kind: "table" };
  }

  return read;
}

/** The properties that are written out in an object literal, or in the one that a call is given. */
function written(node?: ts.Node): Map<string, ts.Expression> {
  if (node && ts.isCallExpression(node)) return written(node.arguments[0]);
  const properties = node && ts.isObjectLiteralExpression(node) ? node.properties.filter(ts.isPropertyAssignment) : [];
  return new Map(properties.map(({ name, initializer }) => [(name as ts.Identifier).text, initializer]));
}

export function createProgram(files: string[]): ts.Program {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  return ts.createProgram(files, ts.parseJsonConfigFileContent(config, ts.sys, root).options);
}

/** `modules` has the file of each shipped module, by name. */
export function readModel(modules: Map<string, string>): Model {
  const entry = join(root, "src/model/ice.ts");
  const program = createProgram([entry, ...modules.values()]);
  const checker = program.getTypeChecker();
  const exported = (file: string, name: string): ts.Symbol => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile);
    const symbol = module && checker.tryGetMemberInModuleExports(name, module);
    if (!symbol) throw new Error(`${file} does not export ${name}`);
    return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  };
  const model: Model = {
    records: new Map(),
    settings: new Map(),
    interfaces: new Map(),
    shipped: { modules: new Map(), plugins: new Map(), lsp: new Map(), colorschemes: new Map() },
  };
  const read = typeReader(checker, model.records);
  read(checker.getDeclaredTypeOfSymbol(exported(entry, "IceTable")), "Ice");

  for (const [role, file] of filesIn("src/model/roles")) {
    const source = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile) as ts.Symbol;
    for (const symbol of role === "index" ? [] : checker.getExportsOfModule(source)) {
      const records: Model["records"] = new Map();
      const type = typeReader(checker, records)(checker.getDeclaredTypeOfSymbol(symbol), symbol.name);
      model.interfaces.set(symbol.name, records.get(symbol.name) ?? type);
    }
  }

  for (const [name, file] of modules) {
    const declaration = exported(file, "default").valueDeclaration as ts.ExportAssignment | ts.VariableDeclaration;
    const fields = written(ts.isExportAssignment(declaration) ? declaration.expression : declaration.initializer);
    const description = fields.get("description");
    model.shipped.modules.set(name, description && ts.isStringLiteralLike(description) ? description.text : "");
    for (const table of ["plugins", "lsp", "colorschemes"] as const) {
      for (const key of written(fields.get(table)).keys())
        if (!model.shipped[table].has(key)) model.shipped[table].set(key, `From the module ${name}.`);
    }
    const settings = fields.get("settings");
    if (!settings) continue;
    const widened = checker.getWidenedType(checker.getTypeAtLocation(settings));
    const type = read(widened, `${pascal(name)}Settings`);
    if (type.kind !== "record") continue;
    model.settings.set(name, type.name);
    // A setting that is left out has its default, and one whose default is `true` may be `false`.
    for (const field of model.records.get(type.name)?.fields ?? []) {
      field.optional = true;
      if (field.type.kind === "literal") field.type = { kind: typeof field.type.value as "boolean" };
    }
  }
  return model;
}

export const alternatives = (type: Type): Type[] => (type.kind === "union" ? type.of : [type]);

/** A type as LuaLS writes it. `named` spells a record's name. */
export function luaType(type: Type, named: (name: string) => string): string {
  const part = (each: Type): string =>
    each.kind === "union" || each.kind === "function" ? `(${luaType(each, named)})` : luaType(each, named);
  if (type.kind === "literal") return JSON.stringify(type.value);
  if (type.kind === "function") return `fun(${type.parameters.map((name) => `${name}: any`).join(", ")}): any`;
  if (type.kind === "list") return `${part(type.item)}[]`;
  if (type.kind === "dict") return `table<string, ${luaType(type.item, named)}>`;
  if (type.kind === "union") return type.of.map(part).join("|");
  return type.kind === "record" ? named(type.name) : type.kind;
}
