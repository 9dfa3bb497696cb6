import { describe, expect, test } from 'vitest'
import { explainedTopics } from '../../../main/explain'
import { diagnose } from '../../../main/explain/diagnosis'
import { samplesOf, type Kind } from '../../../main/explain/plain/kind'
import { areas, kinds } from '../../../main/explain/plain/kinds'
import { typechecker } from '../../support/typechecker'

/** The sample, and the words that each compiler's message gets. */
async function wordsFor(entry: Kind) {
  const lines = [`# ${entry.kind}`]
  for (const { code, scala: versions, options } of samplesOf(entry)) {
    const words = await Promise.all(
      versions.map(async (scala) => {
        const snippet = { code, scala, options }
        const compilation = await typechecker.check(snippet, { topics: explainedTopics })
        const diagnostics = diagnose(compilation, code)
        const found = diagnostics.find(({ kind }) => kind === entry.kind)
        const drawn = diagnostics.map(({ kind, message }) => `(${kind}) ${message}`).join('\n')
        expect.soft(found, `${entry.kind} on Scala ${scala}, which drew: ${drawn}`).toBeTruthy()
        return found?.plain ?? "(the compiler's message alone)"
      }),
    )
    lines.push(code.replace(/^/gm, '    '))
    for (const plain of new Set(words))
      lines.push(`${versions.filter((_, index) => words[index] === plain).join(', ')}: ${plain}`)
  }
  return `${lines.join('\n')}\n`
}

describe('plain words', () => {
  test.each(Object.entries(areas))('the samples of %s draw their kinds', async (area, entries) => {
    const words = []
    for (const entry of entries) words.push(await wordsFor(entry))
    await expect(words.join('\n')).toMatchFileSnapshot(`words/${area}.txt`)
  })

  test('each kind has a sample, and an id of its own that a lesson can state', () => {
    const ids = kinds.map(({ kind }) => kind)
    expect(ids.filter((id, index) => ids.indexOf(id) !== index)).toEqual([])
    expect(ids.filter((id) => !/^[a-z]+(?:-[a-z]+)*$/.test(id))).toEqual([])
    expect(kinds.filter(({ samples }) => samples.length === 0)).toEqual([])
  })
})
