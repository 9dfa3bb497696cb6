/** As the REPL writes it: `n: Int = 1`, or `Int = 1` for a value without a name. */
export function describeValue(shown: { name?: string; type: string; value: string }): string {
  return `${shown.name === undefined ? '' : `${shown.name}: `}${shown.type} = ${shown.value}`
}

export const valuesUnavailable =
  'The tutor could not show the values of this code. It ran as usual.'
