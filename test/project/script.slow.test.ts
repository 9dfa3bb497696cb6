import path from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { readText } from '../../main/files/text'
import { settingOfScript } from '../../main/project/script'
import { scalaVersions } from '../../main/shared/snippet'
import { published } from '../support/caches'
import { runCli } from '../support/cli'
import { fixesOf } from '../support/fixes'
import { temporaryFolder } from '../support/folders'
import { jarOf } from '../support/jars'
import { toolchain, typechecker } from '../support/typechecker'

let jar
beforeAll(() => void (jar = jarOf('package shop\nobject Till { def total: Int = 7 }')))

/** The first of the files, as its lines have it compiled. */
function script(files, scala?) {
  const folder = temporaryFolder(files)
  const [name] = Object.keys(files)
  const code = readText(path.join(folder, name))
  const computer = { platform: process.platform, home: folder, env: {} }
  const { setting, ...said } = settingOfScript(
    { name, text: code },
    folder,
    { scala },
    toolchain,
    computer,
  )
  return { snippet: { ...setting, code }, ...said }
}

describe.each(scalaVersions)('on Scala %s', (scala) => {
  const run = (files, args = []) =>
    typechecker.run(script(files, scala).snippet, { launch: { args } })

  test.each(['#!/usr/bin/env -S scala-cli shebang', '#!/bin/sh\nexec scala "$0" "$@"\n!#'])(
    'a script that starts with %j has its arguments',
    async (shebang) => {
      const code = `${shebang}\n//> using dep org.typelevel::cats-core:2.13.0\nimport cats.syntax.all._\nprintln(args.mkString("+").some)`
      expect(await run({ 'a.sc': code }, ['a b', 'é'])).toMatchObject({
        output: 'Some(a b+é)\n',
        diagnostics: [],
      })
    },
  )

  test("a script's own `args` win, and a source file has none", async () => {
    const own =
      'val args = 1\nobject Main { def show(args: String) = args }\nprintln(Main.show("a") + args)'
    expect(await run({ 'a.sc': own })).toMatchObject({ output: 'a1\n', diagnostics: [] })
    expect((await run({ 'A.scala': 'println(args.length)' })).outcome).toBe('rejected')
  })

  test('a fix keeps the shebang, and an error its line', async () => {
    const { snippet } = script({ 'a.sc': '#!/usr/bin/env scala\nprintln(args.lenght)' }, scala)
    expect((await typechecker.check(snippet)).diagnostics).toMatchObject([{ line: 2 }])
    const [fix] = await fixesOf(scala, snippet.code, snippet)
    expect(fix.code).toBe('#!/usr/bin/env scala\nprintln(args.length)')
  })

  test('the files that it names see each other, and their own lines count', async () => {
    const files = {
      'a.sc':
        '//> using files model tools.sc\nprintln(tools.show(Order(List(Item(2)))) + tax.Rate.now)',
      'tools.sc':
        '#!/usr/bin/env scala\n//> using file a.sc\ndef show(order: Order) =\n  args(0) + order.total',
      'model/Order.scala':
        'case class Order(items: List[Item]) { def total = items.map(_.price).sum }',
      'model/Item.scala':
        '//> using jar ../shop.jar\ncase class Item(count: Int) { def price = count * shop.Till.total; def alone = Order(List(this)) }',
      'model/Rate.scala': '// A rate\npackage tax\nobject Rate { def now = "%" }',
      'shop.jar': jar,
    }
    expect(await run(files, ['='])).toMatchObject({ output: '=14%\n' })
  })
})

test('a named file with an error gets one message', async () => {
  const { snippet } = script({
    'a.sc': '//> using file b.sc\nprintln(b.one + b.two)',
    'b.sc': 'val one = 1\nval two: Int = "2"\nval three: Int = "3"',
  })
  expect(await typechecker.check(snippet)).toMatchObject({
    refusal: 'bad-source',
    reason: expect.stringMatching(
      /^b\.sc is compiled before the file that names it, and has an error on line 2: /,
    ),
    diagnostics: [],
  })
})

test('a script is the same however it was saved', () => {
  const text = '#!/usr/bin/env scala\n//> using scala 2.13\n//> using jar größe.jar\nprintln("é")\n'
  const crlf = text.replaceAll('\n', '\r\n')
  const forms = [text, crlf, text.replaceAll('\n', '\r'), `\uFEFF${crlf}`]
  const encoded = [Buffer.from(`\uFEFF${crlf}`, 'utf16le'), Buffer.from(crlf, 'latin1')]
  for (const saved of [...forms, ...encoded])
    expect(script({ 'a.sc': saved, 'größe.jar': '' })).toMatchObject({
      snippet: {
        code: text,
        scala: '2.13',
        script: true,
        jars: [expect.stringMatching(/größe.jar$/)],
      },
      unmet: undefined,
    })
})

test('a snippet without a folder reads no file and takes no relative path', () => {
  const unmet = (text) => settingOfScript({ name: '', text }, undefined, {}, toolchain).unmet
  expect(unmet(`//> using file ${path.resolve('package.json')}`)).toMatch(
    /^Line 1 .* has no folder/,
  )
  expect(unmet('//> using jar package.json')).toMatch(/has no folder. Write the whole path/)
})

test('to the typechecker, and so to lessons and grading, a directive is a comment', async () => {
  const file = path.join(temporaryFolder({ 'shop.jar': jar }), 'shop.jar')
  const code = `//> using jar ${file}\nval total = shop.Till.total`
  expect((await typechecker.check({ code, scala: '3' })).outcome).toBe('rejected')
})

test('the command line follows the lines, unless --scala chooses', async () => {
  const cwd = temporaryFolder({
    ...published('org.example:shop:1.0', { root: 'cache/https/host/maven2', jar }),
    'a.sc': [
      '//> using scala 2.11.12',
      '//> using dep org.example:shop:1.0',
      'println(util.Properties.versionNumberString + " " + args(0) + shop.Till.total)',
    ].join('\n'),
    'b.sc':
      '//> using deps org.example::absent:1.0 org.example::gone:2.0\nimport absent._\nimport gone._',
    'c.sc': '//> using scala 3\n//> using options -Wunused:imports -Werror\nimport java.io.File',
  })
  const options = { cwd, env: { COURSIER_CACHE: path.join(cwd, 'cache') } }
  expect(await runCli(['run', 'a.sc', '--arg=x'], options)).toMatchObject({
    stdout: '2.12.21 x7\n',
    stderr: expect.stringContaining(
      'asks for Scala 2.11.12, which is not bundled. The tutor uses the nearest, 2.12.21.',
    ),
  })
  const { status, json } = await runCli(
    ['check', 'b.sc', 'c.sc', '--scala', '2.13', '--json'],
    options,
  )
  expect(status).toBe(2)
  expect(json()).toMatchObject([
    {
      refusal: 'unmet-directive',
      reason: expect.stringMatching(
        /^b\.sc, line 1 asks for `org.example:absent_2.13:1.0`.*gone_2.13:2.0`.*fetches nothing/,
      ),
      diagnostics: [],
    },
    { scala: '2.13.18', outcome: 'rejected', notes: [expect.stringContaining('as you chose')] },
  ])
})
