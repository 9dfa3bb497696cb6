import type { ScalaVersion } from '../typechecker/snippet'
import { rightChoice } from './choices'
import type { Course } from './course'
import type { Prediction } from './page'
import { offeredChoice, type StoredChoice } from './stored-work'

/**
 * Finds the prediction that a wrong choice was made in, if the lesson still has it. Where the
 * version was not recorded, it is the first in which that choice is offered and wrong.
 */
export function missedPrediction(
  course: Course,
  lesson: string,
  id: string,
  made: StoredChoice,
): { scala: ScalaVersion; prediction: Prediction } | undefined {
  const asked = course.readableEditions(lesson).flatMap(({ scala, samples }) =>
    samples.flatMap(({ block, outcomes }) => {
      if (block.kind !== 'prediction' || block.id !== id) return []
      const outcome = outcomes.get(block.snippet.scala)
      const right = outcome && rightChoice(block, outcome)
      const chosen = offeredChoice(lesson, block, made)
      const wrong = chosen !== undefined && chosen !== right
      return [{ scala, prediction: block, wrong }]
    }),
  )
  const found =
    asked.find(({ scala }) => scala === made.scala) ?? asked.find(({ wrong }) => wrong) ?? asked[0]
  return found && { scala: found.scala, prediction: found.prediction }
}
