import { gistOf, methodOf } from './labels';
import type { Timeline } from './timeline';

/** The phases are a process of their own in a Chrome trace, with a thread each, as they overlap. */
const PHASES_PID = 1;

/** The Trace Event Format, which Perfetto and chrome://tracing open. Its times are microseconds. */
export function toChromeTrace({ title, badge, steps, lanes, phases }: Timeline): string {
  const micros = (ms: number): number => Math.round(ms * 1000);
  const thread = (pid: number): object => ({ pid, tid: pid });
  const events: object[] = [];

  const processes = [...(phases.length > 0 ? [{ pid: PHASES_PID, name: 'Phases' }] : []), ...lanes];
  for (const [index, { pid, name }] of processes.entries()) {
    events.push(
      { ph: 'M', name: 'process_name', ...thread(pid), args: { name } },
      { ph: 'M', name: 'process_sort_index', ...thread(pid), args: { sort_index: index } },
    );
  }
  for (const [index, { name, start, end }] of phases.entries()) {
    const track = { pid: PHASES_PID, tid: PHASES_PID + index };
    const ts = micros(start);
    events.push(
      { ph: 'M', name: 'thread_name', ...track, args: { name } },
      { ph: 'X', cat: 'phase', name, ...track, ts, dur: micros(end) - ts },
    );
  }

  // A flow binds to the slice that it falls in, so each gets a microsecond that no other has.
  let ts = -1;
  for (const [id, { event, at }] of steps.entries()) {
    const { name, process, to, args } = event;
    const slice = { ph: 'X', cat: to ? 'binder' : 'step', name, dur: 1, args };
    ts = Math.max(ts + 2, micros(at));
    events.push({ ...slice, ...thread(process.pid), ts });
    if (!to) continue;
    const flow = { cat: 'binder', name, id };
    events.push(
      { ...flow, ph: 's', ...thread(process.pid), ts },
      { ...slice, ...thread(to.pid), ts: ++ts },
      { ...flow, ph: 'f', bp: 'e', ...thread(to.pid), ts },
    );
  }
  return JSON.stringify({
    traceEvents: events,
    displayTimeUnit: 'ms',
    otherData: { title, badge },
  });
}

/** A Mermaid sequence diagram. */
export function toMermaid({ title, badge, steps, lanes }: Timeline): string {
  const lines = [
    ...lanes.map(({ pid, name }) => `participant p${pid} as ${escape(name)}`),
    // A note, since a `title` statement cannot hold an escaped character.
    `Note over p${lanes[0]?.pid},p${lanes.at(-1)?.pid}: ${escape(`${title} (${badge})`)}`,
    ...steps.map(({ event, at }) => {
      const { name, process, to } = event;
      const gist = gistOf(event);
      const text = escape(
        `${at.toFixed(1)} ms ${to ? methodOf(name) : name}${gist && ` (${gist})`}`,
      );
      return to ? `p${process.pid}->>p${to.pid}: ${text}` : `Note over p${process.pid}: ${text}`;
    }),
  ];
  return `sequenceDiagram\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

/** Mermaid reads `;`, `#`, `%%`, markup and more as its own, so all but the harmless is a code. */
function escape(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[^\p{L}\p{N} .,()/_-]/gu, (char) => `#${char.codePointAt(0)};`);
}
