import { IllegalArgumentException } from '../../os/exceptions';

const SPECIFIER = /%(\d+\$|<)?([-#+ 0,(]*)(\d{1,4})?(?:\.(\d{1,2}))?(.?)/gs;

const numberFormats = new Map<string, Intl.NumberFormat>();

function localized(value: number | bigint, locale: string, digits: number, group: boolean): string {
  const key = `${locale} ${digits} ${group}`;
  let format = numberFormats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(locale, {
      minimumFractionDigits: Math.min(digits, 20),
      maximumFractionDigits: Math.min(digits, 20),
      useGrouping: group,
    });
    numberFormats.set(key, format);
  }
  return format.format(value);
}

/** Java's `String.format`, less its dates. */
export function formatString(template: string, args: readonly unknown[], locale: string): string {
  let next = 0;
  let index = 0;
  return template.replace(SPECIFIER, (...parts: (string | undefined)[]) => {
    const [specifier, position, flags = '', width = 0, precision, letter = ''] = parts;
    const fail = (cause: string): never => {
      throw new IllegalArgumentException(`Cannot format "${template}": ${specifier} ${cause}`);
    };
    if (letter === '%') return '%';
    if (letter === 'n') return '\n';
    if (!/[sbcdfexo]/i.test(letter)) fail('is no format specifier; write a percent sign as %%');
    if (position !== '<') index = position ? parseInt(position) - 1 : next++;
    if (index < 0 || index >= args.length) fail(`has no argument, as ${args.length} were given`);
    const value = args[index];
    const conversion = letter.toLowerCase();

    let sign = '';
    let text: string;
    if (conversion === 'b') text = String(value !== false && value !== null && value !== undefined);
    else if (conversion === 'c' && typeof value === 'number') text = String.fromCodePoint(value);
    else if (conversion === 's' || conversion === 'c' || value === null)
      text = String(value).slice(0, precision ? Number(precision) : undefined);
    else if (typeof value !== 'number' && typeof value !== 'bigint')
      return fail(`needs a number, and got a ${typeof value}`);
    else if ('dxo'.includes(conversion) && !Number.isInteger(Number(value)))
      return fail(`needs a whole number, and got ${value}; round it, or use %f`);
    else if (conversion === 'x' || conversion === 'o') {
      text = (value < 0 ? Number(value) >>> 0 : value).toString(conversion === 'x' ? 16 : 8);
      if (flags.includes('#')) sign = conversion === 'x' ? '0x' : '0';
    } else {
      const size = value < 0 ? -value : value;
      const digits = conversion === 'd' ? 0 : Number(precision ?? 6);
      sign = value < 0 ? '-' : (/[+ ]/.exec(flags)?.[0] ?? '');
      if (!Number.isFinite(Number(size))) text = String(size);
      else if (conversion === 'e')
        text = Number(size)
          .toExponential(digits)
          .replace(/([+-])(\d)$/, '$10$2');
      else text = localized(size, locale, digits, flags.includes(','));
      if (value < 0 && flags.includes('(')) [sign, text] = ['(', `${text})`];
    }

    if (flags.includes('0')) text = text.padStart(Number(width) - sign.length, '0');
    text = letter === conversion ? sign + text : (sign + text).toUpperCase();
    return flags.includes('-') ? text.padEnd(Number(width)) : text.padStart(Number(width));
  });
}
