import * as z from 'zod'
import { answerPrediction, gradeAnswer } from '../../course'
import { keyedChecks } from '../../course/grading/shortcuts'
import { offeredChoice } from '../../course/stored-work'
import { attempt, predict } from '../../shared/progress/changes'
import { lessonProgress } from '../../shared/progress/lessons'
import { Refusal } from '../../shared/refusal'
import { place, scalaVersion, type OperationGroup } from '../operation'

export const lessonOperations: OperationGroup<'lesson' | 'submit' | 'modelAnswer' | 'predict'> = {
  lesson: {
    input: z.object({ lesson: z.string(), scala: scalaVersion.optional() }),
    handle: ({ lesson, scala }, { course }) => course.page(lesson, scala),
  },

  submit: {
    input: place.extend({ code: z.string(), options: z.array(z.string()).optional() }),
    async handle(answer, services, { signal }) {
      const { lesson, scala, code } = answer
      const { typechecker, course } = services
      const profile = await services.profile()
      const grade = await gradeAnswer(typechecker, course, { ...answer, signal })
      // An answer that could not be judged is not held against the learner.
      if (grade.reason) return { grade, progress: lessonProgress(profile.progress, lesson) }
      const { passed } = grade
      const failed = grade.checks.filter((check) => !check.passed).map(({ name }) => name)
      const checks = keyedChecks(course.edition(lesson, scala).exercise)
      const failedIds = failed.map((name) => checks.find((one) => one.name === name)?.id ?? name)
      const made = { scala, code, passed, failed, failedIds }
      return { grade, progress: profile.update(attempt(lesson, made)) }
    },
  },

  modelAnswer: {
    input: place,
    async handle({ lesson, scala }, services) {
      const { progress } = await services.profile()
      if (!lessonProgress(progress, lesson).doneAt)
        throw new Refusal(
          'not-solved-yet',
          'The model answer is shown once the exercise is solved.',
        )
      return services.course.solution(lesson, scala)
    },
  },

  predict: {
    input: place.extend({ prediction: z.string(), choice: z.string() }),
    async handle({ lesson, scala, prediction, choice }, services, { signal }) {
      const asked = services.course.prediction(lesson, scala, prediction)
      const profile = await services.profile()
      const standing = lessonProgress(profile.progress, lesson).predictions[prediction]
      // A stored choice may come from another version's list, or have been reworded.
      if (!asked.choices.includes(choice) && standing?.choice !== choice)
        throw new Refusal('bad-input', `"${choice}" is not among the choices.`)
      const answer = await answerPrediction(services.typechecker, asked, signal)
      const choiceId = asked.choiceIds[asked.choices.indexOf(choice)]
      const made = { choice, choiceId, right: choice === answer, scala }
      const progress = profile.update(predict(lesson, prediction, made))
      const chosen = offeredChoice(lesson, asked, progress.predictions[prediction] ?? made)
      return { answer, chosen, progress }
    },
  },
}
