// The tags of a layout file. The inflater makes views by them, and the packer warns of the rest.

/** The framework's own views, by simple name. */
export const VIEW_TAGS = [
  'LinearLayout',
  'FrameLayout',
  'RelativeLayout',
  'ConstraintLayout',
  'Guideline',
  'Barrier',
  'Group',
  'TableLayout',
  'TableRow',
  'GridLayout',
  'ScrollView',
  'HorizontalScrollView',
  'NestedScrollView',
  'Space',
  'CardView',
  'CoordinatorLayout',
  'View',
  'TextView',
  'CheckedTextView',
  'EditText',
  'AutoCompleteTextView',
  'TextInputLayout',
  'TextInputEditText',
  'Button',
  'ImageButton',
  'ImageView',
  'CheckBox',
  'Switch',
  'ToggleButton',
  'RadioGroup',
  'RadioButton',
  'SeekBar',
  'ProgressBar',
  'Spinner',
  'FloatingActionButton',
  'ExtendedFloatingActionButton',
  'LinearProgressIndicator',
  'CircularProgressIndicator',
  'MaterialDivider',
  'RecyclerView',
  'ListView',
  'GridView',
  'Toolbar',
  'AppBarLayout',
] as const;

/** Tags that tell the inflater to do something, and name no class. `<view>` has a `class`. */
export const DIRECTIVE_TAGS = ['include', 'merge', 'view', 'requestFocus', 'tag'] as const;

const KNOWN: ReadonlySet<string> = new Set(VIEW_TAGS);
const LIBRARY = /^(?:android|androidx|com\.google\.android\.material)\.(?:\w+\.)*(\w+)$/;
const DECORATION = /^(?:AppCompat|Material|Shapeable)|(?:Compat|Material)$/g;

/**
 * The name under which the framework knows a tag: `Button` for `android.widget.Button`,
 * `androidx.appcompat.widget.AppCompatButton` and `com.google.android.material.button.MaterialButton`.
 * Any other tag, such as an app's own class, comes back as it is.
 */
export function simpleTagName(tag: string): string {
  if (KNOWN.has(tag)) return tag;
  const simple = LIBRARY.exec(tag)?.[1] ?? '';
  return [simple, simple.replace(DECORATION, '')].find((name) => KNOWN.has(name)) ?? tag;
}

/** Whether a tag stands for one of the framework's own views. */
export function isBuiltInTag(tag: string): boolean {
  return KNOWN.has(simpleTagName(tag));
}
