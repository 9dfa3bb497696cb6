import { describe, expect, it } from 'vitest'
import { fixesOf, outputOf } from '../support/fixes'

const animals = 'class Animal\nclass Cat extends Animal\n'

describe.each(['2.13', '3'] as const)('proving on Scala %s', (scala) => {
  it('offers a change that compiles', async () => {
    const code = `${animals}class Box[T](val item: T)\nval cats = new Box(new Cat)\nval all: Box[Animal] = cats\nprintln("done")`
    const [fix] = await fixesOf(scala, code)
    expect(fix?.code).toBe(code.replace('Box[T]', 'Box[+T]'))
    expect(await outputOf(scala, fix)).toBe('done\n')
  })
})
