import type { Reason } from '../activity-record';

/** What a rule decides, and the sentence that says why. */
export type Verdict<Decision> = Decision & { readonly why: string };

/** Pure functions by name, in order of precedence. One that does not apply returns undefined. */
export type Rules<Input, Decision> = Record<
  string,
  (input: Input) => Verdict<Decision> | undefined
>;

/** The decision of the first rule that applies. The last rule of every set always does. */
export function decide<Input, Decision>(
  rules: Rules<Input, Decision>,
  input: Input,
): Decision & Reason {
  for (const [rule, apply] of Object.entries(rules)) {
    const verdict = apply(input);
    if (verdict) return { ...verdict, rule };
  }
  throw new Error(`None of these rules applied: ${Object.keys(rules).join(', ')}`);
}
