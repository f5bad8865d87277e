interface Named {
  readonly label: string;
  readonly menu: string;
}

/** Those whose label or menu holds every word, in any order. Labels that begin as typed come first. */
export function searchCommands<Command extends Named>(
  commands: readonly Command[],
  query: string,
): Command[] {
  const typed = query.trim().toLowerCase();
  const words = typed.split(/\s+/);
  const holdsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const rank = ({ label }: Named): number => {
    if (label.toLowerCase().startsWith(typed)) return 0;
    return holdsAll(label) ? 1 : 2;
  };
  return commands.filter(({ label, menu }) => holdsAll(`${menu} ${label}`)).sort((a, b) => rank(a) - rank(b));
}
