import type { IntentData } from '../../content/intent-data';
import type { IntentMatcher } from '../../protocol/application-thread';
import { matchesIntent } from '../../protocol/intent-matcher';
import type { Result } from '../../protocol/transaction';
import type { SystemServer } from '../system-server';

interface Monitor {
  readonly matcher: IntentMatcher;
  readonly stub: Result | null;
  readonly hits: IntentData[];
}

const MAX_HITS = 1000;

/** Lets a test see the starts that any app makes, and answer them in place of an activity. */
export class ActivityMonitors {
  readonly #monitors = new Map<number, Monitor>();
  #lastId = 0;

  constructor(private readonly system: SystemServer) {}

  get stubbed(): IntentMatcher[] {
    return [...this.#monitors.values()].filter(({ stub }) => stub).map(({ matcher }) => matcher);
  }

  add(matcher: IntentMatcher, stub: Result | null): number {
    this.#monitors.set(++this.#lastId, { matcher, stub, hits: [] });
    this.#publish();
    return this.#lastId;
  }

  remove(id: number): void {
    this.#monitors.delete(id);
    this.#publish();
  }

  hitsOf(id: number): readonly IntentData[] {
    return this.#monitors.get(id)?.hits ?? [];
  }

  /** Notes a start. Returns the newest stub that answers it, if any does. */
  intercept(intent: IntentData): Result | null {
    let answer: Result | null = null;
    for (const { matcher, stub, hits } of this.#monitors.values()) {
      if (!matchesIntent(matcher, intent)) continue;
      if (hits.push(intent) > MAX_HITS) hits.shift();
      answer = stub ?? answer;
    }
    return answer;
  }

  #publish(): void {
    for (const { thread } of this.system.am.attachedProcesses())
      thread.setStubbedIntents(this.stubbed);
  }
}
