const CHANGES = { subtree: true, childList: true, characterData: true, attributes: true };

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** Lets the last run's painting and tidying end, so that they do not count against the next. */
export async function rest(ms = 30) {
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  await pause(ms);
}

/** Resolves with the time at which `isDone` first holds after a change under `root`, laid out. */
export function whenShown(root, isDone = () => true) {
  return new Promise<number>((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`This never came true: ${isDone}`)), 10_000);
    const observer = new MutationObserver(() => {
      if (!isDone()) return;
      observer.disconnect();
      document.body.getBoundingClientRect();
      resolve(performance.now());
      clearTimeout(timer);
    });
    observer.observe(root, CHANGES);
  });
}

/** From `act` until its effect is in the DOM and laid out. */
export async function timeUntil(root, act, isDone?) {
  const shown = whenShown(root, isDone);
  const start = performance.now();
  act();
  return (await shown) - start;
}

/**
 * Runs the contenders in turn, round after round, each round starting with a different one. The
 * first rounds only warm up. A contender gives a number, or several by name.
 */
export async function interleave(contenders, rounds, warmUps = 2) {
  const entries = Object.entries<() => Promise<number | object>>(contenders);
  const samples = {};
  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, run] of entries) {
      const result = await run();
      const named =
        typeof result === 'number'
          ? [[name, result]]
          : Object.entries(result).map(([part, value]) => [`${name} ${part}`, value]);
      if (round >= 0) for (const [key, value] of named) (samples[key] ??= []).push(value);
    }
    entries.push(entries.shift());
  }
  return samples;
}

/** A box like the phone's screen, with the display's own styles, for a peer to draw in. */
export function makeStage(screen) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText =
    'position: fixed; top: 0; left: 820px; width: 390px; height: 764px; overflow: auto';
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = screen.adoptedStyleSheets;
  return { host, container: root.appendChild(document.createElement('div')) };
}

/** An element and its descendants as data, so that a peer can build the very same DOM. */
export function describe(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.data;
  const attributes = [...node.attributes].map(({ name, value }) => [name, value]);
  return { tag: node.localName, attributes, children: [...node.childNodes].map(describe) };
}
