import { spawn } from 'node:child_process'
import { chmodSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { explain, explainedTopics } from '../../main/explain'
import { createTypechecker } from '../../main/typechecker'
import { scalaVersions } from '../../main/typechecker/snippet'
import { javaCommand } from '../../main/typechecker/toolchain'
import { resultOf } from '../support/cli'
import { temporaryFolder } from '../support/folders'
import { toolchain, typechecker } from '../support/typechecker'
import { needsUnix } from '../support/systems'

const mismatch = 'class Box[A]\nval b: Box[Any] = (new Box[Int]: Box[Int])\nval n = List(1).sorted'
const request = { topics: explainedTopics }

/** The real Java, but while the file `broken` exists, the bridge says that a topic has failed. */
function javaWithFailingTopic(topic) {
  const failure = JSON.stringify([{ topic, reason: 'It broke.' }])
  const home = temporaryFolder({
    broken: '',
    'bin/java': `#!/bin/sh
"${javaCommand(toolchain)}" "$@" | while IFS= read -r line; do
  if [ -e "$(dirname "$0")/../broken" ]
  then printf '%s\\n' "$line" | sed 's/"failedTopics":\\[\\]/"failedTopics":${failure}/'
  else printf '%s\\n' "$line"; fi
done`,
  })
  const java = path.join(home, 'bin/java')
  chmodSync(java, 0o755)
  const mend = () => rmSync(path.join(home, 'broken'))
  return { home, java, mend, breakAgain: () => writeFileSync(path.join(home, 'broken'), '') }
}

test.each(scalaVersions)('bounds that name each other are explained on Scala %s', async (scala) => {
  const code = `trait N[A <: N[A, B], B <: N[A, B]]\n${mismatch}`
  const compilation = await typechecker.check({ code, scala }, request)
  const { explanations, unexplained } = explain(compilation, code)
  expect([compilation.failedTopics, unexplained]).toEqual([undefined, undefined])
  expect(explanations[0].root).toMatchObject({ claim: 'Box[Int] <: Box[Any]', status: 'fails' })
})

test('an explainer that throws costs its own topic, and is named', async () => {
  const compilation = await typechecker.check({ code: mismatch, scala: '2.13' }, request)
  for (const topic of explainedTopics) {
    const facts = { ...compilation.facts, [topic]: [null] }
    const { unexplained, diagnostics, explanations } = explain({ ...compilation, facts }, mismatch)
    expect(unexplained).toContain(topic)
    expect(diagnostics).toMatchObject([{ severity: 'error', line: 2 }])
    expect(explanations.map((each) => each.topic)).toContain(
      topic === 'implicits' ? 'variance' : 'implicits',
    )
  }
})

test('a failure in the bridge is never kept, for a snippet, a stage or given code', async (context) => {
  needsUnix(context, 'a shell script in the place of Java')
  const { java, mend, breakAgain } = javaWithFailingTopic('definitions')
  const cache = temporaryFolder()
  const own = createTypechecker({ toolchain: { ...toolchain, java }, cacheFolders: [cache] })
  onTestFinished(() => own.close())
  const snippet = { code: 'val a = 1\n// ---- compiled separately ----\nval b = a', scala: '2.13' }
  const check = (more) => own.check({ ...snippet, ...more }, { ...request, cache: true })
  const given = [{ name: 'given.scala', text: 'val c = 1' }]

  expect(explain(await check(), snippet.code).unexplained).toEqual(['definitions'])
  expect(await check({ given })).toMatchObject({ outcome: 'crashed' })
  expect(readdirSync(cache)).toEqual([])
  mend()
  expect(explain(await check(), snippet.code).unexplained).toBeUndefined()
  expect(await check({ given })).toMatchObject({ outcome: 'accepted' })
  breakAgain()
  expect((await check()).failedTopics).toBeUndefined()
})

test('the command line names the topic, in JSON and in text', async (context) => {
  needsUnix(context, 'a shell script in the place of Java')
  const env = { ...process.env, JAVA_HOME: javaWithFailingTopic('variance').home }
  const file = path.join(temporaryFolder({ 'a.scala': 'val a = 1' }), 'a.scala')
  const check = (...flags) =>
    resultOf(
      spawn(process.execPath, ['dist/cli.cjs', 'check', file, '--scala', '2.13', ...flags], {
        env: { ...env, TYPETUTOR_HOME: temporaryFolder() },
      }),
    )
  expect((await check('--json')).json()).toMatchObject([
    { outcome: 'accepted', unexplained: ['variance'] },
  ])
  expect((await check()).stdout).toContain('a.scala: the tutor failed to explain: variance.')
})
