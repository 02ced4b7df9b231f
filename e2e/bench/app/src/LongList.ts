import {
  Activity,
  Button,
  LinearLayout,
  LinearLayoutManager,
  RecyclerView,
  TextView,
} from 'tabdroid';

/** A button for each length opens a list that long. */
export class LongList extends Activity {
  onCreate(saved) {
    super.onCreate(saved);
    const screen = new LinearLayout(this);
    screen.setOrientation(LinearLayout.VERTICAL);
    for (const count of [100, 100_000, 0]) {
      const button = new Button(this);
      button.setText(`open ${count}`);
      button.setOnClickListener(() => {
        if (screen.getChildCount() > 3) screen.removeViewAt(3);
        if (count > 0) screen.addView(listOf(this, count), new LinearLayout.LayoutParams(-1, 0, 1));
      });
      screen.addView(button);
    }
    this.setContentView(screen);
  }
}

function listOf(context, count) {
  class Holder extends RecyclerView.ViewHolder {}
  class Adapter extends RecyclerView.Adapter {
    getItemCount() {
      return count;
    }
    onCreateViewHolder() {
      const row = new TextView(context);
      row.setPadding(16, 16, 16, 16);
      return new Holder(row);
    }
    onBindViewHolder({ itemView }, position) {
      itemView.setText(`Item ${position}.`);
    }
  }
  const list = new RecyclerView(context);
  list.setLayoutManager(new LinearLayoutManager(context));
  list.setAdapter(new Adapter());
  return list;
}
