// A typescript-to-lua plugin for `import defer * as x from "./x"`. Each use of `x` becomes `require("./x")`, and the
// import itself nothing, so the file loads when it is first used and costs nothing before.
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

export const defer: tstl.Plugin = {
  visitors: {
    [ts.SyntaxKind.ImportDeclaration]: (node, context) =>
      isDeferred(node) ? undefined : context.superTransformStatements(node),

    [ts.SyntaxKind.Identifier](node, context) {
      const statement = deferredImport(context.checker.getSymbolAtLocation(node));
      if (!statement) return context.superTransformExpression(node);
      if (!ts.findAncestor(node, ts.isFunctionLike))
        refuse(context, node, `${node.text} is used as its file loads, so its import cannot be deferred`);
      const path = tstl.createStringLiteral((statement.moduleSpecifier as ts.StringLiteral).text);
      return tstl.createCallExpression(tstl.createIdentifier("require"), [path], node);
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
      const named = node.exportClause && ts.isNamedExports(node.exportClause) ? node.exportClause.elements : [];
      for (const element of named) {
        if (deferredImport(context.checker.getExportSpecifierLocalTargetSymbol(element)))
          refuse(context, element, `a deferred import cannot be exported; export a function that returns it`);
      }
      return context.superTransformStatements(node);
    },
  },
};
