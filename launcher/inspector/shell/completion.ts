/** What can be completed. Both come from the shell itself, so they are never out of date. */
export interface Vocabulary {
  /** What `help` prints. */
  readonly help: string;
  /** What `pm list packages` prints. */
  readonly packages: string;
}

export interface Completion {
  /** The line, with as much added as all the candidates share. */
  readonly line: string;
  readonly candidates: readonly string[];
}

/** Completes a line's last word: as a command's if it can be, and else as a package's name. */
export function complete(line: string, { help, packages }: Vocabulary): Completion {
  const before = line.trimStart().split(/\s+/);
  const word = before.pop() ?? '';
  const commands = (help.match(/^[a-z][\w-]*( [a-z][\w-]*(?= |$))*/gm) ?? []).map((name) =>
    name.split(' '),
  );
  const following = commands
    .filter((words) => before.every((each, index) => words[index] === each))
    .flatMap((words) => words[before.length] ?? []);
  const words = following.length > 0 ? following : (packages.match(/(?<=^package:)\S+/gm) ?? []);
  const candidates = [...new Set(words)].filter((each) => each.startsWith(word));

  let shared = candidates[0] ?? word;
  while (!candidates.every((each) => each.startsWith(shared))) shared = shared.slice(0, -1);
  // A package's name may go on with `/.Class`, so no space follows it.
  const space = candidates.length === 1 && following.length > 0 ? ' ' : '';
  return { line: line + shared.slice(word.length) + space, candidates };
}
