import type { LabDesign } from '../../main/api/types'

export interface MemberTemplate {
  label: string
  member: string
}

/** Members that use one parameter, under names that the trait does not have yet. */
export function offersFor(
  parameter: string,
  { name, parameters, members }: LabDesign,
): MemberTemplate[] {
  const self = (argument: string): string =>
    `${name}[${parameters.map((one) => (one.name === parameter ? argument : one.name)).join(', ')}]`
  const taken = new Set(members.map((member) => /^\s*\w+ +(\w+)/.exec(member)?.[1]))
  function unused(wanted: string): string {
    let found = wanted
    for (let number = 2; taken.has(found); number++) found = `${wanted}${number}`
    return found
  }
  const offers = [
    ['Producer', 'def', 'get', `: ${parameter}`],
    ['Consumer', 'def', 'put', `(item: ${parameter}): Unit`],
    ['Variable', 'var', 'current', `: ${parameter}`],
    ['Lower bound', 'def', 'add', `[B >: ${parameter}](item: B): ${self('B')}`],
    ['Upper bound', 'def', 'narrow', `[B <: ${parameter}]: ${self('B')}`],
    ['Callback', 'def', 'foreach', `(f: ${parameter} => Unit): Unit`],
    ['Supplier', 'def', 'fill', `(make: () => ${parameter}): Unit`],
    ['In a List', 'def', 'toList', `: List[${parameter}]`],
    ['In an Array', 'def', 'toArray', `: Array[${parameter}]`],
    ['Its own type', 'def', 'sameAs', `(other: ${self(parameter)}): Boolean`],
    ['Inner trait', 'trait', 'Cursor', ` { def read: ${parameter} }`],
    ['Type alias', 'type', 'Item', ` = ${parameter}`],
  ] as const
  return offers.map(([label, keyword, wanted, rest]) => ({
    label,
    member: `${keyword} ${unused(wanted)}${rest}`,
  }))
}
