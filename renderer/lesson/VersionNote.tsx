import { Show, untrack, type JSX } from 'solid-js'
import type { LessonPage, ScalaVersion } from '../../main/api/types'
import { useTutor } from '../app/tutor'
import { preferredVersion } from '../app/versions'
import { Icon } from '../controls/Icon'

/** Says why a lesson is not in the preferred version, or where the learner's draft is. */
export function VersionNote(props: {
  page: LessonPage
  onVersion(scala: ScalaVersion): void
}): JSX.Element {
  const { learner } = useTutor()
  const { id, scala, version } = untrack(() => props.page)
  // As they were on opening: the page must not move under the first keystroke of a draft.
  const drafted = untrack(() => scala.filter((one) => learner.progressIn(id).drafts[one]))

  function note(): { text: string; offers?: ScalaVersion } | undefined {
    const preferred = preferredVersion(learner.preferences())
    if (preferred && !scala.includes(preferred))
      return {
        text: `You prefer Scala ${preferred}, but this lesson is only for Scala ${scala.join(' and ')}.`,
      }
    if (drafted[0] && !drafted.includes(version))
      return { text: `Your draft of the exercise is in Scala ${drafted[0]}.`, offers: drafted[0] }
    if (preferred && preferred !== version && drafted.includes(version))
      return {
        text: `You prefer Scala ${preferred}, but have a draft of this exercise in Scala ${version}.`,
        offers: preferred,
      }
    return undefined
  }

  return (
    <Show when={note()} keyed>
      {({ text, offers }) => (
        <p class="version-note" role="note">
          <Icon name="info" />
          <span>{text}</span>
          {offers && (
            <button class="tool" onClick={() => props.onVersion(offers)}>
              Switch to Scala {offers}
            </button>
          )}
        </p>
      )}
    </Show>
  )
}
