import type { Context } from '../../content/context';
import type { AttributeSet } from '../../content/res/theme';
import { NODE } from '../view-node';
import { TextView } from './text-view';

/** Something to press. */
export class Button extends TextView {
  constructor(context: Context, attrs: AttributeSet | null = null) {
    super(context, attrs);
    this[NODE].kind = 'button';
  }
}
