/** The value of a constant expression in a C source, or undefined where only the running program knows it. */
export type Evaluate = (expression: string | undefined) => number | undefined;

const NUMBER = /^(?:0x([\da-f]+)|0?b([01]+)|0([0-7]+)|(\d+))[ul]*$/i;
const DEFINITION =
  /#[ \t]*define[ \t]+(\w{1,200})[ \t]+(\S.{0,200})|(?<![\w.>])([a-z_]\w{0,200})[ \t]*=([^,;{}=]{1,100})(?=[,;])/gi;
/** How far constants may be defined by other constants. */
const MAX_DEPTH = 16;

/** An integer as C or Arduino (`B101`) writes it, in a form that `Number` and `BigInt` read. */
export function integerLiteral(word: string): string | undefined {
  const [, hex, binary, octal, decimal] = NUMBER.exec(word) ?? [];
  return hex ? `0x${hex}` : binary ? `0b${binary}` : octal ? `0o${octal}` : decimal;
}

/** Sums, products and brackets. NaN for anything else. */
function calculate(expression: string, valueOf: (name: string) => number): number {
  const tokens = expression.replace(/\b\w+::/g, '').match(/\w+|\S/g) ?? [];
  let at = 0;
  function factor(): number {
    const token = tokens[at++] ?? '';
    if (token !== '(') return Number(integerLiteral(token) ?? valueOf(token));
    const value = sum();
    return tokens[at++] === ')' ? value : NaN;
  }
  function product(): number {
    let value = factor();
    while (tokens[at] === '*' || tokens[at] === '/')
      value = tokens[at++] === '*' ? value * factor() : Math.trunc(value / factor());
    return value;
  }
  function sum(): number {
    let value = product();
    while (tokens[at] === '+' || tokens[at] === '-') value += (tokens[at++] === '+' ? 1 : -1) * product();
    return value;
  }
  const value = sum();
  return at === tokens.length ? value : NaN;
}

/** The constants of `code`, which has no comments: each name that is given one value and no other. */
export function readConstants(code: string): { names: string[]; evaluate: Evaluate } {
  const definitions = new Map<string, string>();
  for (const [, macro, body, variable = '', initial = ''] of code.matchAll(DEFINITION)) {
    const [name, expression] = [macro ?? variable, (body ?? initial).trim()];
    definitions.set(name, (definitions.get(name) ?? expression) === expression ? expression : '');
  }
  const known = new Map<string, number>();
  function valueOf(name: string, depth: number): number {
    const expression = definitions.get(name);
    if (!expression || depth > MAX_DEPTH) return NaN;
    const value = known.get(name) ?? calculate(expression, (inner) => valueOf(inner, depth + 1));
    known.set(name, value);
    return value;
  }
  const evaluate: Evaluate = (expression = '') => {
    const value = expression.length > 200 ? NaN : calculate(expression, (name) => valueOf(name, 0));
    return Number.isSafeInteger(value) && value >= 0 ? value : undefined;
  };
  return { names: [...definitions.keys()], evaluate };
}
