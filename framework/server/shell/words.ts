/** Space, or one piece of a word: in single quotes, in double quotes, escaped, or plain. */
const PIECE = /(\s+)|'([^']*)'|"((?:[^"\\]|\\[^])*)"|\\([^])|([^\s'"\\]+)/y;

/** What a real shell would act on. Taken as arguments, a pipe would pass for having filtered. */
const OPERATOR = /^(?:[|;&]|<$|\d?>)/;

/**
 * Splits a line into words, by the quoting rules of a POSIX shell. The `shlex` package would drop
 * a backslash from single quotes that are joined to others, as in `'a\"b'"'"`.
 */
export function splitWords(line: string): string[] {
  const words: string[] = [];
  let startsWord = true;
  for (let at = 0; at < line.length; at = PIECE.lastIndex) {
    PIECE.lastIndex = at;
    const match = PIECE.exec(line);
    if (!match)
      throw new SyntaxError(line[at] === '\\' ? 'nothing to escape' : `no closing ${line[at]}`);
    const [, space, single, double, escaped, plain] = match;
    if (startsWord && plain && OPERATOR.test(plain))
      throw new SyntaxError(
        `there are no pipes, redirections or lists; quote "${plain}" if it is text`,
      );
    const text = single ?? double?.replace(/\\(["\\$`])/g, '$1') ?? escaped ?? plain;
    if (text !== undefined) words.push(startsWord ? text : words.pop() + text);
    startsWord = space !== undefined;
  }
  return words;
}
