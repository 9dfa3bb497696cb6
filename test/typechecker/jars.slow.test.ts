import { readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import { beforeAll, describe, expect, test } from 'vitest'
import { scalaVersions } from '../../main/shared/snippet'
import { runCli } from '../support/cli'
import { fixesOf, outputOf } from '../support/fixes'
import { temporaryFolder } from '../support/folders'
import { classesOf } from '../support/jars'
import { toolchain, typechecker } from '../support/typechecker'

let withNumber, withText
beforeAll(() => {
  withNumber = classesOf('package shop\nobject Till { def total: Int = 7 }')
  withText = classesOf('package shop\nobject Till { def total: String = "seven" }')
})

const code = 'val total: Int = shop.Till.total\nprintln(total)'
const jarWith = (contents, name = 'shop.jar') =>
  path.join(temporaryFolder({ [name]: contents }), name)

describe.each(scalaVersions)('Scala %s', (scala) => {
  test('cats and circe are bundled', async () => {
    const program = [
      'import cats.syntax.all._, io.circe.generic.auto._, io.circe.syntax._',
      'case class Order(id: Int)',
      `println(List("""{"id":1}""").traverse(io.circe.parser.decode[Order](_)).map(_.asJson.noSpaces))`,
    ].join('\n')
    const options = scala === '2.12' ? ['-Ypartial-unification'] : []
    const setting = { libraries: ['cats', 'circe'], options }
    expect(await outputOf(scala, { code: program }, setting)).toBe('Right([{"id":1}])\n')
  })

  test('a jar is seen by run and hover, and again once it has changed', async () => {
    const jar = jarWith(zipSync(withNumber), 'my shop; é.jar')
    const snippet = { code, scala, jars: [jar] }
    const hovered = async () =>
      JSON.stringify(await typechecker.hover({ ...snippet, code: 'val a = shop.Till.total' }, 20))
    expect(await outputOf(scala, snippet, snippet)).toBe('7\n')
    expect(await hovered()).toContain('Int')

    const { atime, mtime } = statSync(jar)
    writeFileSync(jar, zipSync(withText))
    utimesSync(jar, atime, mtime)
    expect((await typechecker.check(snippet)).outcome).toBe('rejected')
    expect(await hovered()).toContain('String')
  })

  test("the other compilers' libraries do no harm, even inside another jar", async () => {
    const libraries = Object.values(toolchain.compilers).flatMap((each) => each.standardLibrary)
    const other = toolchain.compilers[scala === '2.12' ? '2.13' : '2.12'].standardLibrary[0]
    const fat = zipSync({ ...unzipSync(readFileSync(other)), ...withNumber }, { level: 0 })
    const jars = [jarWith(fat), ...libraries]
    expect(await outputOf(scala, { code }, { jars })).toBe('7\n')
    const foreign =
      scala === '2.12' ? 'scala.collection.ArrayOps' : 'scala.collection.mutable.MutableList'
    const { outcome } = await typechecker.check({ code: `type A = ${foreign}[Int]`, scala, jars })
    expect(outcome).toBe('rejected')
  })
})

test('a class folder is seen by given code and by fixes, and again once a class has changed', async () => {
  const folder = temporaryFolder(withNumber)
  const setting = { jars: [folder], given: [{ name: 'A.scala', text: 'val a = shop.Till.total' }] }
  const [fix] = await fixesOf('2.13', 'println(shop.Till.totl + a)', setting)
  expect(await outputOf('2.13', fix, setting)).toBe('14\n')
  for (const [name, bytes] of Object.entries(withText))
    writeFileSync(path.join(folder, name), bytes)
  expect(await outputOf('2.13', fix, setting)).toBe('sevenseven\n')
})

test('a jar that cannot be used is named, with the cause', async () => {
  const whole = zipSync(withNumber)
  const folder = temporaryFolder({
    'page.jar': '<html>Not found</html>',
    'empty.jar': '',
    'half.jar': whole.slice(0, whole.length / 2),
    'lib/shop.jar': whole,
  })
  const causes = {
    [path.join(folder, 'absent.jar')]: 'there is no such file',
    [path.join(folder, 'page.jar')]: 'it is damaged, or is no jar',
    [path.join(folder, 'empty.jar')]: 'it is damaged, or is no jar',
    [path.join(folder, 'half.jar')]: 'it is damaged, or is no jar',
    [path.join(folder, 'lib')]: 'it is a folder of jars, not of classes. Name each jar in it',
    'shop.jar': 'its path is not absolute',
  }
  for (const [jar, cause] of Object.entries(causes))
    expect(await typechecker.check({ code, scala: '3', jars: [jar] })).toMatchObject({
      outcome: 'refused',
      refusal: 'bad-jar',
      reason: `Cannot use the jar ${jar}: ${cause}.`,
    })
})

test('--jar takes a path from the current folder', async () => {
  const cwd = temporaryFolder({ 'lib/shop.jar': zipSync(withNumber), 'a.scala': code })
  const args = ['run', 'a.scala', '--scala', '2.13', '--jar', 'lib/shop.jar']
  expect(await runCli(args, { cwd })).toMatchObject({ status: 0, stdout: '7\n' })
})
