import type { Check } from '../lesson'

/** Each trial that must compile, as a check of its own that runs nothing. */
export function cheapChecks(checks: Check[]): Check[] {
  return checks.flatMap((check) =>
    check.trials
      .filter(({ fails }) => fails.length === 0)
      .map(({ code }) => ({
        ...check,
        prints: undefined,
        trials: [{ code, fails: [], run: false }],
      })),
  )
}
