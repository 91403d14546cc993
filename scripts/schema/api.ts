// The functions of src/api.ts, as docs/api.md and as LuaLS annotations.
import { join } from "node:path";
import ts from "typescript";
import { root } from "../environment.ts";
import { createProgram } from "./model.ts";

interface Parameter {
  name: string;
  type: string;
  optional: boolean;
}

interface ApiFunction {
  name: string;
  doc: string;
  parameters: Parameter[];
  result?: string;
}

/** A type as LuaLS writes it. One of `records` keeps its name, and any other object is a table. */
function luaType(checker: ts.TypeChecker, type: ts.Type, records: Set<string>): string {
  const spell = (each: ts.Type): string => luaType(checker, each, records);
  const { flags } = type;
  if (flags & (ts.TypeFlags.Undefined | ts.TypeFlags.Void)) return "nil";
  if (flags & ts.TypeFlags.BooleanLike) return "boolean";
  if (flags & (ts.TypeFlags.String | ts.TypeFlags.Number | ts.TypeFlags.StringLiteral))
    return checker.typeToString(type);
  if (flags & (ts.TypeFlags.Unknown | ts.TypeFlags.TypeParameter)) return "any";
  if (type.isUnion()) {
    const parts = [...new Set(type.types.map(spell))];
    return [...parts.filter((part) => part !== "nil"), ...parts.filter((part) => part === "nil")].join("|");
  }
  if (type.isIntersection()) return spell(type.types[0]);
  if (type.getCallSignatures().length > 0) return "function";
  if (checker.isArrayType(type)) return `${spell(type.getNumberIndexType() as ts.Type)}[]`;
  const name = (type.aliasTypeArguments?.[0] ?? type).symbol?.name;
  return records.has(name) ? `floe.${name}` : "table";
}

export function readApi(records: Set<string>): ApiFunction[] {
  const entry = join(root, "src/api.ts");
  const program = createProgram([entry]);
  const checker = program.getTypeChecker();
  const exportsOf = (file: string): ts.Symbol[] =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file) as ts.Node) as ts.Symbol);
  const hidden = new Set(exportsOf(join(root, "src/plumbing.ts")).map(({ name }) => name));
  const functions: ApiFunction[] = [];
  for (const exported of exportsOf(entry).filter(({ name }) => !hidden.has(name))) {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (!(symbol.flags & ts.SymbolFlags.Value)) continue;
    const [signature] = checker.getTypeOfSymbol(symbol).getCallSignatures();
    const doc = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, " ");
    if (doc === "") throw new Error(`${exported.name} is on the reference page, and needs a comment for users`);
    const parameters = signature.parameters.map((parameter) => ({
      name: parameter.name,
      type: luaType(checker, checker.getTypeOfSymbol(parameter), records).replace(/\|nil$/, ""),
      optional: checker.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration),
    }));
    const result = luaType(checker, signature.getReturnType(), records);
    functions.push({ name: exported.name, doc, parameters, result: result === "nil" ? undefined : result });
  }
  return functions.sort((a, b) => (a.name < b.name ? -1 : 1));
}

const nameOf = ({ name, optional }: Parameter): string => `${name}${optional ? "?" : ""}`;

export function apiAnnotations(functions: ApiFunction[]): string {
  const blocks = functions.map(({ name, doc, parameters, result }) =>
    [
      `---${doc}`,
      ...parameters.map((parameter) => `---@param ${nameOf(parameter)} ${parameter.type}`),
      ...(result ? [`---@return ${result}`] : []),
      `function floe.${name}(${parameters.map((parameter) => parameter.name).join(", ")}) end`,
    ].join("\n"),
  );
  const head = "---@meta floe\n-- Generated from src/api.ts. Do not edit.\n\nlocal floe = {}";
  return `${[head, ...blocks, "return floe"].join("\n\n")}\n`;
}

const INTRODUCTION = `# Functions

<!-- Generated from src/api.ts by npm run build:lua. Do not edit. -->

What \`require("floe")\` offers to your files and modules. A parameter marked \`?\` may be left out, and [Reference](reference.md) has the fields of the named tables.

| Function | Returns | Does |
| --- | --- | --- |
`;

export function apiReference(functions: ApiFunction[]): string {
  const plain = (type: string): string => type.replaceAll("floe.", "").replaceAll("|", " or ");
  const rows = functions.map(({ name, doc, parameters, result }) => {
    const call = `${name}(${parameters.map((each) => `${nameOf(each)}: ${plain(each.type)}`).join(", ")})`;
    return `| \`${call}\` | ${result ? `\`${plain(result)}\`` : ""} | ${doc.replaceAll("|", "\\|")} |\n`;
  });
  return INTRODUCTION + rows.join("");
}
