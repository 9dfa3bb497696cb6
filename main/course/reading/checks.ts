import { builtInCheckIds } from '../grading/shortcuts'
import type { Check, Trial, Usage, UsageRule } from '../lesson'
import { quoted, type Findings, type Where } from '../problems'
import { splitList, type Directives } from '../syntax/directives'
import type { CodeNode, Section } from '../syntax/nodes'
import { directivesOf, type Context } from './context'
import { idPattern, idRule } from './files'

const trialKeys = ['compiles', 'fails', 'holds', 'prints', 'throws']
const keptKeys = ['keeps', 'keeps-type', 'keeps-code', 'declares-type'] as const
const answerKeys = ['prints', 'warns', 'no-warnings', 'uses', 'avoids', 'at-most', ...keptKeys]
const constructs = splitList(
  '??? cast type-test null var while return throw try match if implicit-conversion ' +
    'top-level-implicit pattern unapply-call explicit-using named-implicit recursion',
)

export function readCheck(
  { at, nodes, id, name }: Section & Pick<Check, 'id' | 'name'>,
  context: Context,
): Check {
  const { findings } = context
  const fences = nodes.filter((node) => node.kind === 'code')
  const bare = fences.filter(({ code }) => !code)
  const directives = directivesOf(bare, context)
  directives.allowOnly('A check without code', [...answerKeys, 'detail', 'only'])
  const trials = fences.filter(({ code }) => code).map((node) => readTrial(node, context))
  for (const node of nodes)
    if (node.kind !== 'code') findings.report(node.at, 'A check holds only code and directives.')
  if (trials.length === 0 && !answerKeys.some((key) => directives.has(key)))
    findings.report(at, `On Scala ${context.scala}, this check tests nothing.`)
  return {
    at,
    id,
    name,
    trials,
    usage: readRules(directives, findings),
    kept: keptKeys.flatMap((key) =>
      (key === 'keeps-code' ? directives.values(key) : directives.list(key)).map((subject) => ({
        key,
        subject,
      })),
    ),
    prints: directives.text('prints'),
    warns: directives.values('warns'),
    noWarnings: directives.has('no-warnings'),
    detail: directivesOf(fences, context).one('detail'),
  }
}

/** Progress is kept by id and a grade is shown by name, so each must tell a check from the others. */
export function reportClashes(checks: Check[], findings: Findings): void {
  const builtIn: string[] = Object.values(builtInCheckIds)
  for (const check of checks) {
    const { at, id, name } = check
    if (id === undefined) continue
    const others = checks.filter((other) => other !== check)
    if (!idPattern.test(id)) findings.report(at, `${idRule}.`)
    if (builtIn.includes(id))
      findings.report(at, `The id \`${id}\` belongs to a check that every exercise has.`)
    if (others.some((other) => other.id === id))
      findings.report(at, `Two checks have the id \`${id}\`.`)
    if (others.some((other) => other.name === name))
      findings.report(at, 'Two checks have this name.')
  }
}

/** `uses: .a, .b in f, g` makes one rule for `f` and one for `g`. */
function readRules(directives: Directives, findings: Findings): UsageRule[] {
  return ['uses', 'avoids', 'at-most'].flatMap((key) =>
    directives.all(key).flatMap(({ at, value }) => {
      const words = splitList(value)
      const end = words.includes('in') ? words.indexOf('in') : words.length
      const places = end < words.length ? words.slice(end + 1) : [undefined]
      if (end === 0 || places.length === 0)
        findings.report(at, 'Write names on both sides of `in`, as in `uses: .map in total`.')
      const [count = '', ...counted] = words.slice(0, end)
      if (key === 'at-most' && (!/^\d+$/.test(count) || counted.length === 0))
        findings.report(at, 'Write a count and a name, as in `at-most: 1 cast`.')
      const written = key === 'at-most' ? counted : words.slice(0, end)
      const names = written.map((name) => useName(name, at, findings))
      return places.flatMap((within): UsageRule[] => {
        if (key === 'avoids') return names.map((name) => ({ names: [name], most: 0, within }))
        return [{ names, within, ...(key === 'at-most' && { most: Number(count) }) }]
      })
    }),
  )
}

export function readUsage(directives: Directives, findings: Findings): Usage {
  const groups = (key: string): string[][] =>
    directives
      .all(key)
      .map(({ at, value }) => splitList(value).map((name) => useName(name, at, findings)))
  return { uses: groups('uses'), avoids: groups('avoids').flat() }
}

/** A misspelt name would never be found, and `avoids` would then hold of every answer. */
function useName(name: string, at: Where, findings: Findings): string {
  if (!constructs.includes(name) && !/^(?:[.:@]|\w+[.#]|pattern:|literal:|implied:)./.test(name))
    findings.report(
      at,
      `\`${name}\` names nothing that code can use. Write \`.method\`, \`:Type\`, ` +
        '`Object.member`, `Class#member`, `pattern:Name`, `literal:VALUE`, `implied:name`, ' +
        `\`@annotation\`, or one of ${quoted(constructs)}.`,
    )
  return name
}

function readTrial(node: CodeNode, context: Context): Trial {
  const directives = directivesOf([node], context)
  directives.allowOnly("A check's code", [...trialKeys, 'detail', 'only'])
  const declared = trialKeys.filter((key) => directives.has(key))
  if (declared.length !== 1 || node.info !== 'scala')
    context.findings.report(
      node.at,
      `On Scala ${context.scala}, a check's code needs a \`\`\`scala fence with exactly one of ` +
        `${quoted(trialKeys)}.`,
    )
  return {
    code: node.code,
    fails: directives.values('fails'),
    run: ['holds', 'prints', 'throws'].some((key) => directives.has(key)),
    prints: directives.text('prints'),
    throws: directives.one('throws'),
  }
}
