import type { WritingProblem, WrittenLesson } from './types'

/** What is still to be written, in the words of the form. No compiler is needed for that. */
export function missingPartsOf({
  title,
  parts,
  exercise,
  takeaway,
}: WrittenLesson): WritingProblem[] {
  const gaps: WritingProblem[] = []
  function need(at: string, text: string | boolean, message: string): void {
    if (typeof text === 'string' ? !text.trim() : !text) gaps.push({ at, message })
  }
  need('lesson', title, 'Give the lesson a title.')
  need('lesson', takeaway, 'Write the takeaway.')
  const hasWork = exercise !== undefined || parts.some(({ kind }) => kind === 'prediction')
  need('lesson', hasWork, 'Add a prediction or an exercise.')
  for (const part of parts) {
    if (part.kind !== 'text') need(part.id, part.code, 'Write the code.')
    if (part.kind !== 'prediction') continue
    need(part.id, part.question, 'Write the question.')
    need(part.id, part.explanation, 'Write the explanation.')
    if (part.asks === 'prints') need(part.id, part.wrongChoices, 'Write at least one wrong choice.')
  }
  if (!exercise) return gaps
  const { task, starter, solution, hints, checks } = exercise
  const names = checks.map(({ name }) => name.trim())
  need('exercise', task, 'Write the task.')
  need('exercise', starter, 'Write the starter.')
  need('exercise', solution, 'Write the solution.')
  need(
    'exercise',
    hints.length === 3 && hints.every((hint) => hint.trim()),
    'Write all three hints.',
  )
  need('exercise', checks.length > 0, 'Add a check.')
  need(
    'exercise',
    checks.every(({ name, code }) => name.trim() && code.trim()),
    'Give each check a name and code.',
  )
  need(
    'exercise',
    names.includes('') || new Set(names).size === names.length,
    'Give each check a different name.',
  )
  return gaps
}
