import { createSignal, For, Match, Show, Switch, type JSX } from 'solid-js'
import { dayInWords } from '../../assignment/assignments'
import { Outcome } from '../Outcome'
import { ScopeSelect } from '../ScopeSelect'
import { StuckList, WrongAnswers, WrongPredictions } from './Findings'
import { Grid } from './Grid'
import { PracticeTable } from './PracticeTable'
import { Remarks } from './Remarks'
import { SaveDialog } from './SaveDialog'
import { useReport, type ShownReport } from './state'
import { WorkDialog, type WorkSelection } from './WorkDialog'
import './report.css'

const parts = [
  'Learners',
  'Who is stuck',
  'Wrong answers',
  'Wrong predictions',
  'Practice',
] as const

export function ReportTab(): JSX.Element {
  const { shown, task, open, close } = useReport()
  const [saving, setSaving] = createSignal(false)
  let folderButton!: HTMLButtonElement
  return (
    <>
      <Show when={!shown()}>
        <p class="lead">
          Each learner exports their profile to a file. Gather the files in one folder, and see who
          has done what, who is stuck where, and which mistakes are common. Their code is shown, and
          never compiled or run.
        </p>
      </Show>
      <div class="teacher-row">
        <button
          ref={folderButton}
          class="button"
          classList={{ primary: !shown() }}
          aria-disabled={task.busy()}
          onClick={() => open('folder')}
        >
          {shown() ? 'Add a folder…' : 'Choose a folder of exports…'}
        </button>
        <button class="button" aria-disabled={task.busy()} onClick={() => open('files')}>
          {shown() ? 'Add files…' : 'Choose files…'}
        </button>
        <Show when={shown()}>
          <button
            class="button"
            aria-disabled={task.busy()}
            onClick={() => {
              close()
              folderButton.focus()
            }}
          >
            Close the report
          </button>
        </Show>
        <Show when={shown()?.report.learners.length}>
          <button class="button primary report-save" onClick={() => setSaving(true)}>
            Save as a page or CSV…
          </button>
        </Show>
      </div>
      <Outcome of={task} />
      <Show when={shown()}>
        {(current) => (
          <>
            <Remarks shown={current()} />
            <Show when={current().report.learners.length > 0}>
              <Report shown={current()} />
            </Show>
            <Show when={saving()}>
              <SaveDialog request={current().request} onClose={() => setSaving(false)} />
            </Show>
          </>
        )}
      </Show>
    </>
  )
}

function Report(props: { shown: ShownReport }): JSX.Element {
  const { task, change } = useReport()
  const [part, setPart] = createSignal<(typeof parts)[number]>('Learners')
  const [focus, setFocus] = createSignal<WorkSelection>()
  return (
    <>
      <ScopeSelect
        scope={props.shown.request.scope}
        onChange={(scope) => change({ scope })}
        everything="All that someone has begun"
        offered={props.shown.report.assignments}
        task={task}
      />
      <div class="report-parts">
        <div class="segments" role="group" aria-label="Part of the report">
          <For each={parts}>
            {(name) => (
              <button aria-pressed={name === part()} onClick={() => setPart(name)}>
                {name}
              </button>
            )}
          </For>
        </div>
        <p class="muted">
          <Show when={props.shown.report.due}>{(due) => <>Due {dayInWords(due())}. </>}</Show>
          {props.shown.report.caveat}
        </p>
      </div>
      <Switch>
        <Match when={part() === 'Learners'}>
          <Grid report={props.shown.report} onOpen={setFocus} />
        </Match>
        <Match when={part() === 'Who is stuck'}>
          <StuckList report={props.shown.report} onOpen={setFocus} />
        </Match>
        <Match when={part() === 'Wrong answers'}>
          <WrongAnswers answers={props.shown.report.wrongAnswers} />
        </Match>
        <Match when={part() === 'Wrong predictions'}>
          <WrongPredictions predictions={props.shown.report.wrongPredictions} />
        </Match>
        <Match when={part() === 'Practice'}>
          <PracticeTable learners={props.shown.report.learners} />
        </Match>
      </Switch>
      <Show when={focus()} keyed>
        {(on) => <WorkDialog shown={props.shown} focus={on} onClose={() => setFocus(undefined)} />}
      </Show>
    </>
  )
}
