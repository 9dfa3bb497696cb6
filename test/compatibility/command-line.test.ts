import { readFileSync } from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import type { Cli } from '../../main/cli/command'
import { createProgram } from '../../main/cli/program'
import { readJson, upgraded } from './release'
import { fieldsOf, usageOf } from './surface'

const usage: ReturnType<typeof usageOf> = readJson('usage.json')
const results: { command: string; status: number; fields: string[] }[] = readJson('results.json')
const today = usageOf(createProgram({} as Cli))

const lacking = (wanted: string[], found: string[]) => wanted.filter((one) => !found.includes(one))

test.each(Object.keys(usage))('%s takes what it took, and demands no more', (command) => {
  expect(Object.keys(today)).toContain(command)
  expect(lacking(usage[command].accepts, today[command].accepts)).toEqual([])
  expect(lacking(today[command].demands, usage[command].demands)).toEqual([])
})

test.concurrent.each(results)(
  '$command keeps its status and fields',
  async ({ command, status, fields }) => {
    const result = await upgraded().cli(...command.split(' '))
    expect(result.status, result.stderr).toBe(status)
    expect(lacking(fields, fieldsOf(result.json()))).toEqual([])
  },
)

test.concurrent.each([
  ['lessons', 'id'],
  ['kinds', 'kind'],
])('%s still lists every %s', async (command, field) => {
  const listed = (await upgraded().cli(command)).json().map((line) => line[field])
  expect(lacking(readJson('ids.json')[command], listed)).toEqual([])
})

test("the report's tables keep their columns, under the same headings", async () => {
  const { cwd, cli } = upgraded()
  const headings: Record<string, string> = readJson('csv-headings.json')
  const tables = Object.keys(headings).map((flag) => `--${flag}=${flag}.csv`)
  await cli('report', 'exports', '--assignment=week-3.json', ...tables)
  for (const [flag, heading] of Object.entries(headings))
    expect(readFileSync(path.join(cwd, `${flag}.csv`), 'utf8')).toContain(heading)
})
