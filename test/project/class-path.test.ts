import { mkdirSync, utimesSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { findClassPath } from '../../main/project/class-path'
import { coordinates, mavenCache, published } from '../support/caches'
import { outputOf } from '../support/fixes'
import { temporaryFolder } from '../support/folders'
import { jarOf } from '../support/jars'
import { toolchain } from '../support/typechecker'

const main = { 'src/main/scala/A.scala': '' }
const using = (...lines) => ({ 'A.scala': lines.map((line) => `//> using ${line}\n`).join('') })
const coursier = 'v1/https/repository.example/maven2'

/** A project's files may depend on the home folder. They are written in order, a second apart. */
function look(
  project,
  { home = {}, platform = 'linux', env = () => ({}), within = '', ...choices } = {},
) {
  const [folder, user] = [temporaryFolder(), temporaryFolder(home)]
  const files = Object.entries(typeof project === 'function' ? project(user, folder) : project)
  for (const [index, [name, contents]] of files.entries()) {
    const file = path.join(folder, name)
    mkdirSync(path.dirname(file), { recursive: true })
    writeFileSync(file, contents)
    utimesSync(file, index + 1, index + 1)
  }
  const sources = files
    .filter(([name]) => /^(?!project\/).*\.scala$/.test(name))
    .map(([name, text]) => ({ name: path.posix.relative(within, name), text }))
  const request = { folder: path.join(folder, within), sources, ...choices }
  const found = findClassPath(request, toolchain, { platform, home: user, env: env(user) })
  const names = found.jars.map((jar) => path.basename(jar, '.jar'))
  return { ...found, folder, names, lacks: found.missing.map(({ name }) => name) }
}

describe('directives', () => {
  test('a folder that asks for nothing gets the default', () =>
    expect(look(main)).toMatchObject({
      scala: '3',
      options: [],
      entries: [],
      notes: [],
      missing: [],
    }))

  test('are read in the singular and the plural, with paths from their own file', () => {
    const found = look({
      'app/A.scala': [
        '//> using scala "2.13"',
        '//> using option -Xlint',
        '//> using options "-Wunused", "-Wconf:cat=unused,cat=other:s" -Xsource 3 // strict',
        '//> using dep org.typelevel::cats-core:2.13.0',
        '//> using deps io.circe::circe-generic::0.14.15, io.circe::circe-parser:0.14.15',
        '//> using plugin org.typelevel:::kind-projector:0.13.2',
        '//> using test.dep org.example::absent:1.0',
        '//> using jar ../jars/a.jar',
        '//> using jars "${.}/my b.jar" c.jar',
        '//> using files ../B.sc',
      ].join('\r\n'),
      ...Object.fromEntries(
        ['jars/a.jar', 'app/my b.jar', 'app/c.jar', 'B.sc'].map((it) => [it, '']),
      ),
    })
    expect(found).toMatchObject({
      scala: '2.13',
      scalaFrom: 'app/A.scala, line 1',
      options: ['-Xlint', '-Wunused', '-Wconf:cat=unused,cat=other:s', '-Xsource:3'],
      libraries: ['kind-projector', 'cats', 'circe'],
      names: ['a', 'my b', 'c'],
      files: [path.join(found.folder, 'B.sc')],
      notes: [],
      missing: [],
    })
  })

  test.each([
    ['2.11.12', undefined, '2.12', 'which is not bundled. The tutor uses the nearest, 2.12.21.'],
    ['3.3.1', undefined, '3', 'which is not bundled. The tutor uses the nearest, 3.9.0.'],
    ['2.13.1', undefined, '2.13', 'which is not bundled. The tutor uses the nearest, 2.13.18.'],
    ['2.13', '3', '3', 'but the tutor uses 3.9.0, as you chose.'],
  ])('Scala %s, with the choice %s, is %s', (asked, choice, scala, note) =>
    expect(look(using(`scala ${asked}`), { scala: choice })).toMatchObject({
      scala,
      notes: [`A.scala, line 1 asks for Scala ${asked}, ${note}`],
    }),
  )

  test.each([
    ['scala three', 'which is no version'],
    ['dep cats', 'which is no dependency'],
    ['dep', 'has no value'],
    ['dep ..:..:1', 'which is not bundled'],
    ['dep org.typelevel::cats-core:1.6.0', 'The tutor has version 2.13.0.'],
    ['toolkit default', '`org.scala-lang:toolkit_3:latest.release`'],
    ['jar gone.jar', 'but there is no '],
    ['file https://example.org/B.scala', 'the tutor fetches nothing'],
    ['platform scala-js', 'only for the JVM'],
  ])('`%s` is named as missing', (line, cause) =>
    expect(look(using(line)).missing).toMatchObject([{ message: expect.stringContaining(cause) }]),
  )

  test('what has no effect gets a note', () => {
    const { 'A.scala': head } = using(
      'jvm 21',
      'options -d out -Xplugin:/a/b.jar -encoding utf8 -Wall',
    )
    expect(
      look({ 'A.scala': `${head}val a = "//> using dep a"\n//> using scala 2.12` }),
    ).toMatchObject({
      scala: '3',
      options: ['-Wall'],
      notes: [
        'A.scala, line 1 is left out: the tutor does not use `//> using jvm`.',
        'A.scala, line 4 has no effect: `//> using` must stand above all code.',
        'A.scala, line 2 has options that the tutor does not take, so it leaves them out: `-d`, `-Xplugin:b.jar`.',
      ],
    })
  })
})

describe('the caches', () => {
  const shop = using('dep org.example:shop:1.0')

  test.each([
    ['linux', `.cache/coursier/${coursier}`, () => ({})],
    ['linux', `x/coursier/${coursier}`, (home) => ({ XDG_CACHE_HOME: path.join(home, 'x') })],
    ['linux', 'c/https/host/a/b/releases', (home) => ({ COURSIER_CACHE: path.join(home, 'c') })],
    ['darwin', `Library/Caches/Coursier/${coursier}`, () => ({})],
    ['win32', `L/Coursier/Cache/${coursier}`, (home) => ({ LOCALAPPDATA: path.join(home, 'L') })],
  ])("Coursier's on %s in %s", (platform, root, env) =>
    expect(
      look(shop, { platform, env, home: published('org.example:shop:1.0', { root }) }),
    ).toMatchObject({
      names: ['shop-1.0'],
      entries: [{ from: 'A.scala, line 1, from the Coursier cache' }],
    }),
  )

  test("Maven's, where its settings put it", () => {
    const home = {
      '.m2/settings.xml':
        '<settings><!-- <localRepository>/a</localRepository> --><localRepository>${user.home}/r&amp;d</localRepository></settings>',
      ...published('org.example:shop:1.0', { root: 'r&d' }),
    }
    expect(look(shop, { home }).names).toEqual(['shop-1.0'])
  })

  test("Ivy's, and what was published locally", () => {
    const ivyFile = (body) => `<ivy-module><dependencies>${body}</dependencies></ivy-module>`
    const home = {
      '.ivy2/cache/org.example/shop/bundles/shop-1.0.jar': '',
      '.ivy2/cache/org.example/shop/ivy-1.0.xml': ivyFile(`
        <dependency org="org.example" name="till" rev="2.0" conf="compile->compile(*),master(*);runtime->runtime(*)">
          <exclude org="org.example" module="unwanted" name="*"/>
        </dependency>
        <dependency org="org.example" name="tester" rev="1" conf="test->runtime(*),compile(*)"/>`),
      '.ivy2/local/org.example/till/2.0/jars/till.jar': '',
      '.ivy2/local/org.example/till/2.0/ivys/ivy.xml': ivyFile(
        '<dependency org="org.example" name="unwanted" rev="1" conf="compile->default(compile)"/>',
      ),
    }
    expect(look(shop, { home })).toMatchObject({
      names: ['shop-1.0', 'till'],
      missing: [],
      notes: [],
    })
  })

  test('poms are followed through parents, properties, imports, scopes, exclusions and circles', () => {
    const managed = (id, more = '') =>
      `<dependencyManagement><dependencies><dependency>${coordinates(id)}${more}</dependency></dependencies></dependencyManagement>`
    const home = {
      ...published('org.example:shop:1.0', {
        more: `<parent>${coordinates('org.example:parent:7')}</parent>`,
        needs: [
          '${project.groupId}:till:${till.version}',
          `org.example:coins <exclusions><exclusion>${coordinates('*:unwanted')}</exclusion></exclusions>`,
          'org.example:tester:1 <scope>test</scope>',
          'org.example:extra:1 <optional>true</optional>',
          'org.scala-lang:scala3-library_3:3.3.1',
        ],
      }),
      ...published('org.example:parent:7', {
        jar: null,
        more: `<properties><till.version>2.9</till.version></properties>${managed('org.example:bom:1', '<scope>import</scope>')}`,
      }),
      ...published('org.example:bom:1', { jar: null, more: managed('org.example:coins:3.0') }),
      ...published('org.example:till:2.9', { needs: ['org.example:dropped:1'] }),
      ...published('org.example:till:2.10', { needs: ['org.example:shop:1.0'] }),
      ...published('org.example:coins:3.0', {
        needs: [
          'org.example:till:[2.0,3.0)',
          'org.example:unwanted:1',
          'org.typelevel:cats-core_3:2.13.0',
        ],
      }),
    }
    expect(look(shop, { home })).toMatchObject({
      names: ['shop-1.0', 'till-2.10', 'coins-3.0'],
      libraries: ['cats'],
      missing: [],
      notes: [],
    })
  })

  test('another version of the same series stands in, with a note', () => {
    const home = { ...published('org.example:shop:1.4'), ...published('org.example:shop:2.0') }
    const project = using('dep org.example:shop:1.0 org.typelevel::cats-core:2.9.0')
    expect(look(project, { home }).notes).toEqual([
      'For `org.example:shop:1.0` the tutor uses version 1.4, from the Maven cache.',
      'For `org.typelevel:cats-core_3:2.9.0` the tutor uses version 2.13.0, which is bundled.',
    ])
  })

  test('an old cats from a cache does not hide the one that the bundled circe needs', () => {
    const home = published('org.typelevel:cats-core_3:2.9.0')
    const cats = 'dep org.typelevel::cats-core:2.9.0'
    expect(look(using(cats), { home }).names).toEqual(['cats-core_3-2.9.0'])
    expect(look(using(cats, 'dep io.circe::circe-core:0.14.15'), { home }).names).toEqual([])
  })

  test('what a library lacks is named with that library, until the user picks its jar', () => {
    const home = published('org.example:shop:1.0', { needs: ['org.example:till:2.0'] })
    expect(look(shop, { home }).missing[0].message).toBe(
      "`org.example:shop:1.0` (A.scala, line 1) needs `org.example:till:2.0`, which is not bundled, and not in this computer's Coursier, Ivy or Maven cache.",
    )
    expect(look(shop, { home, jars: [path.resolve('till-2.1.jar')] }).missing).toEqual([])
  })

  test('a damaged pom is named, and its jar is still used', () => {
    const file = `${mavenCache}/org/example/shop/1.0/shop-1.0.pom`
    const home = { ...published('org.example:shop:1.0'), [file]: '<project><dependencies>' }
    expect(look(shop, { home })).toMatchObject({
      names: ['shop-1.0'],
      notes: [expect.stringMatching(/shop-1.0.pom: it is not XML, or is cut short/)],
    })
  })
})

describe('builds', () => {
  const home = {
    ...published('org.example:shop_2.13:1.0'),
    ...published('org.example:tester_2.13:1.0'),
  }
  const jarIn = (user, name) =>
    path.join(user, mavenCache, `org/example/${name}/1.0/${name}-1.0.jar`)
  const build = `
    val circeVersion = "0.14.15"
    ThisBuild / scalaVersion := Versions.scala
    scalacOptions ++= Seq("-Xlint",
      "-release", "8")
    Test / scalacOptions += "-Werror"
    // libraryDependencies += "org.example" %% "old" % "1.0"
    libraryDependencies ++= Seq(
      "org.example" %% "shop" % "1.0",
      "org.example" %% "tester" % "1.0" % Test,
    )
    libraryDependencies ++= Seq("io.circe" %% "circe-core", "io.circe" %% "circe-parser").map(_ % circeVersion)
    libraryDependencySchemes += "org.example" %% "other" % "always"
    addCompilerPlugin("org.typelevel" % "kind-projector" % "0.13.2" cross CrossVersion.full)`
  const sbt = {
    'build.sbt': build,
    'project/Versions.scala': 'object Versions { val scala = "2.13.18" }',
  }
  const tests = { 'src/test/scala/B.scala': '' }
  const streams = 'target/streams/compile/externalDependencyClasspath/_global/streams/export'

  test('the plain lines of build.sbt and lib/ are read, also from a folder of sources', () => {
    const project = { ...sbt, ...main, 'lib/own.jar': '', 'lib/notes.txt': '' }
    for (const within of ['', 'src/main'])
      expect(look(project, { home, within })).toMatchObject({
        scala: '2.13',
        scalaFrom: 'build.sbt',
        options: ['-Xlint'],
        libraries: ['kind-projector', 'circe'],
        names: ['own', 'shop_2.13-1.0'],
        notes: [expect.stringContaining('`-release`')],
        missing: [],
      })
  })

  test('what is missing comes with the command that mends it', () => {
    const { lacks, command, notes } = look({ ...sbt, ...main, ...tests })
    expect(lacks).toEqual(['org.example:shop_2.13:1.0', 'org.example:tester_2.13:1.0'])
    expect(command).toMatch(/^sbt .* > \.typetutor-classpath$/)
    expect(notes.at(-1)).toContain(command)
  })

  test.each([
    ['sbt 1 leaves', streams, (jar) => `/gone/scala-library-2.13.18.jar:${jar}\n`],
    [
      'sbt 1 prints',
      '.typetutor-classpath',
      (jar) => `[info] a: b\napp / Test / it\n\t${jar}\n\x1b[0J`,
    ],
    [
      'PowerShell saves',
      '.typetutor-classpath',
      (jar) => Buffer.from(`\uFEFF${jar}\r\n`, 'utf16le'),
    ],
    [
      'sbt 2 prints',
      '.typetutor-classpath',
      () => 'List(${CSR_CACHE}/a/shop_2.13-1.0.jar>sha256-1/2)',
    ],
    [
      'sbt left on another computer',
      streams,
      () =>
        'C:\\scala-library-2.13.18.jar;C:\\host\\maven2\\org\\example\\shop_2.13\\1.0\\shop_2.13-1.0.jar',
    ],
  ])('the class path that %s is read', (_, file, textOf) => {
    const project = (user) => ({ ...sbt, ...main, [file]: textOf(jarIn(user, 'shop_2.13')) })
    const found = look(project, { home: { ...home, '.cache/coursier/v1/a/shop_2.13-1.0.jar': '' } })
    expect(found).toMatchObject({
      scala: '2.13',
      libraries: ['kind-projector'],
      names: ['shop_2.13-1.0'],
      missing: [],
    })
    expect(found.command).toBeUndefined()
  })

  test('a class path from before the last change of the build is completed, with a note', () => {
    const found = look((user) => ({ [streams]: jarIn(user, 'shop_2.13'), ...sbt, ...main }), {
      home,
    })
    expect(found).toMatchObject({
      libraries: ['kind-projector', 'circe'],
      names: ['shop_2.13-1.0'],
    })
    expect(found.notes.at(-1)).toMatch(/^The build has changed since/)
  })

  test('.bloop gives the modules that hold the sources, even after the project has moved', () => {
    const module = (name, sources, classpath, version = '2.13.18') =>
      JSON.stringify({
        project: {
          workspaceDir: 'C:\\old',
          sources: [`C:\\old\\${sources}`],
          classesDir: `C:\\old\\.bloop\\${name}`,
          classpath,
          scala: {
            version,
            options: ['-Xlint', '-Xplugin:C:\\kind-projector.jar', '-P:semanticdb:a:b'],
          },
        },
      })
    const project = (user) => ({
      ...main,
      ...tests,
      'own/a.jar': '',
      '.bloop/root/Old.class': '',
      '.bloop/root.json': module('root', 'src\\main\\scala', [
        'C:\\old\\own\\a.jar',
        jarIn(user, 'shop_2.13'),
      ]),
      '.bloop/root-test.json': module('root-test', 'src\\test', [
        'C:\\old\\.bloop\\root',
        'D:\\gone.jar',
      ]),
      '.bloop/other.json': module('other', 'other', [jarIn(user, 'tester_2.13')], '3.3.1'),
      '.bloop/bloop.settings.json': '{}',
      '.bloop/broken.json': '{"project":',
    })
    expect(look(project, { home })).toMatchObject({
      scala: '2.13',
      options: ['-Xlint'],
      libraries: ['kind-projector'],
      names: ['a', 'shop_2.13-1.0'],
      lacks: ['D:\\gone.jar'],
      notes: [
        expect.stringMatching(/broken.json: it is not JSON/),
        expect.stringContaining('`-P:semanticdb`'),
      ],
    })
  })

  test('a compiler takes what was found', async () => {
    const jar = jarOf('package shop\nobject Till { def total: Int = 7 }')
    const home = {
      ...published('org.example:shop_2.13:1.0', {
        more: '<packaging>pom</packaging>',
        jar: null,
        needs: ['org.example:till:1'],
      }),
      ...published('org.example:till:1', { jar }),
    }
    const { scala, options, libraries, jars } = look({ ...sbt, ...main }, { home })
    const code =
      'println(cats.Functor[Either[Int, *]].map(Right(shop.Till.total))(io.circe.Json.fromInt))'
    expect(await outputOf(scala, { code }, { options, libraries, jars })).toBe('Right(7)\n')
  })
})
