import * as v from 'valibot';
import { DrawableSpec } from '../../content/res/drawable';
import type { ViewProps } from '../../protocol/view/props';
import { LayoutSchema } from '../layouts/layout-schema';
import { prop, type PropTable } from './renderer';

const Edges = v.tuple([v.number(), v.number(), v.number(), v.number()]);

/** The properties that every view has. */
export const VIEW_PROPS: PropTable<ViewProps> = {
  testId: prop(v.nullable(v.string()), ({ element }, id) => {
    if (id === null) element.removeAttribute('data-testid');
    else element.setAttribute('data-testid', id);
  }),
  visibility: prop(v.picklist(['visible', 'invisible', 'gone']), ({ element }, visibility) => {
    element.hidden = visibility === 'gone';
    element.style.visibility = visibility === 'invisible' ? 'hidden' : '';
  }),
  enabled: prop(v.boolean(), ({ element }, enabled) =>
    element.toggleAttribute('disabled', !enabled),
  ),
  clickable: prop(v.boolean(), ({ element, emit }, clickable) => {
    element.onclick = !clickable
      ? null
      : (event) => {
          event.stopPropagation();
          emit('click');
        };
  }),
  padding: prop(Edges, ({ element }, [left, top, right, bottom]) => {
    element.style.padding = `${top}px ${right}px ${bottom}px ${left}px`;
  }),
  background: prop(v.nullable(DrawableSpec), ({ element, drawables }, spec) =>
    drawables.applyBackground(element, spec),
  ),
  // The parent applies this one.
  layout: prop(LayoutSchema, () => undefined),
};
