import { createEffect, createMemo, For, Show, type JSX } from 'solid-js'
import { masteryOf, toPass } from '../../main/shared/progress/mastery'
import { drillLevels, type Skill } from '../../main/shared/skills'
import { scalaVersions } from '../../main/shared/snippet'
import { createEntrySignal } from '../app/history-entry'
import { PageTitle } from '../app/PageTitle'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { VersionSwitch } from '../controls/VersionSwitch'
import { LevelMeter } from './LevelMeter'
import { drillVersion, startTurn, type Turn, type DrillRequest } from './turn'
import { TurnView } from './TurnView'

/** Back from the playground or a lesson returns to the same drill. */
const [turn, setTurn] = createEntrySignal<Turn | undefined>(undefined)

/** Endless drills of one skill. */
export function SkillDrills(props: { skill: Skill }): JSX.Element {
  const tutor = useTutor()
  const mastery = createMemo(() => masteryOf(tutor.learner.drillAnswers(props.skill.id)))
  const wanted = (): DrillRequest =>
    turn()?.wanted ?? { skill: props.skill.id, scala: drillVersion(tutor.learner) }

  function start(changed: Partial<DrillRequest> = {}): void {
    const next = { ...wanted(), ...changed }
    setTurn(startTurn(tutor, next, { next }))
  }
  createEffect(() => turn() || start())

  function standing(): string {
    const { level, mastered, rightAtLevel } = mastery()
    const shown = turn()?.drill()?.level
    const aside = shown && shown !== level ? ` This drill is at level ${shown}.` : ''
    if (mastered) return `It comes back now and then in the day’s practice.${aside}`
    return `To pass level ${level}, get ${toPass.right} of your last ${toPass.of} right. You have ${rightAtLevel}.${aside}`
  }

  return (
    <div class="page practice drilling">
      <header class="practice-head">
        <PageTitle text={props.skill.name} />
        <div class="version-switch" role="group" aria-label="Level of the drills">
          <span aria-hidden="true">Level</span>
          <div class="segments">
            <For each={[undefined, ...drillLevels]}>
              {(level) => (
                <button
                  aria-label={level && `Level ${level}`}
                  aria-pressed={level === wanted().level}
                  onClick={() => level !== wanted().level && start({ level })}
                >
                  {level ?? 'Automatic'}
                </button>
              )}
            </For>
          </div>
        </div>
        <VersionSwitch
          label="Scala version of the drills"
          versions={scalaVersions}
          current={wanted().scala}
          onChange={(scala) => scala !== wanted().scala && start({ scala })}
        />
        <a href={href({ view: 'practice' })}>All skills</a>
      </header>
      <p class="practice-standing">
        <LevelMeter mastery={mastery()} />
        <span class="muted">{standing()}</span>
      </p>
      <Show when={turn()} keyed>
        {(current) => <TurnView turn={current} next="Next drill" onNext={() => start()} />}
      </Show>
    </div>
  )
}
