// A typescript-to-lua plugin for `import defer * as x from "./x"`. Each use of `x` becomes `require("./x")`, and the
// import itself nothing, so the file loads when it is first used and costs nothing before. Likewise, a function that
// `export *` takes from a list in src/api/ becomes one that calls it, and the lists themselves are never loaded.
import { posix } from "node:path";
import ts from "typescript";
import tstl from "typescript-to-lua";

const isDeferred = (node: ts.ImportDeclaration): boolean =>
  node.importClause?.phaseModifier === ts.SyntaxKind.DeferKeyword;

function deferredImport(symbol: ts.Symbol | undefined): ts.ImportDeclaration | undefined {
  const declaration = symbol?.declarations?.[0];
  const statement = declaration && ts.isNamespaceImport(declaration) ? declaration.parent.parent : undefined;
  return statement && ts.isImportDeclaration(statement) && isDeferred(statement) ? statement : undefined;
}

function refuse(context: tstl.TransformationContext, node: ts.Node, messageText: string): void {
  const place = { file: node.getSourceFile(), start: node.getStart(), length: node.getWidth() };
  context.diagnostics.push({ ...place, messageText, category: ts.DiagnosticCategory.Error, code: 0, source: "defer" });
}

const requireOf = (path: string, node: ts.Node): tstl.Expression =>
  tstl.createCallExpression(tstl.createIdentifier("require"), [tstl.createStringLiteral(path)], node);

/** The members of a list of re-exports, as the file that names the list reaches them. */
function forwarded({ checker }: tstl.TransformationContext, list: ts.StringLiteral): [string, tstl.Expression][] {
  return checker.getExportsOfModule(checker.getSymbolAtLocation(list) as ts.Symbol).map((symbol) => {
    const { name, propertyName = name, parent } = symbol.declarations?.[0] as ts.ExportSpecifier;
    const file = `./${posix.join(list.text, "..", (parent.parent.moduleSpecifier as ts.StringLiteral).text)}`;
    const member = tstl.createTableIndexExpression(requireOf(file, list), tstl.createStringLiteral(propertyName.text));
    if (checker.getTypeOfSymbol(symbol).getCallSignatures().length === 0) return [name.text, member];
    const call = tstl.createReturnStatement([tstl.createCallExpression(member, [tstl.createDotsLiteral()])]);
    const body = tstl.createBlock([call]);
    return [name.text, tstl.createFunctionExpression(body, [], tstl.createDotsLiteral(), tstl.NodeFlags.Inline)];
  });
}

function exportForwarded(node: ts.ExportDeclaration, context: tstl.TransformationContext): tstl.Statement[] {
  const members = forwarded(context, node.moduleSpecifier as ts.StringLiteral);
  const fields = members.map(([name, value]) => tstl.createTableFieldExpression(value, tstl.createStringLiteral(name)));
  const namespace = (node.exportClause as ts.NamespaceExport | undefined)?.name.text;
  return (namespace === undefined ? members : [[namespace, tstl.createTableExpression(fields)] as const]).map(
    ([name, value]) =>
      tstl.createAssignmentStatement(
        tstl.createTableIndexExpression(tstl.createIdentifier("____exports"), tstl.createStringLiteral(name)),
        value,
      ),
  );
}

export const defer: tstl.Plugin = {
  visitors: {
    [ts.SyntaxKind.ImportDeclaration]: (node, context) =>
      isDeferred(node) ? undefined : context.superTransformStatements(node),

    [ts.SyntaxKind.Identifier](node, context) {
      const statement = deferredImport(context.checker.getSymbolAtLocation(node));
      if (!statement) return context.superTransformExpression(node);
      if (!ts.findAncestor(node, ts.isFunctionLike))
        refuse(context, node, `${node.text} is used as its file loads, so its import cannot be deferred`);
      return requireOf((statement.moduleSpecifier as ts.StringLiteral).text, node);
    },

    // The compiler writes these two forms without asking a plugin, and they would name a variable that is not there.
    [ts.SyntaxKind.ObjectLiteralExpression](node, context) {
      for (const field of node.properties.filter(ts.isShorthandPropertyAssignment)) {
        if (deferredImport(context.checker.getShorthandAssignmentValueSymbol(field)))
          refuse(context, field, `write ${field.name.text}: ${field.name.text}, as its import is deferred`);
      }
      return context.superTransformExpression(node);
    },

    [ts.SyntaxKind.ExportDeclaration](node, context) {
      if (node.moduleSpecifier?.getText().startsWith('"./api/')) return exportForwarded(node, context);
      const named = node.exportClause && ts.isNamedExports(node.exportClause) ? node.exportClause.elements : [];
      for (const element of named) {
        if (deferredImport(context.checker.getExportSpecifierLocalTargetSymbol(element)))
          refuse(context, element, `a deferred import cannot be exported; export a function that returns it`);
      }
      return context.superTransformStatements(node);
    },
  },
};
