// `check --why LINE:COLUMN`
import { InvalidArgumentError } from 'commander'
import type { Explanation } from '../api/types'
import type { LineAndColumn } from '../shared/lines'
import { describeExplanation } from './describe'

export function parsePlace(text: string): LineAndColumn {
  const [, line, column] = /^([1-9]\d{0,8}):([1-9]\d{0,8})$/.exec(text) ?? []
  if (!line || !column)
    throw new InvalidArgumentError('Give a line and a column, both counted from 1, such as 3:14.')
  return { line: Number(line), column: Number(column) }
}

export function describeWhy(
  file: string,
  { line, column }: LineAndColumn,
  why: Explanation | null,
): string {
  return why
    ? describeExplanation(file, why)
    : `${file}:${line}:${column}: there is no expression with a type here.`
}
