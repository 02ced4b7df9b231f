import { describe, expect, test, vi } from 'vitest';
import { ProbeApp } from '../../simulation/probe-app';
import { Simulation } from '../../simulation/simulation';
import { type DefaultLifecycleObserver, Looper, MutableLiveData } from '../index';

async function boot() {
  const sim = await Simulation.boot();
  const app = await ProbeApp.install(sim, 'app', { A: {} });
  await app.launch('A');
  const heard: unknown[] = [];
  const observer = (name: string): DefaultLifecycleObserver =>
    Object.fromEntries(
      ['onCreate', 'onStart', 'onResume', 'onPause', 'onStop', 'onDestroy'].map((method) => [
        method,
        () => heard.push(`${name}.${method}`),
      ]),
    );
  const take = (): string => heard.splice(0).join(' ');
  return Object.assign(sim, { app, activity: app.get('A'), heard, observer, take });
}

describe('a lifecycle observer', () => {
  test('catches up once, goes down before older ones, and hears nothing once removed', async () => {
    using sim = await boot();
    const lifecycle = sim.activity.getLifecycle();
    const [a, b, gone] = ['a', 'b', 'gone'].map(sim.observer);
    for (const each of [a, a]) lifecycle.addObserver(each);
    expect(sim.take()).toBe('a.onCreate a.onStart a.onResume');
    for (const each of [b, gone]) lifecycle.addObserver(each);
    lifecycle.removeObserver(gone);
    sim.take();
    sim.app.onCallback = (_, callback) => sim.heard.push(callback);
    await sim.shell('input keyevent HOME');
    await sim.settle();
    expect(sim.take()).toBe(
      'onUserLeaveHint b.onPause a.onPause onPause b.onStop a.onStop onStop onSaveInstanceState',
    );
    await sim.app.launch('A');
    await sim.settle();
    expect(sim.take()).toContain('onStart a.onStart b.onStart onResume a.onResume b.onResume');
    sim.activity.finish();
    await sim.settle();
    expect(sim.take()).toContain('b.onDestroy a.onDestroy onDestroy');
    lifecycle.addObserver(gone);
    expect(sim.take()).toBe('');
  });

  test('that another adds never gets ahead of it', async () => {
    using sim = await boot();
    const lifecycle = sim.activity.getLifecycle();
    lifecycle.addObserver((source, event) => {
      if (event === 'ON_START') source.getLifecycle().addObserver(sim.observer('child'));
      sim.heard.push(event);
    });
    expect(sim.take()).toBe(
      'ON_CREATE child.onCreate ON_START ON_RESUME child.onStart child.onResume',
    );
  });
});

describe('LiveData', () => {
  test('gives a started owner every value, and a stopped one the latest when it returns', async () => {
    using sim = await boot();
    const data = new (class extends MutableLiveData<number> {
      override onActive = () => void sim.heard.push('active');
      override onInactive = () => void sim.heard.push('inactive');
    })();
    data.observe(sim.activity, (value) => sim.heard.push(value));
    expect([data.getValue(), data.isInitialized(), sim.take()]).toEqual([null, false, 'active']);
    for (const value of [1, 1]) data.setValue(value);
    expect(sim.take()).toBe('1 1');
    for (const missed of [[2, 3], []]) {
      await sim.shell('input keyevent HOME');
      await sim.settle();
      for (const value of missed) data.setValue(value);
      await sim.app.launch('A');
      await sim.settle();
      expect(sim.take()).toBe(missed.length > 0 ? 'inactive active 3' : 'inactive active');
    }
    sim.activity.finish();
    await sim.settle();
    data.observe(sim.activity, () => undefined);
    expect([sim.take(), data.hasObservers()]).toEqual(['inactive', false]);
  });

  test('sets only the last of several posts, and after a set that follows them', async () => {
    using sim = await boot();
    // The simulation has many processes in one realm, so none of them is the current one.
    using mainLooper = vi.spyOn(Looper, 'getMainLooper');
    mainLooper.mockReturnValue(sim.activity.getMainLooper());
    const data = new MutableLiveData('first');
    data.observeForever((value) => sim.heard.push(value));
    data.postValue('a');
    data.postValue('b');
    data.setValue('set');
    expect(data.getValue()).toBe('set');
    await sim.settle();
    expect(sim.take()).toBe('first set b');
  });

  test('starts the round again when an observer sets a value, and skips one that is removed', () => {
    const heard: string[] = [];
    const data = new MutableLiveData<number>();
    const removed = (value: number) => heard.push(`removed ${value}`);
    data.observeForever((value) => {
      if (value === 1) data.setValue(2);
      data.removeObserver(removed);
      heard.push(`a ${value}`);
    });
    data.observeForever((value) => heard.push(`b ${value}`));
    data.observeForever(removed);
    data.setValue(1);
    expect(heard).toEqual(['a 1', 'a 2', 'b 2']);
  });

  test('takes an observer once, and with one owner', async () => {
    using sim = await boot();
    const data = new MutableLiveData(7);
    const observer = (value: number) => sim.heard.push(value);
    data.observe(sim.activity, observer);
    data.observe(sim.activity, observer);
    expect(() => data.observeForever(observer)).toThrow('different lifecycles');
    data.removeObservers(sim.activity);
    data.setValue(8);
    expect([sim.take(), data.hasActiveObservers()]).toEqual(['7', false]);
  });
});
