// Launching reads the front matter of every lesson, and nearly all of it is this plain. The YAML
// library would double the time that the course takes to open.

const field = /^([a-z][A-Za-z]*): (?:\[((?:\w[\w.-]*(?:, \w[\w.-]*)*)?)\]|([A-Za-z0-9][ -~]*))$/
const meansMoreThanText = /: | #|[: ]$/

/**
 * Reads lines of `key: Some text` and `key: [one, two]`, as YAML's failsafe schema does. For
 * anything else, valid or not, it returns nothing.
 */
export function readPlainYaml(text: string): Record<string, string | string[]> | undefined {
  const fields = new Map<string, string | string[]>()
  for (const line of text.replace(/\n$/, '').split('\n')) {
    const [, key, list, words] = field.exec(line) ?? []
    if (key === undefined || key.length > 100 || fields.has(key)) return undefined
    if (words !== undefined && meansMoreThanText.test(words)) return undefined
    fields.set(key, words ?? (list ? list.split(', ') : []))
  }
  return Object.fromEntries(fields)
}
