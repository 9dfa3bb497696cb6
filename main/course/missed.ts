import type { ScalaVersion } from '../typechecker/snippet'
import { rightChoice } from './choices'
import type { Course } from './course'
import type { Edition } from './lesson'
import type { Prediction } from './page'

/**
 * Finds the prediction that a wrong choice was made in, if the lesson still has it. Where the
 * version was not recorded, it is the first in which that choice is offered and wrong.
 */
export function missedPrediction(
  course: Course,
  lesson: string,
  id: string,
  made: { choice: string; scala?: ScalaVersion },
): { scala: ScalaVersion; prediction: Prediction } | undefined {
  const asked = editionsOf(course, lesson).flatMap(({ scala, samples }) =>
    samples.flatMap(({ block, outcomes }) => {
      if (block.kind !== 'prediction' || block.id !== id) return []
      const outcome = outcomes.get(block.snippet.scala)
      const right = outcome && rightChoice(block, outcome)
      const wrong = block.choices.includes(made.choice) && made.choice !== right
      return [{ scala, prediction: block, wrong }]
    }),
  )
  const found =
    asked.find(({ scala }) => scala === made.scala) ?? asked.find(({ wrong }) => wrong) ?? asked[0]
  return found && { scala: found.scala, prediction: found.prediction }
}

/** Returns none for a malformed lesson, so that it does not block the review of other lessons. */
function editionsOf(course: Course, lesson: string): Edition[] {
  try {
    return course.entry(lesson).scala.map((scala) => course.edition(lesson, scala))
  } catch {
    return []
  }
}
