/** The value of a formula, with the usual precedence. NaN if it is incomplete or has none. */
export function evaluate(formula: string): number {
  const tokens = [...(formula.match(/[\d.]+(?:e[+-]\d+)?|./gu) ?? [])];
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;

  function sum(): number {
    let value = product();
    for (;;) {
      if (take('+')) value += product();
      else if (take('−')) value -= product();
      else return value;
    }
  }

  function product(): number {
    let value = signed();
    for (;;) {
      if (take('÷')) value /= signed();
      // 2π and 3(4) are products too.
      else if (take('×') || /^[(π√\d]/.test(tokens[0] ?? '')) value *= signed();
      else return value;
    }
  }

  function signed(): number {
    if (take('−')) return -signed();
    let value = atom();
    while (take('%')) value /= 100;
    return take('^') ? value ** signed() : value;
  }

  function atom(): number {
    if (take('π')) return Math.PI;
    if (take('√')) return Math.sqrt(atom());
    if (!take('(')) return Number(tokens.shift());
    const value = sum();
    take(')');
    return value;
  }

  const value = sum();
  return tokens.length === 0 && Number.isFinite(value) ? value : NaN;
}

/** Twelve digits, which hides the dust of binary fractions: 0.1 + 0.2 is 0.3. */
export function format(value: number): string {
  return String(Number(value.toPrecision(12))).replace(/^-/, '−');
}
