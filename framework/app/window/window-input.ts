import type { WindowInput } from '../../protocol/view/chrome';
import type { KeyDetail } from '../../protocol/view/props';
import { KeyEvent } from '../../view/input/key-event';
import type { View } from '../../view/view';
import { EditText } from '../../view/widgets/edit-text';
import type { Window } from './window';

function isTyping(decor: View, event: KeyEvent): boolean {
  const isEdit = event.getUnicodeChar() !== 0 || event.getKeyCode() === KeyEvent.KEYCODE_DEL;
  return isEdit && decor.findFocus() instanceof EditText;
}

/** Passes the keys and touches that rise to the top of a window's views on to its owner. */
export function receiveWindowInput({ layer, owner }: Window, decor: View): void {
  const inputs: WindowInput[] = owner.listens();
  const onKey = (event: KeyEvent): boolean =>
    !isTyping(decor, event) && Boolean(owner.dispatchKeyEvent(event));
  layer.node.set('listens', inputs);
  layer.node.on('interaction', () => owner.onUserInteraction?.());
  layer.node.on('key', (detail: KeyDetail) => onKey(KeyEvent.from(detail)));
  if (inputs.includes('key')) decor.setOnKeyListener((_view, _keyCode, event) => onKey(event));
  if (inputs.includes('touch'))
    decor.setOnTouchListener((_view, event) => Boolean(owner.dispatchTouchEvent?.(event)));
}
