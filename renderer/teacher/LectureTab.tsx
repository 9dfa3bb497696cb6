import { createSignal, For, type JSX } from 'solid-js'
import { href } from '../app/route'
import { useTutor } from '../app/tutor'
import { withoutBackticks } from '../text/backticks'

export function LectureTab(): JSX.Element {
  const { course, learner, lessons } = useTutor()
  const last = learner.lastPlace()?.lesson
  const [chosen, setChosen] = createSignal(
    last && lessons.has(last) ? last : [...lessons.keys()][0],
  )
  return (
    <>
      <p class="lead">
        Show any lesson step by step, in large type. A clicker, Page Down or the right arrow goes
        on. The code stays live, and a prediction shows your class’s answers before the compiler’s.
      </p>
      <div class="teacher-row">
        <label class="field scope">
          Lesson to show
          <select class="input" onChange={({ target }) => setChosen(target.value)}>
            <For each={course.chapters}>
              {(chapter) => (
                <optgroup label={withoutBackticks(chapter.title)}>
                  <For each={chapter.lessons}>
                    {({ id, name, title }) => (
                      <option value={id} selected={id === chosen()}>
                        {name ?? withoutBackticks(title)}
                      </option>
                    )}
                  </For>
                </optgroup>
              )}
            </For>
          </select>
        </label>
        <a class="button primary" href={href({ view: 'lecture', id: chosen() })}>
          Start the lecture
        </a>
      </div>
    </>
  )
}
