import { createEffect, For, on, Show, type JSX } from 'solid-js'
import { PageTitle } from '../app/PageTitle'
import { useTutor } from '../app/tutor'
import { Inline } from '../text/Inline'
import { Prose } from '../text/Prose'
import { LessonLink } from './LessonLink'

/** `id` is a term to go to. */
export function GlossaryView(props: { id?: string }): JSX.Element {
  const { course } = useTutor()
  let list!: HTMLDListElement
  function goToTerm(): void {
    const term = list.querySelector<HTMLElement>('[aria-current]')
    term?.scrollIntoView({ block: 'center' })
    term?.focus()
  }
  createEffect(
    on(
      () => props.id,
      // After the frame has scrolled a new page to its top.
      () => queueMicrotask(goToTerm),
    ),
  )
  return (
    <div class="page">
      <header>
        <PageTitle text="Glossary" />
      </header>
      <dl ref={list} class="glossary">
        <For each={course.glossary}>
          {(term) => (
            <div tabindex="-1" aria-current={term.id === props.id || undefined}>
              <dt>
                <Inline text={term.name} />
              </dt>
              <dd>
                <Prose html={term.definition} />
                <Show when={term.lesson}>
                  {(id) => (
                    <p class="muted">
                      Lesson: <LessonLink id={id()} />
                    </p>
                  )}
                </Show>
              </dd>
            </div>
          )}
        </For>
      </dl>
    </div>
  )
}
