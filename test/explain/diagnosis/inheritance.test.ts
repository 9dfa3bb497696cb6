import { expect, test } from 'vitest'
import { scalaVersions } from '../../../main/typechecker/snippet'
import { testCauses } from '../../support/causes'
import { diagnosed } from '../../support/diagnoses'

const overrides: [parent: string, child: string, cause: string][] = [
  ['def size = 1', 'def size = 2', 'override-not-marked'],
  ['final def size = 1', 'override def size = 2', 'overrides-final'],
  ['val size = 1', 'override def size = 2', 'unstable-override'],
  ['def size = 1', 'override protected def size = 2', 'override-hides-member'],
  ['var size = 1', 'override var size = 2', 'overrides-var'],
  ['lazy val size = 1', 'override val size = 2', 'override-not-lazy'],
]

test.each(scalaVersions)('a refused override names its member and parent on %s', async (scala) => {
  const lines = overrides.map(
    ([parent, child], n) =>
      `class Box${n} { ${parent} }; class Bag${n} extends Box${n} { ${child} }`,
  )
  const { diagnostics } = await diagnosed(scala, lines.join('\n'))
  for (const [n, [, , cause]] of overrides.entries()) {
    const found = diagnostics.find(({ line }) => line === n + 1)
    expect.soft(found?.cause, found?.message).toBe(cause)
    expect.soft(found?.plain).toContain('`size`')
    expect.soft(found?.plain).toContain(`\`Box${n}\``)
  }
})

testCauses({
  'an instance of a trait': {
    code: 'trait Shape { def area: Double }\nval shape = new Shape',
    cause: 'instance-of-abstract-class',
    says: '`Shape` is a trait',
  },
  'an instance of an abstract class': {
    code: 'abstract class Pet(name: String)\nval pet = new Pet("Rex")',
    cause: 'instance-of-abstract-class',
    says: '`Pet` is an abstract class',
  },
})
