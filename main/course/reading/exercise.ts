import { builtInChecks, keyedChecks, shortcuts } from '../grading/shortcuts'
import type { AuthoredAnswer, Check, ExerciseSpec, Symptoms, WrongAnswer } from '../lesson'
import { lessonLimits } from '../limits'
import type { Html } from '../page'
import { quoted, type Findings, type Where } from '../problems'
import type { Directives } from '../syntax/directives'
import { renderMarkdown } from '../syntax/markdown'
import { splitSections, type Node, type Section } from '../syntax/nodes'
import { readCheck, readUsage, reportClashes } from './checks'
import { directivesOf, makeSnippet, type Context } from './context'
import { applyEdits } from './edits'
import { topOf } from './files'
import { renderProse } from './prose'

const symptomKeys = ['fails', 'warns', 'misses', 'passes', 'uses', 'avoids']
const settingKeys = ['title', 'allow', 'given', 'options', 'libraries', 'switches', 'only']
const heading =
  /^(?:(Starter|Hints|Worked solution)|(Check|Wrong|Sound|Shortcut)(?:(?<=Check)[ \t]+([^\s:]+))?:\s*(\S.*))$/s

/** Reads exercise.md. */
export function readExercise(
  id: string,
  nodes: Node[],
  start: Where,
  context: Context,
): ExerciseSpec {
  const { scala, sources, findings } = context
  const [opening, ...rest] = splitSections(nodes, start)
  const sections = rest.map((section) => {
    const [, single, repeated, id, name = ''] = heading.exec(section.title) ?? []
    if (!single && !repeated)
      findings.report(
        section.at,
        'The headings are `Starter`, `Hints`, `Worked solution`, `Check ID: NAME`, `Wrong: NAME`, `Shortcut: NAME` and `Sound: NAME`.',
      )
    if (rest.find(({ title }) => title === section.title) !== section)
      findings.report(section.at, 'This heading is used twice.')
    return { ...section, sort: single ?? repeated, id, name }
  })
  const all = (sort: string): typeof sections => sections.filter((one) => one.sort === sort)
  const needed = (sort: string, what: string): typeof sections => {
    if (all(sort).length === 0)
      findings.report(start, `On Scala ${scala}, the exercise needs ${what}.`)
    return all(sort)
  }

  const settings = directivesOf(opening.nodes, context).allowOnly('The task', settingKeys)
  const task = renderProse(opening.nodes.filter(isNotBareDirectives), findings)
  if (!task) findings.report(start, 'The file must open with the task, before any heading.')
  const checks = needed('Check', 'a `## Check ID: NAME`').map((one) => readCheck(one, context))
  reportClashes(checks, findings)
  const [hints] = needed('Hints', '`## Hints`')
  const [starter] = needed('Starter', '`## Starter`, to say why the starter fails')
  const solution = sources.answer('solution', scala)
  const given = sources.alwaysGiven(scala)
  const title = settings.one('title')?.trim()
  if (context.entry.project && !title)
    findings.report(start, 'A step of a project needs `//| title: TEXT` before its task.')
  const [worked] = all('Worked solution')
  const reasons = worked && renderProse(worked.nodes, findings)
  if (worked && !reasons)
    findings.report(worked.at, 'Say here why the solution makes each of its changes.')
  return {
    at: starter?.at ?? start,
    id,
    title,
    task,
    hints: hints ? readHints(hints, findings) : [],
    starter: makeSnippet(
      sources.answer('starter', scala).text,
      settings,
      context,
      given && [given],
    ),
    starterSymptoms: readStarter(starter, checks, context),
    solution: { at: topOf(solution.file), name: 'solution', code: solution.text },
    reasons,
    switches: settings.list('switches'),
    allows: settings.among('allow', shortcuts),
    checks,
    wrong: all('Wrong').map((one) => readWrongAnswer(one, one.name, checks, context)),
    shortcuts: all('Shortcut').map((one) => {
      directivesOf(one.nodes, context).allowOnly('A shortcut', ['only'])
      return readAnswer(one, one.name, context)
    }),
    sound: all('Sound').map((one) => {
      directivesOf(one.nodes, context).allowOnly('A sound answer', ['only'])
      return readAnswer(one, one.name, context)
    }),
  }
}

function isNotBareDirectives(node: Node): boolean {
  return node.kind !== 'code' || node.code !== ''
}

