/** Small questions about text. */
export class TextUtils {
  static readonly TruncateAt = {
    START: 'START',
    MIDDLE: 'MIDDLE',
    END: 'END',
    MARQUEE: 'MARQUEE',
  } as const;

  private constructor() {}

  static isEmpty(text: string | null | undefined): boolean {
    return !text;
  }

  static isDigitsOnly(text: string): boolean {
    return /^\p{Nd}*$/u.test(text);
  }
}
