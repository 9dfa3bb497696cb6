import type { Cancellable, Typechecker } from '../../typechecker/typechecker'
import type { Course } from '../course'
import { cachingChecker, errorsIn, type CheckCode } from './checker'
import type { LabArrow, LabDesign, LabJudgement } from './design'
import { judgeMembers } from './members'
import { arrowsProgram, axesOf, possibleArrows, wholeProgram } from './program'

/** Rejects, with the reason, unless the compiler gave every verdict. */
export async function judgeDesign(
  { typechecker, course }: { typechecker: Typechecker; course: Course },
  design: LabDesign,
  { signal }: Cancellable = {},
): Promise<LabJudgement> {
  const check = cachingChecker(typechecker, design.scala, signal)
  const { members, errors } = await judgeMembers(design, check)
  const compiles = errors.length === 0 && members.every(({ status }) => status === 'accepted')
  const arrows = await judgeArrows(design, compiles, check)
  return {
    compiles,
    errors,
    axes: axesOf(design),
    arrows,
    members: members.map((member) => ({
      ...member,
      diagnostics: member.diagnostics.map((diagnostic) => {
        const { severity, message, kind, plain } = diagnostic
        return { severity, message, kind, plain, lessons: course.lessonsFor(diagnostic) }
      }),
    })),
    code: wholeProgram(design, arrows),
  }
}

/** An arrow holds only if a program that uses it is accepted, since one error can hide another. */
async function judgeArrows(
  design: LabDesign,
  compiles: boolean,
  check: CheckCode,
): Promise<LabArrow[]> {
  const claims = possibleArrows(design)
  const { code, firstLine } = arrowsProgram(design, claims)
  const verdict = await check(code)
  const arrows = claims.map((claim, index): LabArrow => {
    const isHere = ({ line }: { line: number }): boolean => line === firstLine + index
    const reasons = verdict.explanations.filter(isHere).map(({ root }) => root)
    if (errorsIn(verdict).some(isHere)) return { ...claim, status: 'fails', reasons }
    return { ...claim, status: compiles ? 'holds' : 'blocked', reasons }
  })
  const allowed = arrows.filter(({ status }) => status !== 'fails')
  const proof = await check(arrowsProgram(design, allowed).code)
  if (!proof.accepted)
    throw new Error(`The arrows could not be judged: ${errorsIn(proof)[0]?.message ?? ''}`)
  return arrows
}
