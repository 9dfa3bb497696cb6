import { builtInCheckIds } from '../grading/shortcuts'
import type { Check, Trial, Usage } from '../lesson'
import { quoted, type Findings, type Where } from '../problems'
import { splitList, type Directives } from '../syntax/directives'
import type { CodeNode, Section } from '../syntax/nodes'
import { directivesOf, type Context } from './context'
import { idPattern, idRule } from './files'

const trialKeys = ['compiles', 'fails', 'holds', 'prints', 'throws']
const answerKeys = ['prints', 'warns', 'no-warnings', 'uses', 'avoids', 'at-most']
const constructs = splitList(
  '??? cast type-test null var while return throw try match if implicit-conversion ' +
    'top-level-implicit',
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
    ...readUsage(directives, findings),
    atMost: directives.all('at-most').map(({ at, value }) => {
      const [, count, use] = /^(\d+)\s+(\S+)$/.exec(value.trim()) ?? []
      if (!use) findings.report(at, 'Write a count and a name, as in `at-most: 1 cast`.')
      return { count: Number(count), name: use ? useName(use, at, findings) : '' }
    }),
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

export function readUsage(directives: Directives, findings: Findings): Usage {
  const groups = (key: string): string[][] =>
    directives
      .all(key)
      .map(({ at, value }) => splitList(value).map((name) => useName(name, at, findings)))
  return { uses: groups('uses'), avoids: groups('avoids').flat() }
}

/** A misspelt name would never be found, and `avoids` would then hold of every answer. */
function useName(name: string, at: Where, findings: Findings): string {
  if (!constructs.includes(name) && !/^[.:@]./.test(name))
    findings.report(
      at,
      `\`${name}\` names nothing that code can use. Write \`.method\`, \`:Type\`, ` +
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
