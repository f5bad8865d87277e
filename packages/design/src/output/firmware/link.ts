interface Definition {
  readonly text: string;
  readonly defines: readonly string[];
  readonly mentions: ReadonlySet<string>;
}

const withoutComments = (text: string): string =>
  text.replace(/\/\*.*?\*\/|"(\\.|[^"\\])*"|'(\\.|[^'\\])+'/gs, ' ');

/** The identifiers in some C, but for members after `.` and `->`. */
export const wordsOf = (text: string): string[] =>
  withoutComments(text).match(/(?<![\w.]|->)[a-z_]\w*/gi) ?? [];

/** Settles each `#if USES_NAME` or `#if !USES_NAME`, and leaves other conditions to the compiler. */
export function settle(source: string, uses: ReadonlySet<string>): string {
  const open: (boolean | undefined)[] = [];
  const kept = source.split('\n').filter((line) => {
    const [, not, name] = /^#if (!?)USES_(\w+)$/.exec(line) ?? [];
    if (line.startsWith('#if')) open.push(name === undefined ? undefined : uses.has(name) === !not);
    const isOurs = /^#(if|else|endif)/.test(line) && open.at(-1) !== undefined;
    if (isOurs && line === '#else') open.push(!open.pop());
    const keeps = !isOurs && !open.includes(false);
    if (line.startsWith('#endif')) open.pop();
    return keeps;
  });
  return kept.join('\n');
}

function namesDefined(code: string): string[] {
  if (code.startsWith('#')) return Array.from(code.matchAll(/^#define (\w+)/gm), ([, name = '']) => name);
  if (code.startsWith('enum')) return code.match(/(?<=[{,]\s*)\w+/g) ?? [];
  const pattern = code.startsWith('typedef')
    ? /\(\*(\w+)\)\([^{}]*$|(\w+);$/
    : /(\w+)(?:\[\w*\])*(?: IN_FLASH)?(?:\(| =)/;
  return pattern.exec(code)?.slice(1).filter(Boolean) ?? [];
}

/** A definition starts in the first column after a blank line, with its comment. */
function split(source: string): Definition[] {
  return source
    .trim()
    .split(/\n\n+(?=\S)/)
    .map((text) => ({
      text,
      defines: namesDefined(withoutComments(text).trim()),
      mentions: new Set(wordsOf(text)),
    }));
}

/** Joins the definitions that `roots` lead to, in their own order, but each after those that it names. */
export function linkC(sources: readonly string[], roots: string, uses: ReadonlySet<string>): string {
  const all = sources.flatMap((source) => split(settle(source, uses)));
  const byName = new Map<string, Definition>();
  for (const one of all) {
    for (const name of one.defines) {
      if ((byName.get(name) ?? one) !== one) throw new RangeError(`The firmware defines ${name} twice.`);
      byName.set(name, one);
    }
  }
  function ordered(starts: readonly Definition[]): Set<Definition> {
    const [seen, order] = [new Set<Definition>(), new Set<Definition>()];
    function visit(one: Definition | undefined): void {
      if (!one || seen.has(one)) return;
      seen.add(one);
      for (const word of one.mentions) visit(byName.get(word));
      order.add(one);
    }
    starts.forEach(visit);
    return order;
  }
  const calls = split(roots);
  const needed = ordered(calls);
  return Array.from(ordered([...all.filter((one) => needed.has(one)), ...calls]), ({ text }) => text).join(
    '\n\n',
  );
}
