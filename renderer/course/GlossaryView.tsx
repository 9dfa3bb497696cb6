import { For, Show, type JSX } from 'solid-js'
import { PageTitle } from '../app/PageTitle'
import { useTutor } from '../app/tutor'
import { Inline } from '../text/Inline'
import { Prose } from '../text/Prose'
import { LessonLink } from './LessonLink'

export function GlossaryView(): JSX.Element {
  const { course } = useTutor()
  return (
    <div class="page">
      <header>
        <PageTitle text="Glossary" />
      </header>
      <dl class="glossary">
        <For each={course.glossary}>
          {(term) => (
            <div>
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
