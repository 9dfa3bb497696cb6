import type { Typechecker } from '../../typechecker/typechecker'

/**
 * Returns a typechecker that checks or runs the same code only once. The result cache is not
 * enough: a lesson's versions are verified at the same time, so both can miss it for one example.
 */
export function sharingResults(typechecker: Typechecker): Typechecker {
  return {
    ...typechecker,
    check: memoized(typechecker.check),
    run: memoized(typechecker.run),
  }
}

function memoized<Request extends unknown[], Result>(
  compute: (...request: Request) => Promise<Result>,
): (...request: Request) => Promise<Result> {
  const results = new Map<string, Promise<Result>>()
  return (...request) => {
    const key = JSON.stringify(request)
    const result = results.get(key) ?? compute(...request)
    results.set(key, result)
    return result
  }
}
