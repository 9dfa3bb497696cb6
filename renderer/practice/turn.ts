import { batch, createSignal, untrack, type Accessor } from 'solid-js'
import type { Drill, ScalaVersion } from '../../main/api/types'
import { masteryOf, nextDrillLevel } from '../../main/shared/progress/mastery'
import { drillLevels, type DrillLevel, type SkillId } from '../../main/shared/skills'
import type { Learner } from '../app/learner'
import { messageOf, type Tutor } from '../app/tutor'
import { preferredVersion } from '../app/versions'
import { drillSupply } from './supply'

export interface DrillRequest {
  skill: SkillId
  scala: ScalaVersion
  /** Default: the one that suits the learner. */
  level?: DrillLevel
}

/** One drill, from its making to its answer. It belongs to no view, so Back can return to it. */
export interface Turn {
  wanted: DrillRequest
  drill: Accessor<Drill | undefined>
  /** Why there is no drill. */
  failure: Accessor<string | undefined>
  chosen: Accessor<string | undefined>
  /** Says that the answer passed a level. */
  news: Accessor<string | undefined>
  /** Records the first choice. */
  choose(choice: string): void
  retry(): void
}

/** When the drill is ready, the next one is prepared for both a right and a wrong answer. */
export function startTurn(
  { api, learner }: Tutor,
  wanted: DrillRequest,
  { next, daily }: { next?: DrillRequest; daily?: true },
): Turn {
  const supply = drillSupply(api)
  const [drill, setDrill] = createSignal<Drill>()
  const [failure, setFailure] = createSignal<string>()
  const [chosen, setChosen] = createSignal<string>()
  const [news, setNews] = createSignal<string>()

  function show(made: Drill): void {
    setDrill(made)
    if (!next) return
    for (const right of [true, false]) {
      const added = next.skill === made.skill ? [{ level: made.level, right }] : []
      const level = next.level ?? nextDrillLevel([...learner.drillAnswers(next.skill), ...added])
      supply.prepare({ ...next, level })
    }
  }

  function retry(): void {
    setFailure(undefined)
    const level = wanted.level ?? nextDrillLevel(learner.drillAnswers(wanted.skill))
    supply.take({ ...wanted, level }).then(show, (error) => setFailure(messageOf(error)))
  }

  function choose(choice: string): void {
    const shown = drill()
    if (!shown || chosen() !== undefined) return
    const { skill, level, seed, scala, topic, lesson } = shown
    const right = choice === shown.answer
    const before = levelsPassed(learner, skill)
    batch(() => {
      learner.answerDrill({ skill, level, seed, scala, topic, lesson, right, daily })
      const passed = levelsPassed(learner, skill)
      const isLast = passed === drillLevels.length
      if (passed > before)
        setNews(isLast ? 'You have mastered this skill.' : `You have passed level ${passed}.`)
      setChosen(choice)
    })
  }

  untrack(retry)
  return { wanted, drill, failure, chosen, news, choose, retry }
}

function levelsPassed(learner: Learner, skill: SkillId): number {
  const { level, mastered } = masteryOf(learner.drillAnswers(skill))
  return mastered ? level : level - 1
}

/** The version that the learner prefers, or else the one that they used last. */
export function drillVersion(learner: Learner): ScalaVersion {
  const preferences = learner.preferences()
  const used = preferences.chosenVersions?.last ?? learner.lastPlace()?.scala
  return preferredVersion(preferences) ?? used ?? '3'
}
