import ts from 'typescript'

/** A path to a kind of file that only a bundler reads, such as a component or an image. */
const OTHER_KIND = /\/[^/]*(?:\?\w[^/]*|\.(?![cm]?[jt]sx?$|json$)[a-z]\w*)$/i

/**
 * Whether any part of `node` comes from such a file, for which nothing declares types. The compiler
 * calls that `any`, though the framework's own checker knows better.
 */
export function usesOpaqueImport(checker: ts.TypeChecker, node: ts.Node): boolean {
  const seen = new Set<ts.Node>()

  function isOpaque(specifier: ts.Node | undefined): boolean {
    if (!specifier || !ts.isStringLiteralLike(specifier)) return false
    return OTHER_KIND.test(specifier.text) && !checker.getSymbolAtLocation(specifier)
  }

  function symbolIsOpaque(symbol: ts.Symbol | undefined): boolean {
    const [declaration] = symbol?.declarations ?? []
    if (!symbol || !declaration || seen.has(declaration)) return false
    seen.add(declaration)
    if (symbol.flags & ts.SymbolFlags.Alias) {
      const statement = ts.findAncestor(
        declaration,
        (one) => ts.isImportDeclaration(one) || ts.isExportDeclaration(one),
      )
      const { moduleSpecifier } = (statement ?? {}) as { moduleSpecifier?: ts.Node }
      return isOpaque(moduleSpecifier) || symbolIsOpaque(checker.getImmediateAliasedSymbol(symbol))
    }
    const value = inferredFrom(declaration)
    return value !== undefined && visit(value)
  }

  function visit(one: ts.Node): boolean {
    if (ts.isIdentifier(one)) {
      return symbolIsOpaque(
        ts.isShorthandPropertyAssignment(one.parent)
          ? checker.getShorthandAssignmentValueSymbol(one.parent)
          : checker.getSymbolAtLocation(one),
      )
    }
    const isImport = ts.isCallExpression(one) && one.expression.kind === ts.SyntaxKind.ImportKeyword
    return isImport ? isOpaque(one.arguments[0]) : (ts.forEachChild(one, visit) ?? false)
  }

  // A finding about `App.name` or `App[key]` points at the last part alone.
  const { parent } = node
  const isAccess =
    parent && (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent))
  return visit(isAccess && parent.expression !== node ? parent.expression : node)
}

/** The expression that gives a declaration its type, where it has no annotation. */
function inferredFrom(declaration: ts.Node): ts.Node | undefined {
  if (ts.isExportAssignment(declaration)) return declaration.expression
  if (ts.isBindingElement(declaration)) return inferredFrom(declaration.parent.parent)
  if (!ts.isVariableDeclaration(declaration) || declaration.type) return undefined
  const loop = declaration.parent.parent
  return ts.isForOfStatement(loop) ? loop.expression : declaration.initializer
}
