import type { ViewClass } from '../layout-inflater';
import { View } from '../view';
import { Button, ExtendedFloatingActionButton } from './button';
import { CheckedTextView } from './checked-text-view';
import { CheckBox, Switch, ToggleButton } from './compound-button';
import { EditText } from './edit-text';
import { FloatingActionButton, ImageButton, ImageView } from './image-view';
import { MaterialDivider } from './material-divider';
import {
  CircularProgressIndicator,
  LinearProgressIndicator,
  ProgressBar,
  SeekBar,
} from './progress-bar';
import { RadioButton, RadioGroup } from './radio-group';
import { TextInputEditText, TextInputLayout } from './text-input-layout';
import { TextView } from './text-view';

/** The widgets, by the tags that stand for them in XML. */
export const WIDGET_TAGS: Record<string, ViewClass> = {
  View,
  TextView,
  CheckedTextView,
  EditText,
  // It suggests nothing, but the rest of a form works.
  AutoCompleteTextView: EditText,
  TextInputLayout,
  TextInputEditText,
  Button,
  ImageView,
  ImageButton,
  FloatingActionButton,
  CheckBox,
  Switch,
  ToggleButton,
  RadioButton,
  RadioGroup,
  SeekBar,
  ProgressBar,
  ExtendedFloatingActionButton,
  LinearProgressIndicator,
  CircularProgressIndicator,
  MaterialDivider,
};
