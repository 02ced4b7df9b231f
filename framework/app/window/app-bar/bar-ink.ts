import type { Context } from '../../../content/context';
import { Color } from '../../../content/res/color';
import { contrast, readableOn } from '../../../content/res/color-scheme';
import {
  colorInState,
  type DrawableSpec,
  firstMatch,
  tinted,
} from '../../../content/res/drawable-spec';
import type { AttributeSet } from '../../../content/res/theme';
import { PARENT, type View } from '../../../view/view';
import { NODE } from '../../../view/view-node';
import { themeColor } from '../../../view/widgets/theme-color';

// A toolbar's ink is the colour of its title, its buttons and their icons. Android takes it from a
// theme overlay, which is easily wrong at night. Here it follows what the toolbar is drawn on.

/** WCAG's least contrast for text. */
const READABLE = 4.5;

/** What a drawable covers its view with. Null if what is behind it shows. */
type Cover = number | 'picture' | null;

/** The ink that each bar's `android:theme` asks for. It counts only over a picture. */
const overlayInks = new WeakMap<View, number>();

export function readOverlay(bar: View, attrs: AttributeSet | null): void {
  const style = attrs?.attributes['android:theme'] ?? attrs?.attributes['app:theme'];
  if (!style) return;
  const { baseStyle } = bar.getContext().obtainStyledAttributes({ attributes: { style } });
  if (/\bDark\b/.test(baseStyle)) overlayInks.set(bar, Color.WHITE);
  else if (/\bLight\b/.test(baseStyle)) overlayInks.set(bar, Color.BLACK);
}

/** Null where the theme's own colours suit. */
export function inkOf(toolbar: View): number | null {
  const context = toolbar.getContext();
  const { colors } = context.getTheme().windowStyle;
  const [bar, onBar = null] = [colors['app-bar'], colors['on-app-bar']];
  const [surface, onSurface] = [role(context, 'Surface'), role(context, 'OnSurface')];
  const isWindowsOwn = toolbar[NODE].parent?.kind === 'decor';
  let cover = coverOf(toolbar) ?? (isWindowsOwn ? (bar ?? surface) : null);
  let asked = overlayInks.get(toolbar);
  for (let view: View | null = toolbar[PARENT]; view; view = view[PARENT]) {
    cover ??= coverOf(view);
    asked ??= overlayInks.get(view);
  }
  if (cover === 'picture') return asked ?? onBar;
  const behind = (cover ?? surface) | 0;
  if (bar !== undefined && behind === (bar | 0)) return onBar;
  if (behind === surface) return onBar === null ? null : onSurface;
  const usual = behind === role(context, 'Primary') ? role(context, 'OnPrimary') : onSurface;
  return contrast(usual, behind) >= READABLE ? usual : readableOn(behind);
}

/** An icon that left its tint to the theme, by `?attr/colorControlNormal`, takes the ink. */
export function inked(
  icon: DrawableSpec | null,
  ink: number | null,
  context: Context,
): DrawableSpec | null {
  if (ink === null || !icon || !('tint' in icon) || typeof icon.tint !== 'number') return icon;
  return (icon.tint | 0) === role(context, 'OnSurfaceVariant') ? tinted(icon, ink) : icon;
}

function role(context: Context, name: string): number {
  return (themeColor(context, `color${name}`)?.getDefaultColor() ?? 0) | 0;
}

function coverOf(view: View): Cover {
  const { background, backgroundTint = null } = view[NODE].props;
  if (!background) return null;
  return coverBy(backgroundTint === null ? background : tinted(background, backgroundTint));
}

function coverBy(spec: DrawableSpec | undefined): Cover {
  const ifSolid = (color: number): Cover => (Color.alpha(color) >= 0x80 ? color : null);
  switch (spec?.kind) {
    case undefined:
      return null;
    case 'color':
      return ifSolid(colorInState(spec.color, 0));
    case 'shape':
      return ifSolid(
        spec.gradient
          ? average(spec.gradient.stops.map(([, color]) => color))
          : colorInState(spec.fill ?? 0, 0),
      );
    case 'ripple':
      return coverBy(spec.content);
    case 'selector':
      return coverBy(firstMatch(spec.items, 0)?.drawable);
    case 'layers':
      // A layer with a height of its own is a rule or a shadow, not the ground.
      return spec.layers.reduce<Cover>(
        (under, { drawable, y }) => (y.size === undefined ? (coverBy(drawable) ?? under) : under),
        null,
      );
    default:
      return 'picture';
  }
}

function average(colors: readonly number[]): number {
  const mean = (part: (color: number) => number): number =>
    colors.reduce((sum, color) => sum + part(color), 0) / colors.length;
  return Color.argb(mean(Color.alpha), mean(Color.red), mean(Color.green), mean(Color.blue));
}
