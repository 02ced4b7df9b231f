import type { ViewClass } from '../layout-inflater';
import { View } from '../view';
import { Button } from './button';
import { EditText } from './edit-text';
import { TextView } from './text-view';

/** The widgets, by the tags that stand for them in XML. */
export const WIDGET_TAGS: Record<string, ViewClass> = { View, TextView, Button, EditText };
