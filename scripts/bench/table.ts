/** One module of the benchmark, listed in index.ts. */
export interface Part {
  title: string
  /** Throws if what it times did not do its work. */
  measure(): Promise<Table>
}

export interface Table {
  /** The headings of the figures, such as the compilers' versions. */
  columns: string[]
  rows: Row[]
  /** A sentence under the table, for what only the run can tell. */
  note?: string
}

export interface Row {
  measure: string
  unit: 'ms' | 's' | 'MB' | '×' | '%'
  /** One for each column. The target is met only if each of them meets it. */
  values: number[]
  atMost?: number
  atLeast?: number
}

const decimals: Record<Row['unit'], number> = { ms: 0, s: 2, MB: 0, '×': 2, '%': 1 }

export function toMarkdown({ columns, rows, note }: Table): string {
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`
  const headings = ['', ...columns, 'Target', 'Met']
  const body = rows.map((row) => [
    row.measure,
    ...row.values.map((value) =>
      Number.isNaN(value) ? 'not measured' : withUnit(value.toFixed(decimals[row.unit]), row),
    ),
    ...judge(row, columns),
  ])
  const table = [line(headings), `${'|---'.repeat(headings.length)}|`, ...body.map(line)]
  return [...table, ...(note ? ['', note] : [])].join('\n')
}

function judge(row: Row, columns: string[]): [target: string, met: string] {
  const { values, atMost = Infinity, atLeast = -Infinity } = row
  if (row.atMost === undefined && row.atLeast === undefined) return ['', '']
  const target = row.atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`
  if (values.some(Number.isNaN)) return [withUnit(target, row), 'unknown']
  const missed = columns.filter((_, index) => {
    const value = values[index] ?? NaN
    return !(atLeast <= value && value <= atMost)
  })
  const miss = missed.length === columns.length ? '**no**' : `**not for ${missed.join(', ')}**`
  return [withUnit(target, row), missed.length === 0 ? 'yes' : miss]
}

function withUnit(text: string, { unit }: Row): string {
  return unit === '×' || unit === '%' ? text + unit : `${text} ${unit}`
}
