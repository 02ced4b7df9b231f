import * as v from 'valibot';
import type { GroupProps } from '../../protocol/view/layouts';
import { type Prop, prop, type PropTable } from '../views/renderer';
import { VIEW_PROPS } from '../views/view-props';

/** A flag that gives the element a class while it has the value `when`. */
export function toggles(className: string, when = true): Prop<boolean> {
  return prop(v.boolean(), ({ element }, value) =>
    element.classList.toggle(className, value === when),
  );
}

/** A property that has no effect of its own: the view's `arrange` reads it. */
export function arranging<T>(schema: Prop<T>['schema']): Prop<T> {
  return prop(schema, () => undefined);
}

/** The properties that every layout has. */
export const GROUP_PROPS: PropTable<GroupProps> = {
  ...VIEW_PROPS,
  clipChildren: toggles('unclipped', false),
};