function readHints({ at, nodes }: Section, findings: Findings): Html[] {
  const hints = nodes.flatMap((node) => {
    if (node.kind !== 'text') return [renderProse([node], findings)]
    let line = node.at.line
    return node.markdown.split(/^(?=\d+\.[ \t])/m).map((item) => {
      const text = item.replace(/^\d+\.[ \t]/, '').replace(/^(?: {1,3}|\t)/gm, '')
      const html = renderMarkdown(text, { ...node.at, line }, findings)
      line += item.split('\n').length - 1
      return html
    })
  })
  if (hints.length !== 3 || hints.includes(''))
    findings.report(
      at,
      'Write a numbered list of three hints: where to look, the rule, nearly the answer.',
    )
  return hints
}

function readStarter(section: Section | undefined, checks: Check[], context: Context): Symptoms {
  const nodes = section?.nodes ?? []
  for (const { at } of nodes.filter(isNotBareDirectives))
    context.findings.report(at, 'Only directives stand here. The code is in starter.scala.')
  return readSymptoms(directivesOf(nodes, context), section?.at, checks, context)
}

function readWrongAnswer(
  section: Section,
  name: string,
  checks: Check[],
  context: Context,
): WrongAnswer {
  const { at, nodes } = section
  const paragraphs = nodes.flatMap((node) => (node.kind === 'text' ? [node.markdown] : []))
  const hint = paragraphs.join(' ').replace(/\s+/g, ' ').trim()
  if (!hint) context.findings.report(at, 'A wrong answer needs a hint of its own after its code.')
  if (/\]\((lesson|term):/.test(hint))
    context.findings.report(at, 'This hint is plain text with code in backticks: it has no links.')
  const symptoms = readSymptoms(directivesOf(nodes, context), at, checks, context)
  return { ...readAnswer(section, name, context), symptoms, hint }
}

function readAnswer({ at, nodes }: Section, name: string, context: Context): AuthoredAnswer {
  const { scala, sources, findings } = context
  const [node, another] = nodes.filter(isNotBareDirectives).filter(({ kind }) => kind !== 'text')
  if (node?.kind !== 'code' || another) {
    findings.report(at, `On Scala ${scala}, this answer needs exactly one fence of code.`)
    return { at, name, code: '' }
  }
  const [language, base] = node.info.split(/\s+/)
  if (language === 'scala') return { at, name, code: node.code }
  if (base === 'starter' || base === 'solution') {
    const on = `the ${base} for Scala ${scala}`
    return { at, name, code: applyEdits(sources.answer(base, scala).text, node, on, findings) }
  }
  findings.report(node.at, 'Say what the diff changes: ```diff starter or ```diff solution.')
  return { at, name, code: '' }
}

function readSymptoms(
  directives: Directives,
  at: Where | undefined,
  checks: Check[],
  { scala, findings }: Context,
): Symptoms {
  directives.allowOnly('An answer that fails', [...symptomKeys, 'only'])
  if (at && !['fails', 'warns', 'misses', 'uses'].some((key) => directives.has(key)))
    findings.report(
      at,
      `Say how this fails on Scala ${scala}: \`//| fails: MESSAGE\` if it does not compile, ` +
        '`//| misses: CHECK` if it does, or `//| uses: NAME`.',
    )
  const named = (key: string): string[] =>
    directives.all(key).flatMap(({ at, value }) => checksMeant(value.trim(), at, checks, findings))
  return {
    fails: directives.values('fails'),
    warns: directives.values('warns'),
    misses: named('misses'),
    passes: named('passes'),
    ...readUsage(directives, findings),
  }
}

/** The name of the check with this id. A check that has no id goes by any part of its name. */
function checksMeant(written: string, at: Where, checks: Check[], findings: Findings): string[] {
  const keyed = keyedChecks({ checks }).filter(({ name }) => name !== builtInChecks.compiles)
  const byId = keyed.find(({ id }) => id === written)
  if (byId) return [byId.name]

  const withoutId = checks.filter(({ id }) => id === undefined)
  const names = [...withoutId.map(({ name }) => name), builtInChecks.shortcuts]
  const plain = (text: string): string => text.replaceAll('`', '').trim().toLowerCase()
  const exact = names.filter((name) => plain(name) === plain(written))
  const partial = names.filter((name) => plain(name).includes(plain(written)))
  const found = exact.length > 0 ? exact : partial
  if (found.length !== 1) {
    const [rule, known] =
      withoutId.length > 0
        ? ["part of exactly one check's name", names]
        : ['the id of a check', keyed.map(({ id }) => id)]
    findings.report(
      at,
      `This must be ${rule}: ${quoted(known).slice(0, lessonLimits.lineCharacters)}.`,
    )
  }
  return found
}
