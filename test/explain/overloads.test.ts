import { describe, expect, test } from 'vitest'
import { scalaVersions } from '../../main/typechecker/snippet'
import { diagnosed } from '../support/diagnoses'

async function versionsOf(scala, ...lines: string[]) {
  const { explanations } = await diagnosed(scala, lines.join('\n'))
  const { root } = explanations.find(({ topic }) => topic === 'overloads')
  return { claim: root.claim, steps: root.steps.map(({ claim, why }) => `${claim}: ${why}`).sort() }
}

describe.each(scalaVersions)('Scala %s', (scala) => {
  test('each version says what it has against the call', async () => {
    const versions = ['a: Int', 'a: String, b: Int', 'a: Int, b: String', 'a: Int, b: Int, c: Int']
    const lines = versions.map((parameters) => `def area(${parameters}) = 1`)
    expect(await versionsOf(scala, ...lines, 'println(area(1, 2))')).toEqual({
      claim: 'area(Int, Int)',
      steps: [
        'area(a: Int): Int: This version takes only 1 argument.',
        'area(a: Int, b: Int, c: Int): Int: This version also needs `c: Int`.',
        'area(a: Int, b: String): Int: This version needs `String` as argument 2, and gets `Int`.',
        'area(a: String, b: Int): Int: This version needs `String` as argument 1, and gets `Int`.',
      ],
    })
  })

  test('a tie shows which versions fit', async () => {
    const { steps } = await versionsOf(
      scala,
      'def pick(a: Int, b: Any) = 1; def pick(a: Any, b: Int) = 2',
      'println(pick(1, 1))',
    )
    expect(steps).toEqual([
      'pick(a: Any, b: Int): Int: The call fits this version.',
      'pick(a: Int, b: Any): Int: The call fits this version.',
    ])
  })
})
