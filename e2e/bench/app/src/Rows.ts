import { Activity, Button, LinearLayout, ScrollView, TextView } from 'tabdroid';

/** The rows workload, and one text that a tap changes. Each peer does the same. */
export class Rows extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    const [screen, buttons, list, status] = [
      LinearLayout,
      LinearLayout,
      LinearLayout,
      TextView,
    ].map((Type) => new Type(this));
    let labels = [];
    let taps = 0;
    const text = (value) => {
      const view = new TextView(this);
      view.setText(value);
      return view;
    };
    const actions = {
      create: () => {
        for (let index = 0; index < 1000; index++) {
          const row = new LinearLayout(this);
          labels.push(text(`Row number ${index}`));
          row.addView(text(String(index)));
          row.addView(labels[index]);
          list.addView(row);
        }
      },
      update() {
        for (let index = 0; index < 1000; index += 10)
          labels[index].setText(`${labels[index].getText()} !`);
      },
      swap() {
        const [first, second] = [list.getChildAt(1), list.getChildAt(998)];
        list.removeView(second);
        list.removeView(first);
        list.addView(second, 1);
        list.addView(first, 998);
      },
      clear() {
        list.removeAllViews();
        labels = [];
      },
      tap: () => status.setText(`Tap ${++taps}`),
    };
    for (const [name, action] of Object.entries(actions)) {
      const button = new Button(this);
      button.setText(name);
      button.setOnClickListener(action);
      buttons.addView(button);
    }
    const scroller = new ScrollView(this);
    for (const column of [screen, list]) column.setOrientation(LinearLayout.VERTICAL);
    status.setText('Tap 0');
    scroller.addView(list);
    for (const part of [buttons, status]) screen.addView(part);
    screen.addView(scroller, new LinearLayout.LayoutParams(-1, 0, 1));
    this.setContentView(screen);
  }
}
