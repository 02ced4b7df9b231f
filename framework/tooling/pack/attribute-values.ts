import { parseHexColor } from '../../content/res/color';
import { bareName } from '../../content/res/resource-table';
import { DIMENSION } from '../../content/res/typed-value';
import { type Diagnostics, didYouMean, type Position } from './diagnostics';
import { expand } from './view-attributes';

const SIZE =
  /^(layout_(width|height|margin\w*)|padding(?!Mode)\w*|textSize|(min|max)(Width|Height)|elevation)$/;
const SIZE_WORDS = ['match_parent', 'wrap_content', 'fill_parent'];
const COLOR = /^(background|\w*[cC]olor\w*|\w*[tT]int)$/;

const GRAVITY =
  'top bottom left right start end {center,fill}{,_horizontal,_vertical} clip_{horizontal,vertical}';

/** The attributes that take a word from a list, or several with `|` between. */
const WORDS = new Map(
  Object.entries({
    orientation: 'horizontal vertical',
    visibility: 'visible invisible gone',
    gravity: GRAVITY,
    layout_gravity: GRAVITY,
    textStyle: 'normal bold italic',
    textAlignment: 'inherit gravity center {text,view}{Start,End}',
    ellipsize: 'none start middle end marquee',
    scaleType: 'matrix fit{XY,Start,Center,End} center{,Crop,Inside}',
    shape: 'rectangle oval line ring',
    inputType: `none phone date time datetime number{,Signed,Decimal,Password}
      text{,Uri,PersonName,PostalAddress,Filter,Phonetic,NoSuggestions,WebEditText,EnableTextConversionSuggestions}
      textCap{Characters,Words,Sentences} textAuto{Correct,Complete} text{,Ime}MultiLine
      text{,Web}EmailAddress textEmailSubject text{Short,Long}Message text{,Visible,Web}Password`,
  }).map(([name, words]) => [name, expand(words)]),
);

/** Reports a size, a colour or a word that cannot be read, which would otherwise be passed over in silence. */
export function checkAttributeValue(
  at: Position,
  attribute: string,
  value: string,
  diagnostics: Diagnostics,
): void {
  const problem =
    attribute.startsWith('android:') &&
    !/^[@?]/.test(value) &&
    problemWith(bareName(attribute), value);
  if (problem) diagnostics.error(at, `${attribute}: ${problem}`);
}

function problemWith(name: string, value: string): string | undefined {
  const sizeWords = /^layout_(width|height)$/.test(name) ? SIZE_WORDS : [];
  if (SIZE.test(name) && !DIMENSION.test(value) && !sizeWords.includes(value) && value !== '0') {
    const hint = didYouMean(value, sizeWords) || '; write a number with a unit, such as 16dp';
    return `"${value}" is not a size${hint}`;
  }
  if (COLOR.test(name) && parseHexColor(value) === undefined)
    return `"${value}" is not a color; write #RRGGBB or #AARRGGBB`;
  const words = WORDS.get(name);
  const wrong = value
    .split('|')
    .map((word) => word.trim())
    // A decompiled layout has the numbers.
    .find((word) => Number.isNaN(Number(word)) && !words?.has(word));
  if (!words || wrong === undefined) return undefined;
  return `"${wrong}" is not one of its values${didYouMean(wrong, words) || `, which are ${[...words].join(', ')}`}`;
}
