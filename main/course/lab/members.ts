import { lineOf } from '../../shared/lines'
import type { ExplainedDiagnostic, Step } from '../../explain/explanation'
import { syntax } from '../../explain/plain/kinds/syntax'
import { tokens } from '../../explain/plain/kinds/tokens'
import { errorsIn, type CheckCode, type Verdict } from './checker'
import type { LabDesign, LabMember } from './design'
import { traitProgram } from './program'

export interface JudgedMember extends Omit<LabMember, 'diagnostics'> {
  diagnostics: ExplainedDiagnostic[]
}

const syntaxKinds = [...syntax, ...tokens]

const definedName =
  /\b(?:def|val|var|type|class|trait|object|enum) +([\p{L}\p{N}_$]+|[!#%&*+\-/:<=>?@\\^|~]+)/u

const waiting: JudgedMember = { status: 'waiting', diagnostics: [], reasons: [] }

/**
 * A compiler stops after the first phase that finds an error, and variance is checked late. So the
 * members that it rejects are taken out, round by round, until it accepts the rest.
 */
export async function judgeMembers(
  design: LabDesign,
  check: CheckCode,
): Promise<{ members: JudgedMember[]; errors: string[] }> {
  const members = design.members.map((text) => ({ text, judged: waiting }))
  let remaining: typeof members = []
  for (const member of members) {
    const syntaxError = await syntaxErrorIn(member.text, design, check)
    if (syntaxError) member.judged = { status: 'rejected', diagnostics: [syntaxError], reasons: [] }
    else remaining.push(member)
  }

  for (;;) {
    const texts = remaining.map(({ text }) => text)
    const { code, firstLine } = traitProgram(design, texts)
    const verdict = await check(code)
    const takenOut = members.filter((member) => !remaining.includes(member))
    const missesOne = (error: ExplainedDiagnostic): boolean =>
      takenOut.some(({ text }) => isMissed(text, error))

    const next = remaining.filter((member, index) => {
      const judged = onLine(firstLine + index, verdict, code)
      if (judged.status === 'accepted' && !verdict.accepted) return true
      const errors = errorsIn(judged)
      member.judged = errors.length > 0 && errors.every(missesOne) ? waiting : judged
      return false
    })
    if (verdict.accepted || next.length === remaining.length)
      return {
        members: members.map(({ judged }) => judged),
        errors: errorsIn(verdict).map(({ message }) => message),
      }
    remaining = next
  }
}

/** Compiled on its own, a half-typed member cannot swallow the next one or have it blamed. */
async function syntaxErrorIn(
  member: string,
  { scala }: LabDesign,
  check: CheckCode,
): Promise<ExplainedDiagnostic | undefined> {
  const parameters = [{ name: 'A', variance: 'invariant' as const }]
  const alone = traitProgram({ scala, name: 'Alone', parameters, members: [] }, [member])
  return errorsIn(await check(alone.code)).find(
    ({ line, kind }) => line !== alone.firstLine || syntaxKinds.some((one) => one.kind === kind),
  )
}

function onLine(line: number, verdict: Verdict, code: string): JudgedMember {
  const diagnostics = verdict.diagnostics.filter((each) => each.line === line)
  const errors = errorsIn({ diagnostics })
  if (errors.length > 0) {
    const error = errors.find(({ kind }) => kind === 'variance-position')
    if (!error) return { status: 'rejected', diagnostics, reasons: [] }
    const reasons = verdict.explanations
      .filter((each) => each.line === line && each.root.status === 'fails')
      .map(({ root }) => root)
    return { status: 'rejected', diagnostics, reasons, misplaced: { code, diagnostic: error.key } }
  }
  const isHere = ({ span }: Step): boolean => span !== undefined && lineOf(code, span.from) === line
  const reasons = verdict.explanations.flatMap(({ root }) => root.steps).filter(isHere)
  return { status: 'accepted', diagnostics, reasons }
}

/** Whether the error complains of a missing name or implicit that this member defines. */
function isMissed(member: string, { kind = '', message }: ExplainedDiagnostic): boolean {
  if (kind === 'missing-implicit') return /\b(?:implicit +(?:def|val|lazy)|given)\b/.test(member)
  const name = definedName.exec(member)?.[1]
  return (
    /^(?:unknown-name|unknown-type|not-a-member)$/.test(kind) &&
    name !== undefined &&
    message.split(/\s+/).includes(name)
  )
}
