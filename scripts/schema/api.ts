// The names of src/api.ts, as docs/api.md and as LuaLS annotations.
import { join } from "node:path";
import ts from "typescript";
import { root } from "../environment.ts";
import { createProgram } from "./model.ts";

interface Parameter {
  name: string;
  type: string;
  optional: boolean;
  rest: boolean;
}

/** A function if it has `parameters`, a namespace if it has `members`, and else a value. */
interface Entry {
  name: string;
  doc: string;
  parameters?: Parameter[];
  result?: string;
  members?: Entry[];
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
    if (parts.length > 12) return "string";
    return [...parts.filter((part) => part !== "nil"), ...parts.filter((part) => part === "nil")].join("|");
  }
  if (type.aliasSymbol?.name === "LuaMultiReturn")
    return checker
      .getTypeArguments(type.aliasTypeArguments?.[0] as ts.TypeReference)
      .map(spell)
      .join(", ");
  if (type.isIntersection()) return spell(type.types[0]);
  if (type.getCallSignatures().length > 0) return "function";
  if (checker.isArrayType(type)) return `${spell(type.getNumberIndexType() as ts.Type)}[]`;
  const name = (type.aliasTypeArguments?.[0] ?? type).symbol?.name;
  return records.has(name) ? `floe.${name}` : "table";
}

export function readApi(records: Set<string>): Entry[] {
  const entry = join(root, "src/api.ts");
  const program = createProgram([entry]);
  const checker = program.getTypeChecker();
  const spell = (type: ts.Type): string => luaType(checker, type, records);
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  /** A namespace is written `export * as name`, and each member is described where it is made. */
  function describe(name: string, exported: ts.Symbol): Entry {
    const [symbol, made] = [resolved(exported), exported.declarations?.[0] as ts.Node];
    const comment = ts.isNamespaceExport(made)
      ? ts.getTextOfJSDocComment(ts.getJSDocCommentsAndTags(made.parent)[0]?.comment)
      : ts.displayPartsToString(symbol.getDocumentationComment(checker));
    const doc = (comment ?? "").replace(/\s+/g, " ");
    if (doc === "") throw new Error(`${name} is on the reference page, and needs a comment for users`);
    if (ts.isNamespaceExport(made)) {
      const members = checker.getExportsOfModule(symbol).map((each) => describe(`${name}.${each.name}`, each));
      return { name, doc, members };
    }
    const type = checker.getTypeOfSymbol(symbol);
    const [signature] = type.getCallSignatures();
    if (!signature) return { name, doc, result: spell(type) };
    const parameters = signature.parameters.map((parameter) => ({
      // One that is taken apart has no name of its own.
      name: parameter.name.startsWith("__") ? "given" : parameter.name,
      type: spell(checker.getTypeOfSymbol(parameter)).replace(/\|nil$/, ""),
      optional: checker.isOptionalParameter(parameter.valueDeclaration as ts.ParameterDeclaration),
      rest: (parameter.valueDeclaration as ts.ParameterDeclaration).dotDotDotToken !== undefined,
    }));
    const result = spell(signature.getReturnType());
    return { name, doc, parameters, result: result === "nil" ? undefined : result };
  }

  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry) as ts.Node) as ts.Symbol)
    .filter((exported) => resolved(exported).flags & ts.SymbolFlags.Value)
    .map((exported) => describe(exported.name, exported))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

const nameOf = ({ name, optional, rest }: Parameter): string => (rest ? "..." : `${name}${optional ? "?" : ""}`);

function annotation({ name, doc, parameters, result, members }: Entry): string[] {
  if (members) return [`---${doc}\nfloe.${name} = {}`, ...members.flatMap(annotation)];
  if (!parameters) return [`---${doc}\n---@type ${result}\nfloe.${name} = nil`];
  const lines = [
    `---${doc}`,
    ...parameters.map((each) => `---@param ${nameOf(each)} ${each.rest ? each.type.replace("[]", "") : each.type}`),
    ...(result ? [`---@return ${result}`] : []),
    `function floe.${name}(${parameters.map((each) => nameOf(each).replace("?", "")).join(", ")}) end`,
  ];
  return [lines.join("\n")];
}

export function apiAnnotations(entries: Entry[]): string {
  const head = "---@meta floe\n-- Generated from src/api.ts. Do not edit.\n\nlocal floe = {}";
  return `${[head, ...entries.flatMap(annotation), "return floe"].join("\n\n")}\n`;
}

const INTRODUCTION = `# Functions

<!-- Generated from src/api.ts by npm run build:lua. Do not edit. -->

What \`require("floe")\` offers to your files and modules. Floe's own modules use nothing else. A parameter marked \`?\` may be left out, and [Reference](reference.md) has the fields of the named tables. The names of earlier releases, such as \`files()\`, still work.`;

function tableOf(entries: Entry[]): string {
  const plain = (type: string): string => type.replaceAll("floe.", "").replaceAll("|", " or ");
  const rows = entries.map(({ name, doc, parameters, result }) => {
    const call = parameters ? `(${parameters.map((each) => `${nameOf(each)}: ${plain(each.type)}`).join(", ")})` : "";
    return `| \`${name}${call}\` | ${result ? `\`${plain(result)}\`` : ""} | ${doc.replaceAll("|", "\\|")} |`;
  });
  return ["| Name | Gives | Does |", "| --- | --- | --- |", ...rows].join("\n");
}

export function apiReference(entries: Entry[]): string {
  const sections = entries.flatMap(({ name, doc, members }) => (members ? [`## ${name}`, doc, tableOf(members)] : []));
  return `${[INTRODUCTION, tableOf(entries.filter(({ members }) => !members)), ...sections].join("\n\n")}\n`;
}
