import type { Check } from '../lesson'

/** Makes one check of each trial that must compile. These checks are quick, as they run nothing. */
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
