import type { LineValue } from '../api/types'
import { describeValue } from '../shared/values'

/** A longer line does not push the other lines' values to the right. */
const widestAligned = 50

/** The code, with each value beside the last line of its statement. */
export function describeValues(code: string, values: LineValue[]): string {
  const lines = code
    .trimEnd()
    .split(/\r\n|[\r\n]/)
    .map((text, index) => ({
      text,
      beside: values.filter(({ lastLine }) => lastLine === index + 1).map(describeValue),
    }))
  const lengths = lines.filter(({ beside }) => beside.length > 0).map(({ text }) => text.length)
  const width = Math.max(0, ...lengths.filter((length) => length <= widestAligned))
  return lines
    .map(({ text, beside }, index) => {
      const number = String(index + 1).padStart(String(lines.length).length)
      const shown = beside.length > 0 ? `${text.padEnd(width)}  // ${beside.join('; ')}` : text
      return `${number} | ${shown}`.trimEnd()
    })
    .join('\n')
}
