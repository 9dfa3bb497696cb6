// Finds the checks and choices that stored work refers to, however they have been reworded since.
// The first release stored only their wording. released-wording.json gives the id for each of
// those wordings, and never changes.
import type { Attempt, PredictionRecord } from '../shared/progress/records'
import type { ScalaVersion } from '../typechecker/snippet'
import { impliedChoiceId } from './choices'
import type { Course } from './course'
import { builtInCheckIds, keyedChecks } from './grading/shortcuts'
import type { Edition } from './lesson'
import type { Prediction } from './page'
import releasedWording from './released-wording.json'

type IdsByWording = Record<string, string>

const released: Record<string, { checks: IdsByWording; choices?: Record<string, IdsByWording> }> =
  releasedWording

const releasedBuiltIns: IdsByWording = {
  Compiles: builtInCheckIds.compiles,
  'Takes no shortcut past the compiler': builtInCheckIds.shortcuts,
}

export type StoredChoice = Pick<PredictionRecord, 'choice' | 'choiceId' | 'scala'>

/** The stored choice as the prediction words it today, if it still offers it. */
export function offeredChoice(
  lesson: string,
  { id, choices, choiceIds }: Prediction,
  { choice, choiceId }: StoredChoice,
): string | undefined {
  const key =
    choiceId ??
    ownProperty(ownProperty(ownProperty(released, lesson)?.choices, id), choice) ??
    impliedChoiceId(choice)
  // A pack may have gained its ids since the choice was made.
  return choices[choiceIds.indexOf(key)] ?? choices.find((one) => one === choice)
}

/** Words one lesson's stored work as the lesson does today. What it no longer has stays as stored. */
export class LessonWording {
  private read?: Edition[]
  private readonly namesByVersion = new Map<ScalaVersion, Map<string, string>>()

  constructor(
    private readonly course: Course,
    private readonly lesson: string,
  ) {}

  choice(prediction: string, made: StoredChoice): string {
    for (const { samples } of this.editions(made.scala))
      for (const { block } of samples) {
        if (block.kind !== 'prediction' || block.id !== prediction) continue
        const offered = offeredChoice(this.lesson, block, made)
        if (offered !== undefined) return offered
      }
    return made.choice
  }

  failedChecks(attempt: Attempt): string[] {
    const names = this.namesOn(attempt.scala)
    return attempt.failed.map(
      (name, index) => names.get(this.checkId(attempt, name, index)) ?? name,
    )
  }

  /** It needs no lesson, so it also holds for one that is not installed. */
  failedToCompile(attempt: Attempt): boolean {
    return attempt.failed.some(
      (name, index) => this.checkId(attempt, name, index) === builtInCheckIds.compiles,
    )
  }

  private checkId({ failedIds }: Attempt, name: string, index: number): string {
    const ids = ownProperty(released, this.lesson)?.checks
    return (
      failedIds?.[index] ?? ownProperty(releasedBuiltIns, name) ?? ownProperty(ids, name) ?? name
    )
  }

  private namesOn(scala: ScalaVersion): Map<string, string> {
    let names = this.namesByVersion.get(scala)
    if (!names) {
      const checks = this.editions(scala).flatMap(({ exercise }) =>
        exercise ? keyedChecks(exercise) : [],
      )
      names = new Map(checks.reverse().map(({ id, name }) => [id, name]))
      this.namesByVersion.set(scala, names)
    }
    return names
  }

  private editions(first?: ScalaVersion): Edition[] {
    this.read ??= this.course.readableEditions(this.lesson)
    return this.read.toSorted((a, b) => Number(b.scala === first) - Number(a.scala === first))
  }
}

/** A learner's file may hold any key, such as `constructor`. */
function ownProperty<Value>(
  table: Record<string, Value> | undefined,
  key: string,
): Value | undefined {
  return table && Object.hasOwn(table, key) ? table[key] : undefined
}
