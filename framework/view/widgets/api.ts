// What apps get from this folder.
export { Button, ExtendedFloatingActionButton } from './button';
export { CheckedTextView } from './checked-text-view';
export {
  CheckBox,
  CompoundButton,
  type OnCheckedChangeListener,
  Switch,
  ToggleButton,
} from './compound-button';
export { EditText, type OnEditorActionListener } from './edit-text';
export { FloatingActionButton, ImageButton, ImageView, type ScaleType } from './image-view';
export { EditorInfo, InputType } from './input-type';
export { MaterialDivider } from './material-divider';
export {
  CircularProgressIndicator,
  LinearProgressIndicator,
  type OnSeekBarChangeListener,
  ProgressBar,
  SeekBar,
} from './progress-bar';
export { type OnRadioCheckedChangeListener, RadioButton, RadioGroup } from './radio-group';
export { TextInputEditText, TextInputLayout } from './text-input-layout';
export { TextUtils } from './text-utils';
export { type TextChangedListener, TextView } from './text-view';
export type { TextWatcher } from './text-watcher';
