import {
  createSimpleExpression,
  NodeTypes,
  type AttributeNode,
  type DirectiveNode,
  type ElementNode,
  type ExpressionNode,
  type InterpolationNode,
  type NodeTransform,
  type RootNode,
  type SimpleExpressionNode,
  type TemplateChildNode,
  type TextNode,
} from '@vue/compiler-core';

type Syntax = Exclude<SimpleExpressionNode['ast'], null | false | undefined>;
type Piece = TextNode | InterpolationNode;

export interface Found {
  /** A message that goes through `$t`. */
  text(english: string): void;
  /** An expression that is left as it is. */
  code(source: string): void;
}

const IGNORED: Found = { text: () => undefined, code: () => undefined };

const WORDED_ATTRIBUTE =
  /^(label|aria-label|title|placeholder|hint|text|description|message|remedy|status|alt|unit|prefix)$/;
/** Properties, variables and constants that hold the application's own words. A user's text is a `name`, `text` or `path`. */
const WORDED_VALUE = new RegExp(
  [
    /\.(label|description|words?|purpose|warning|problem)$/,
    /(^|\.)(message|remedy|outcome|summary|note|hint|\w+(Hint|Note))$/,
    /^[A-Z_]+(\[.*\])?$/,
  ]
    .map(({ source }) => source)
    .join('|'),
);
const hasWords = (text: string): boolean => /[A-Za-z]{2}/.test(text);

function call(english: string, values: readonly string[], found: Found): string {
  found.text(english);
  return `$t(${JSON.stringify(english)}, [${values.join(', ')}])`;
}

/** The expression's source, with whatever words it can yield passed through `$t`. */
function rewrite(expression: ExpressionNode, found: Found): string {
  if (expression.type !== NodeTypes.SIMPLE_EXPRESSION) return expression.loc.source;
  const { content, ast } = expression;
  // Vue parses an expression inside brackets, which shifts every position by one.
  const source = ({ start, end }: Syntax): string => content.slice((start ?? 1) - 1, (end ?? 1) - 1);
  function named(code: string): string {
    found.code(code);
    return WORDED_VALUE.test(code) ? `$t(${code})` : code;
  }
  function visit(node: Syntax): string {
    if (node.type === 'StringLiteral' && hasWords(node.value)) return call(node.value, [], found);
    if (node.type === 'ConditionalExpression')
      return `((${source(node.test)}) ? (${visit(node.consequent)}) : (${visit(node.alternate)}))`;
    if (node.type === 'LogicalExpression')
      return `((${visit(node.left)}) ${node.operator} (${visit(node.right)}))`;
    if (node.type !== 'TemplateLiteral') return named(source(node));
    const english = node.quasis
      .map(({ value, tail }, at) => `${value.cooked}${tail ? '' : `{${at}}`}`)
      .join('');
    const values = node.expressions.map((value) => `String(${visit(value)})`);
    if (hasWords(english)) return call(english, values, found);
    return `(${node.quasis.map(({ value }, at) => `${JSON.stringify(value.cooked)} + ${values[at] ?? '""'}`).join(' + ')})`;
  }
  return ast ? visit(ast) : named(content);
}

function interpolate(code: string, { loc }: Piece): InterpolationNode {
  return { type: NodeTypes.INTERPOLATION, content: createSimpleExpression(code, false, loc), loc };
}

/** Neighbouring text and values make one message, so that a translation can reorder them. */
function translateRun(run: readonly Piece[], found: Found): Piece[] {
  const values: string[] = [];
  const text = run
    .map((piece) =>
      piece.type === NodeTypes.TEXT ? piece.content : `{${values.push(rewrite(piece.content, found)) - 1}}`,
    )
    .join('');
  const [first] = run;
  if (!first || !hasWords(text))
    return run.map((piece) =>
      piece.type === NodeTypes.TEXT ? piece : interpolate(values.shift() ?? '', piece),
    );
  const [before, after] = [/^\s*/, /\s*$/].map((space) => JSON.stringify(space.exec(text)?.[0]));
  return [interpolate(`${before} + ${call(text.trim(), values, found)} + ${after}`, first)];
}

function translateProp(prop: AttributeNode | DirectiveNode, found: Found): AttributeNode | DirectiveNode {
  const { loc } = prop;
  if (prop.type === NodeTypes.ATTRIBUTE) {
    if (!WORDED_ATTRIBUTE.test(prop.name) || !prop.value || !hasWords(prop.value.content)) return prop;
    const arg = createSimpleExpression(prop.name, true, loc);
    const exp = createSimpleExpression(call(prop.value.content, [], found), false, loc);
    return { type: NodeTypes.DIRECTIVE, name: 'bind', arg, exp, modifiers: [], loc };
  }
  const name = prop.name === 'bind' && prop.arg?.type === NodeTypes.SIMPLE_EXPRESSION ? prop.arg.content : '';
  if (!prop.exp) return prop;
  if (!WORDED_ATTRIBUTE.test(name)) {
    if (name !== 'class' && name !== 'style') found.code(prop.exp.loc.source);
    return prop;
  }
  return { ...prop, exp: createSimpleExpression(rewrite(prop.exp, found), false, loc) };
}

function isVerbatim({ props }: ElementNode): boolean {
  return props.some(
    (prop) => prop.type === NodeTypes.ATTRIBUTE && prop.name === 'translate' && prop.value?.content === 'no',
  );
}

/** Passes a template's words through `$t`, but for those under `translate="no"`, and reports each message. */
export function translateTree(parent: RootNode | ElementNode, found = IGNORED): void {
  const children: TemplateChildNode[] = [];
  const run: Piece[] = [];
  for (const child of parent.children) {
    if (child.type === NodeTypes.TEXT || child.type === NodeTypes.INTERPOLATION) {
      run.push(child);
      continue;
    }
    children.push(...translateRun(run.splice(0), found), child);
    if (child.type !== NodeTypes.ELEMENT || isVerbatim(child)) continue;
    child.props = child.props.map((prop) => translateProp(prop, found));
    translateTree(child, found);
  }
  parent.children = [...children, ...translateRun(run, found)];
}

/** Works from the root, since Vue's own transforms reach every other node first. */
export const translateTemplate: NodeTransform = (node) => {
  if (node.type === NodeTypes.ROOT) translateTree(node);
};
