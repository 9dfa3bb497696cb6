import fc from 'fast-check'
import { expect, test } from 'vitest'
import { chapterStops, layRails } from '../../../renderer/course/map/rails'

test('a chain keeps to one lane, and a branch takes the next', () => {
  const rows = layRails([
    { id: 'a', buildsOn: [] },
    { id: 'b', buildsOn: ['a'] },
    { id: 'c', buildsOn: ['b'] },
    { id: 'd', buildsOn: ['b', 'elsewhere'] },
  ])
  expect(rows.map(({ lane }) => lane)).toEqual([0, 0, 1, 0])
})

test('an unbroken line joins each stop to the earlier ones that it builds on, and to no other', () => {
  const graphs = fc.array(fc.uniqueArray(fc.nat(25), { maxLength: 3 }), { maxLength: 25 })
  fc.assert(
    fc.property(graphs, (graph) => {
      const rows = layRails(graph.map((on, id) => ({ id: `${id}`, buildsOn: on.map(String) })))
      for (const [index, row] of rows.entries()) {
        const earlier = graph[index].filter((other) => other < index)
        expect(row.arriving.map(({ from }) => Number(from)).sort()).toEqual(earlier.sort())
        expect(row.passing.map(({ lane }) => lane)).not.toContain(row.lane)
        for (const line of row.arriving) {
          expect(rows[Number(line.from)]).toMatchObject({ lane: line.lane, departs: true })
          for (const between of rows.slice(Number(line.from) + 1, index))
            expect(between.passing).toContainEqual(line)
        }
      }
    }),
    { seed: 8, numRuns: 50 },
  )
})

test('a chapter does not repeat what its other foundations imply', () => {
  const chapter = (id, ...buildsOn) => ({ id, lessons: [{ id: `${id}1`, buildsOn }] })
  const chapters = [chapter('a'), chapter('b', 'a1'), chapter('c'), chapter('d', 'a1', 'b1', 'c1')]
  expect(chapterStops(chapters).map(({ buildsOn }) => buildsOn)).toEqual([
    [],
    ['a'],
    [],
    ['b', 'c'],
  ])
})
