import * as v from 'valibot';
import { ColorSpec, DrawableSpec } from '../../content/res/drawable';
import { tinted } from '../../content/res/drawable-spec';
import type { ViewProps } from '../../protocol/view/props';
import { applyColor } from '../drawable';
import { LayoutSchema } from '../layouts/layout-schema';
import { listenForClicks, listenForLongClicks } from './clicks';
import { DisplayListSchema } from './display-list';
import { painterOf } from './drawing';
import { focusRequests, listenForKeys, reportFocus } from './keys';
import { type MirroredView, type Prop, prop, type PropTable } from './renderer';
import { announceControl, updateSemantics } from './semantics';
import { listenForTouches } from './touches';
import { controlOf, setAttribute } from './view-parts';

export const EdgesSchema = v.tuple([v.number(), v.number(), v.number(), v.number()]);
export const OptionalText = v.nullable(v.string());

/** A number that is one CSS property. */
export function numeric(property: string, unit = ''): Prop<number> {
  return prop(v.number(), ({ element }, value) =>
    element.style.setProperty(property, `${value}${unit}`),
  );
}

/** A colour that is one CSS property, which may be a custom one. */
export function colored(property: string): Prop<ColorSpec | null> {
  return prop(v.nullable(ColorSpec), ({ element }, color) => applyColor(element, property, color));
}

export function flag(attribute: string): Prop<boolean> {
  return prop(v.boolean(), ({ element }, isOn) => element.toggleAttribute(attribute, isOn));
}

export function cssEdges([left, top, right, bottom]: ViewProps['padding']): string {
  return `${top}px ${right}px ${bottom}px ${left}px`;
}

const translation = prop(v.number(), ({ element, props }) => {
  element.style.translate = `${props['translationX'] ?? 0}px ${props['translationY'] ?? 0}px`;
});

const scale = prop(v.number(), ({ element, props }) => {
  element.style.scale = `${props['scaleX'] ?? 1} ${props['scaleY'] ?? 1}`;
});

function applyElevation({ element: { style }, props }: MirroredView): void {
  const height = Math.max(props['elevation'] as number, 0);
  const [near, far] = [Math.min(height / 2, 2), Math.min(height, 24)];
  style.zIndex = height > 0 ? String(Math.ceil(height)) : '';
  style.boxShadow =
    height > 0 && props['background']
      ? `0 ${near}px ${near * 2}px #0003, 0 ${far / 2}px ${far * 1.5}px #00000026`
      : '';
}

function applyBackground(view: MirroredView): void {
  const { element, props, drawables } = view;
  const spec = (props['background'] ?? null) as DrawableSpec | null;
  const tint = (props['backgroundTint'] ?? null) as ColorSpec | null;
  // It takes the place of the widget's own look, even if it is nothing.
  element.classList.add('own-background');
  drawables.applyBackground(element, spec && tint !== null ? tinted(spec, tint) : spec);
  if ('elevation' in props) applyElevation(view);
}

/** The properties that every view has. */
export const VIEW_PROPS: PropTable<ViewProps> = {
  testId: prop(OptionalText, ({ element }, id) => setAttribute(element, 'data-testid', id)),
  visibility: prop(v.picklist(['visible', 'invisible', 'gone']), ({ element }, visibility) => {
    element.hidden = visibility === 'gone';
    element.style.visibility = visibility === 'invisible' ? 'hidden' : '';
  }),
  enabled: prop(v.boolean(), (view, enabled) => {
    view.element.toggleAttribute('disabled', !enabled);
    controlOf(view).toggleAttribute('disabled', !enabled);
    updateSemantics(view);
  }),
  selected: flag('data-selected'),
  activated: flag('data-activated'),
  description: prop(OptionalText, (view, description) => {
    controlOf(view).ariaLabel = description || null;
    updateSemantics(view);
  }),
  tooltip: prop(OptionalText, ({ element }, text) => setAttribute(element, 'title', text)),
  decorative: prop(v.boolean(), ({ element }, isOn) => (element.ariaHidden = isOn ? 'true' : null)),
  liveRegion: prop(v.picklist(['off', 'polite', 'assertive']), ({ element }, mode) => {
    element.ariaLive = mode;
  }),
  groupRole: prop(v.literal('radiogroup'), updateSemantics),
  clickable: prop(v.boolean(), (view, clickable) => {
    view.element.classList.toggle('clickable', clickable);
    listenForClicks(view);
    announceControl(view);
    reportFocus(view);
    updateSemantics(view);
  }),
  longClickable: prop(v.boolean(), (view, longClickable) => {
    view.element.classList.toggle('long-clickable', longClickable);
    listenForLongClicks(view);
    reportFocus(view);
    updateSemantics(view);
  }),
  focusable: prop(v.picklist(['no', 'keyboard', 'touch']), (view) => {
    reportFocus(view);
    updateSemantics(view);
  }),
  focus: prop(v.number(), (view, request) => focusRequests(view)(request)),
  wantsTouches: prop(v.boolean(), (view, wants) => wants && listenForTouches(view)),
  wantsKeys: prop(v.boolean(), (view, wants) => wants && listenForKeys(view)),
  padding: prop(EdgesSchema, ({ element }, edges) => (element.style.padding = cssEdges(edges))),
  minWidth: numeric('min-width', 'px'),
  minHeight: numeric('min-height', 'px'),
  measured: prop(v.tuple([v.number(), v.number()]), ({ element }, [width, height]) => {
    element.classList.add('measured');
    element.style.containIntrinsicSize = `${width}px ${height}px`;
  }),
  background: prop(v.nullable(DrawableSpec), applyBackground),
  backgroundTint: prop(v.nullable(ColorSpec), (view, tint) => {
    applyColor(view.element, '--background-tint', tint);
    if (view.props['background']) applyBackground(view);
  }),
  alpha: numeric('opacity'),
  elevation: prop(v.number(), applyElevation),
  translationX: translation,
  translationY: translation,
  rotation: numeric('rotate', 'deg'),
  scaleX: scale,
  scaleY: scale,
  drawing: prop(DisplayListSchema, (view) => painterOf(view)()),
  // The parent applies this one.
  layout: prop(LayoutSchema, () => undefined),
};
