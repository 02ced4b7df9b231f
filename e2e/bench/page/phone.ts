/** Every element under `root` that matches, through open shadow roots. */
export function findAll(root, matches) {
  return [...root.querySelectorAll('*')].flatMap((element) => [
    ...(matches(element) ? [element] : []),
    ...(element.shadowRoot ? findAll(element.shadowRoot, matches) : []),
  ]);
}

let count = 0;

/** Boots a phone with Hello and the benchmark's app, and no inspector. */
export async function bootPhone() {
  const element = Object.assign(document.createElement('tabdroid-device'), {
    apps: ['hello.tapk', 'bench.tapk'],
    storage: `bench-${Date.now()}-${count++}`,
  });
  element.style.display = 'inline-block';
  document.body.append(element);
  const device = await element.ready;
  const [window] = findAll(element.shadowRoot, (each) => each.matches('.window'));
  const screen = window.getRootNode();
  const phone = {
    element,
    device,
    /** The display's shadow root. */
    screen,
    button: (name) =>
      findAll(
        screen,
        (each) => each.matches('button') && (each.ariaLabel ?? each.textContent).trim() === name,
      )[0],
    async run(command) {
      const { code, stderr } = await device.shell(command);
      if (code !== 0) throw new Error(stderr);
      await device.idle();
    },
  };
  await device.idle();
  return phone;
}
