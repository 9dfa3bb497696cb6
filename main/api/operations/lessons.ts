import * as z from 'zod'
import { answerPrediction, gradeAnswer, workedSolution } from '../../course'
import { keyedChecks } from '../../course/grading/shortcuts'
import { offeredChoice } from '../../course/stored-work'
import { attempt, predict, seeSolution } from '../../shared/progress/changes'
import { exerciseProgress, passedAt } from '../../shared/progress/exercises'
import { lessonProgress } from '../../shared/progress/lessons'
import { Refusal } from '../../shared/refusal'
import { exercisePlace, place, scalaVersion, type OperationGroup } from '../operation'

export const lessonOperations: OperationGroup<
  'lesson' | 'submit' | 'modelAnswer' | 'workedSolution' | 'predict' | 'predictionAnswer'
> = {
  lesson: {
    input: z.object({ lesson: z.string(), scala: scalaVersion.optional() }),
    handle: ({ lesson, scala }, { course }) => course.page(lesson, scala),
  },

  submit: {
    input: exercisePlace.extend({ code: z.string(), options: z.array(z.string()).optional() }),
    async handle(answer, services, { signal }) {
      const { lesson, scala, exercise, code } = answer
      const { typechecker, course } = services
      const profile = await services.profile()
      const grade = await gradeAnswer(typechecker, course, { ...answer, signal })
      // An answer that could not be judged is not held against the learner.
      if (grade.reason) return { grade, progress: lessonProgress(profile.progress, lesson) }
      const { passed } = grade
      const failed = grade.checks.filter((check) => !check.passed).map(({ name }) => name)
      const checks = keyedChecks(course.exercise(lesson, scala, exercise))
      const failedIds = failed.map((name) => checks.find((one) => one.name === name)?.id ?? name)
      const made = { scala, code, passed, failed, failedIds }
      const { project, furtherExercises } = course.entry(lesson)
      const steps = project ? furtherExercises : undefined
      return { grade, progress: profile.update(attempt(lesson, made, { exercise, steps })) }
    },
  },

  modelAnswer: {
    input: exercisePlace,
    async handle({ lesson, scala, exercise }, services) {
      const { progress } = await services.profile()
      if (!passedAt(exerciseProgress(lessonProgress(progress, lesson), exercise)))
        throw new Refusal(
          'not-solved-yet',
          'The model answer is shown once the exercise is solved.',
        )
      return services.course.solution(lesson, scala, exercise)
    },
  },

  workedSolution: {
    input: exercisePlace,
    async handle(asked, services, { signal }) {
      const { lesson, scala, exercise } = asked
      const { typechecker, course } = services
      const { hints } = course.exercise(lesson, scala, exercise)
      const profile = await services.profile()
      const work = exerciseProgress(lessonProgress(profile.progress, lesson), exercise)
      if (work.hintsSeen < hints.length && !passedAt(work))
        throw new Refusal('not-solved-yet', 'The worked solution is shown after the last hint.')
      profile.update(seeSolution(asked))
      return workedSolution(typechecker, course, { ...asked, signal })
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
      const { exercise, samples } = services.course.edition(lesson, scala)
      const all = samples.flatMap(({ block }) => (block.kind === 'prediction' ? block.id : []))
      const progress = profile.update(predict(lesson, prediction, made, exercise ? undefined : all))
      const chosen = offeredChoice(lesson, asked, progress.predictions[prediction] ?? made)
      return { answer, chosen, progress }
    },
  },

  predictionAnswer: {
    input: place.extend({ prediction: z.string() }),
    handle: ({ lesson, scala, prediction }, { course, typechecker }, { signal }) =>
      answerPrediction(typechecker, course.prediction(lesson, scala, prediction), signal),
  },
}
