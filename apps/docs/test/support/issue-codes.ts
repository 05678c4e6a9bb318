// Finds issue codes by where they go: into a parameter or a property that is named `code`.
import ts from "typescript";

const KEBAB_CASE = /^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$/;

/** Zod and Node have things named `code` too. */
const isOfOtherLibrary = (symbol) =>
  symbol?.declarations?.some((declaration) => declaration.getSourceFile().fileName.includes("/node_modules/"));

/** The expressions that a node puts into something named `code`. */
function valuesGivenBy(node, checker) {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    if (!node.arguments?.length) return [];
    const parameters = checker.getResolvedSignature(node)?.parameters ?? [];
    return node.arguments.filter((_, i) => parameters[i]?.name === "code" && !isOfOtherLibrary(parameters[i]));
  }
  if (node.name?.text !== "code" || ts.isVariableDeclaration(node)) return [];
  const object = ts.isObjectLiteralExpression(node.parent) ? checker.getContextualType(node.parent) : undefined;
  if (isOfOtherLibrary(object?.getProperty("code"))) return [];
  if (ts.isShorthandPropertyAssignment(node)) return [node.name];
  return node.initializer ? [node.initializer] : [];
}

/** What an expression can come down to, through choices and variables. */
function originsOf(value, checker) {
  const follow = (...next) => next.flatMap((one) => originsOf(one, checker));
  if (ts.isParenthesizedExpression(value)) return follow(value.expression);
  if (ts.isConditionalExpression(value)) return follow(value.whenTrue, value.whenFalse);
  if (ts.isBinaryExpression(value) && value.operatorToken.getText() !== "+") return follow(value.left, value.right);
  const symbol = checker.getShorthandAssignmentValueSymbol(value.parent) ?? checker.getSymbolAtLocation(value);
  const declaration = symbol?.valueDeclaration;
  return declaration && ts.isVariableDeclaration(declaration) && declaration.initializer
    ? follow(declaration.initializer)
    : [value];
}

/** Such a value only hands on a code that was written elsewhere. */
const isHandedOn = (value) => /(?:^|\.)code$/.test(value.getText());

/**
 * The codes in each file, and the places where a string becomes a code that the compiler cannot tell. A code in
 * capitals is one of Node's.
 */
export function findIssueCodes(files, options) {
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const codes = [];
  const untold = [];
  for (const file of files) {
    const visit = (node) => {
      for (const value of valuesGivenBy(node, checker).flatMap((given) => originsOf(given, checker))) {
        const type = checker.getTypeAtLocation(value);
        const literals = (type.isUnion() ? type.types : [type]).filter((one) => one.isStringLiteral());
        for (const { value: code } of literals) if (KEBAB_CASE.test(code)) codes.push({ code, file });
        const isString = type.flags & ts.TypeFlags.StringLike;
        if (isString && literals.length === 0 && !isHandedOn(value)) untold.push(`${file}: ${value.getText()}`);
      }
      ts.forEachChild(node, visit);
    };
    visit(program.getSourceFile(file));
  }
  return { codes, untold };
}
