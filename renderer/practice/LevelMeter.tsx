import { For, type JSX } from 'solid-js'
import { levelInWords, toPass, type Mastery } from '../../main/shared/progress/mastery'
import { drillLevels } from '../../main/shared/skills'

/** One bar for each level, and the level in words. */
export function LevelMeter(props: { mastery: Mastery }): JSX.Element {
  function share(level: number): number {
    const { level: current, rightAtLevel } = props.mastery
    return level === current ? Math.min(1, rightAtLevel / toPass.right) : Number(level < current)
  }
  return (
    <span class="level-meter" classList={{ mastered: props.mastery.mastered }}>
      <For each={drillLevels}>{(level) => <i style={{ '--share': share(level) }} />}</For>
      <b>{levelInWords(props.mastery)}</b>
    </span>
  )
}
