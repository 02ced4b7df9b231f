import type { Context } from '../../../content/context';
import { ArrayAdapter, BaseAdapter } from '../../../view/lists/adapters';
import { ListView } from '../../../view/lists/list-view';
import type { View } from '../../../view/view';
import { CheckBox, RadioButton } from '../../../view/widgets/api';
import { TextView } from '../../../view/widgets/text-view';
import type { Dialog } from './dialog';
import type { DialogClickListener, DialogMultiChoiceListener } from './dialog-interface';

/** @internal The key of an alert dialog's list. */
export const LIST_VIEW = Symbol('listView');

/** Texts, the id of a `<string-array>`, or an adapter. */
export type Items = readonly string[] | number | BaseAdapter;

type RowClass = new (context: Context) => TextView;

/** Rows of one class. A check box or radio button takes its own clicks, and passes them to the list. */
class RowAdapter extends ArrayAdapter {
  constructor(
    private readonly list: ListView,
    private readonly Row: RowClass,
    texts: readonly string[],
  ) {
    super(list.getContext(), 0, texts);
  }

  override getView(position: number, convertView: View | null): View {
    const { list, Row } = this;
    const row = (convertView as TextView | null) ?? new Row(list.getContext());
    row.setText(String(this.getItem(position)));
    if (Row !== TextView)
      row.setOnClickListener(() => list.performItemClick(row, position, position));
    return row;
  }
}

function listOf(dialog: Dialog, items: Items, Row: RowClass, choiceMode: number): ListView {
  const context = dialog.getContext();
  const list = new ListView(context);
  const source = typeof items === 'number' ? context.getResources().getStringArray(items) : items;
  list.setDivider(null);
  list.setChoiceMode(choiceMode);
  list.setAdapter(source instanceof BaseAdapter ? source : new RowAdapter(list, Row, source));
  return list;
}

export function itemList(
  dialog: Dialog,
  items: Items,
  listener: DialogClickListener | null,
): ListView {
  const list = listOf(dialog, items, TextView, ListView.CHOICE_MODE_NONE);
  list.setOnItemClickListener((_list, _row, position) => {
    listener?.(dialog, position);
    dialog.dismiss();
  });
  return list;
}

export function singleChoiceList(
  dialog: Dialog,
  items: Items,
  checkedItem: number,
  listener: DialogClickListener | null,
): ListView {
  const list = listOf(dialog, items, RadioButton, ListView.CHOICE_MODE_SINGLE);
  list.setItemChecked(checkedItem, true);
  if (checkedItem > 0) list.setSelectionFromTop(checkedItem, 1);
  list.setOnItemClickListener((_list, _row, position) => listener?.(dialog, position));
  return list;
}

export function multiChoiceList(
  dialog: Dialog,
  items: Items,
  checkedItems: boolean[] | null,
  listener: DialogMultiChoiceListener | null,
): ListView {
  const list = listOf(dialog, items, CheckBox, ListView.CHOICE_MODE_MULTIPLE);
  checkedItems?.forEach((checked, position) => list.setItemChecked(position, checked));
  list.setOnItemClickListener((_list, _row, position) => {
    const isChecked = list.isItemChecked(position);
    if (checkedItems) checkedItems[position] = isChecked;
    listener?.(dialog, position, isChecked);
  });
  return list;
}
