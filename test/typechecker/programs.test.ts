import { setTimeout as sleep } from 'node:timers/promises'
import { describe, expect, onTestFinished, test } from 'vitest'
import { limits } from '../../main/typechecker/limits'
import { scalaVersions } from '../../main/typechecker/snippet'
import { temporaryFolder } from '../support/folders'
import { typechecker } from '../support/typechecker'

describe.each(scalaVersions)('a program on Scala %s', (scala) => {
  const run = (code, launch, rest = {}) => typechecker.run({ code, scala }, { launch, ...rest })

  test('gets its arguments, its input, its folder and its name', async () => {
    const code = `object Echo {
      def main(args: Array[String]): Unit = {
        println(args.mkString("|"))
        for (_ <- 1 to 3) println(scala.io.StdIn.readLine())
        println(scala.io.Source.fromFile("data.txt").mkString)
        println(new Exception().getStackTrace()(0))
        sys.error("end")
      }
    }`
    const bytes = Buffer.from('é🐈\nlast')
    const pieces = [bytes.subarray(0, 3), '', bytes.subarray(3)]
    const folder = temporaryFolder({ 'data.txt': 'from the folder' })
    const result = await run(
      code,
      { args: ['a b', '', '-é'], fileName: 'echo.scala', folder },
      { readInput: async () => pieces.shift() ?? null },
    )
    expect(result.output).toBe(
      'a b||-é\né🐈\nlast\nnull\nfrom the folder\nEcho$.main(echo.scala:6)\n',
    )
    expect(result.thrown.frames).toEqual([{ method: 'main', line: 7 }])
  })

  test('starts at the entry point that is named', async () => {
    const entry = (name) =>
      `object ${name} { def main(args: Array[String]): Unit = println("${name}") }`
    const last = scala === '3' ? '@main def last() = ()' : 'object last extends App'
    const code = `val early = println("early")\n${entry('First')}\nobject Outer { ${entry('Inner')} }\n${last}`
    const entryPoints = ['First', 'Outer.Inner', 'last']
    expect(await run(code, { main: 'Inner' })).toMatchObject({
      output: expect.stringMatching(/^(early\n)?Inner\n$/),
      entryPoints,
    })
    expect(await run(code, { main: 'Nope' })).toMatchObject({
      outcome: 'refused',
      refusal: 'unknown-entry-point',
      reason: '"Nope" names no single entry point. Choose from: First, Outer.Inner, last.',
      output: '',
      entryPoints,
    })
  })
})

test('waiting for input does not use up the time, and the limit holds after it', async () => {
  const { runMs } = limits
  onTestFinished(() => void (limits.runMs = runMs))
  limits.runMs = 3000
  const result = await typechecker.run(
    { scala: '2.13', code: 'System.out.println(System.in.read())\nwhile (true) {}' },
    { readInput: () => sleep(limits.runMs + 500, 'A') },
  )
  expect(result).toMatchObject({ outcome: 'stopped', output: '65\n' })
})
