import { opcodeTokens, type Declaration, type Declarations } from './declaration.ts';

export interface NamedDeclaration {
  readonly name: string;
  readonly declaration: Declaration;
}

export interface OpcodeTree {
  /** The commands whose opcode ends here. */
  readonly commands: NamedDeclaration[];
  readonly branches: Map<number, OpcodeTree>;
}

const createTree = (): OpcodeTree => ({ commands: [], branches: new Map() });

function insert(tree: OpcodeTree, named: NamedDeclaration, depth: number): void {
  if (depth === named.declaration.opcode.length) {
    tree.commands.push(named);
    return;
  }
  for (const token of opcodeTokens(named.declaration, depth)) {
    const branch = tree.branches.get(token) ?? createTree();
    tree.branches.set(token, branch);
    insert(branch, named, depth + 1);
  }
}

export function buildOpcodeTree(declarations: Declarations): OpcodeTree {
  const root = createTree();
  for (const [name, declaration] of Object.entries(declarations)) insert(root, { name, declaration }, 0);
  return root;
}
