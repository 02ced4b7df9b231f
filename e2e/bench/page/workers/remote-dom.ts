import '@remote-dom/core/polyfill';
import { BatchingRemoteConnection, RemoteRootElement } from '@remote-dom/core/elements';
import { build, rowActions } from './build';

customElements.define('remote-root', RemoteRootElement);
const root = document.createElement('remote-root');
const connection = new BatchingRemoteConnection(
  { mutate: (records) => self.postMessage(records), call: () => undefined },
  { batch: (flush) => queueMicrotask(flush) },
);
root.connect(connection);

let actions;
self.onmessage = ({ data: { screen, row, action } }) => {
  if (action) return actions[action]();
  const top = root.appendChild(build(document, screen));
  if (row) actions = rowActions(document, top, row);
};
