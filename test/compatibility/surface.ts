// What a program can rely on. The release's answers in release/ were reduced by the same functions.
import type { Command } from 'commander'

/** Programs branch on the values of these fields. Any other field only has to keep its type. */
const codes = new Set(['outcome', 'kind', 'severity', 'standing', 'subject', 'status', 'topic'])
const exact = new Set(['passed', 'line', 'column', 'exitCode', 'done', 'submissions', 'hints'])

/** Each field of some JSON lines once, as in `diagnostics[].severity = error` or `ms: number`. */
export function fieldsOf(lines: unknown[]) {
  const walk = (value: unknown, path: string, key: string): string[] => {
    if (Array.isArray(value))
      return [`${path}: array`, ...value.flatMap((item) => walk(item, `${path}[]`, key))]
    if (value === null) return [`${path}: null`]
    if (typeof value === 'object')
      return Object.entries(value).flatMap(([name, inner]) =>
        walk(inner, path ? `${path}.${name}` : name, name),
      )
    return [codes.has(key) || exact.has(key) ? `${path} = ${value}` : `${path}: ${typeof value}`]
  }
  return [...new Set(lines.flatMap((line) => walk(line, '', '')))].sort()
}

/** For each command, what it accepts and what it demands. */
export function usageOf(command: Command, path = command.name()) {
  const flags = command.options.flatMap((option) => {
    const value = option.required ? (option.variadic ? ' VALUE...' : ' VALUE') : ''
    const values = option.argChoices?.map((choice) => ` ${choice}`) ?? [value]
    const names = [option.short, option.long].filter(Boolean)
    return names.flatMap((name) => values.map((each) => `${name}${each}`))
  })
  const places = command.registeredArguments.map((argument, index) => ({
    name: `argument ${index + 1}`,
    ...argument,
  }))
  const usage: Record<string, { accepts: string[]; demands: string[] }> = {
    [path]: {
      accepts: [
        ...command.aliases().map((alias) => `alias ${alias}`),
        ...places.flatMap(({ name, variadic }) => (variadic ? [name, `${name}...`] : [name])),
        ...flags,
      ],
      demands: [
        ...places.filter(({ required }) => required).map(({ name }) => name),
        ...command.options.filter(({ mandatory }) => mandatory).map((option) => option.name()),
      ],
    },
  }
  for (const inner of command.commands)
    Object.assign(usage, usageOf(inner, `${path} ${inner.name()}`))
  return usage
}
