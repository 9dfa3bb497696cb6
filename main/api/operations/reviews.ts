import * as z from 'zod'
import { answerPrediction, missedPrediction } from '../../course'
import { lessonProgress } from '../../shared/progress/lessons'
import { predictionDueAt } from '../../progress/schedule'
import { review } from '../../shared/progress/changes'
import { Refusal } from '../../shared/refusal'
import { place, type OperationGroup } from '../operation'
import type { Review } from '../types'

export const reviewOperations: OperationGroup<'reviews' | 'review'> = {
  reviews: {
    input: z.object({}),
    async handle(_input, services) {
      const { progress } = await services.profile()
      const { course } = services
      return course.entries
        .flatMap(({ id: lesson }) =>
          Object.entries(lessonProgress(progress, lesson).predictions).flatMap(
            ([id, record]): Review[] => {
              const dueAt = predictionDueAt(record)
              const missed = dueAt && missedPrediction(course, lesson, id, record)
              return missed ? [{ lesson, ...missed, dueAt }] : []
            },
          ),
        )
        .sort((a, b) => a.dueAt.localeCompare(b.dueAt))
    },
  },

  review: {
    input: place.extend({ prediction: z.string(), choice: z.string() }),
    async handle({ lesson, scala, prediction, choice }, services, { signal }) {
      const asked = services.course.prediction(lesson, scala, prediction)
      const profile = await services.profile()
      if (lessonProgress(profile.progress, lesson).predictions[prediction]?.right !== false)
        throw new Refusal('bad-input', 'Only a wrong prediction comes back for review.')
      if (!asked.choices.includes(choice))
        throw new Refusal('bad-input', `"${choice}" is not among the choices.`)
      const answer = await answerPrediction(services.typechecker, asked, signal)
      const record = profile.update(review(lesson, prediction, choice === answer))
      return { answer, dueAt: record && predictionDueAt(record) }
    },
  },
}
