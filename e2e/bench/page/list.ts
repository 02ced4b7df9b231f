import { bootPhone } from './phone';
import { interleave, rest, timeUntil } from './timing';

export async function list(rounds) {
  const phone = await bootPhone();
  const { screen } = phone;
  await phone.run('am start -n bench/.LongList');
  const decor = screen.querySelector('.window:not([inert]) .decor');
  const shows = (position) => () => decor.textContent.includes(`Item ${position}.`);

  const contender = (count) => async () => {
    const button = phone.button(`open ${count}`);
    await rest();
    let time = await timeUntil(screen, () => button.click(), shows(8));
    await phone.device.idle();
    const scroller = [...decor.querySelectorAll('*')].find(
      (each) => each.scrollHeight > each.clientHeight + 1000,
    );
    const rowHeight = decor.querySelector('[role=listitem]').offsetHeight;
    for (const position of [30, 60, 85]) {
      await rest();
      time += await timeUntil(
        screen,
        () => (scroller.scrollTop = (position - 3) * rowHeight),
        shows(position),
      );
    }
    await phone.device.idle();
    const nodes = scroller.querySelectorAll('*').length;
    phone.button('open 0').click();
    await phone.device.idle();
    return { time, nodes };
  };
  return interleave({ long: contender(100_000), short: contender(100) }, rounds);
}
