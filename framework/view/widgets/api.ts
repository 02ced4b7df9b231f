// What apps get from this folder.
export { Button } from './button';
export { EditText } from './edit-text';
export { TextView } from './text-view';
