// All that the display needs only for apps' windows. Home is shown without it.
import chromeCss from './chrome/chrome.css?inline';
import layoutsCss from './layouts/layouts.css?inline';
import widgetsCss from './views/widgets.css?inline';

export { ViewTree } from './views/view-tree';

export const SHEETS = [layoutsCss, widgetsCss, chromeCss];
