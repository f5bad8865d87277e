import ts from 'typescript';

/** Fixed text, and the expressions whose values stand between. */
type Wording = readonly (string | ts.Expression)[];

/** The call that gives a count and its noun, such as `counted(3, 'frame')`. */
const COUNTING = 'counted';
/** What these are given is for a programmer or for the machine. */
const UNSHOWN_CALL =
  /^((Range|Type|Syntax)?Error|RegExp|console\.\w+|.*\.(querySelector(All)?|closest|matches|matchMedia|startsWith|endsWith|includes))$/;

const isSum = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;

function isText(node: ts.Node): node is ts.Expression {
  if (ts.isParenthesizedExpression(node)) return isText(node.expression);
  if (ts.isConditionalExpression(node)) return isText(node.whenTrue) && isText(node.whenFalse);
  if (isSum(node)) return isText(node.left) || isText(node.right);
  return ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
}

const joined = (heads: readonly Wording[], tails: readonly Wording[]): Wording[] =>
  heads.flatMap((head) => tails.map((tail) => [...head, ...tail]));

/** Each way that the expression can read: a choice between texts makes a wording for either. */
function wordingsOf(node: ts.Expression): Wording[] {
  if (!isText(node)) return [[node]];
  if (ts.isParenthesizedExpression(node)) return wordingsOf(node.expression);
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(wordingsOf);
  if (isSum(node)) return joined(wordingsOf(node.left), wordingsOf(node.right));
  if (!ts.isTemplateExpression(node)) return ts.isStringLiteralLike(node) ? [[node.text]] : [];
  return node.templateSpans.reduce<Wording[]>(
    (heads, { expression, literal }) => joined(joined(heads, wordingsOf(expression)), [[literal.text]]),
    [[node.head.text]],
  );
}

/** Reports every text that a script can make, with `{0}`, `{1}`… for the values in it. */
export function findScriptTexts(source: string, found: (english: string) => void): void {
  const file = ts.createSourceFile('script.ts', source, ts.ScriptTarget.Latest);
  function report(wording: Wording): void {
    let values = 0;
    const pieces = wording.map((piece) => (typeof piece === 'string' ? piece : `{${values++}}`));
    found(pieces.join('').trim());
  }
  function visit(node: ts.Node): void {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    // An export option's help is for the command line.
    if (ts.isPropertyAssignment(node) && node.name.getText(file) === 'help') return;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const callee = node.expression.getText(file);
      if (UNSHOWN_CALL.test(callee)) return visit(node.expression);
      const noun = node.arguments?.[1];
      if (callee === COUNTING && noun && ts.isStringLiteral(noun)) return found(`{0} ${noun.text}`);
    }
    if (!isText(node)) return ts.forEachChild(node, visit);
    const wordings = wordingsOf(node);
    wordings.forEach(report);
    for (const piece of new Set(wordings.flat())) if (typeof piece !== 'string') visit(piece);
  }
  visit(file);
}
