import { createSignal, type JSX } from 'solid-js'
import type { CsvSeparator, Input } from '../../../main/api/types'
import { useTutor } from '../../app/tutor'
import { Dialog } from '../../controls/Dialog'
import { saveText } from '../../files/save'
import { createTask } from '../createTask'
import { Outcome } from '../Outcome'
import { Radios } from '../Radios'

type Form = Input<'reportFile'>['form']

const forms: [Form, string][] = [
  ['html', 'The whole report, as one page to keep or print'],
  ['grid', 'CSV: each learner’s state in each lesson'],
  ['work', 'CSV: each learner’s work and code'],
  ['mistakes', 'CSV: the most common mistakes'],
]

const separators: [CsvSeparator, string][] = [
  [',', 'Commas, where one and a half is written 1.5'],
  [';', 'Semicolons, where it is written 1,5'],
]

export function SaveDialog(props: { request: Input<'classReport'>; onClose(): void }): JSX.Element {
  const { api } = useTutor()
  const task = createTask()
  const [form, setForm] = createSignal<Form>('html')
  const [separator, setSeparator] = createSignal<CsvSeparator>(
    (1.5).toLocaleString(navigator.language).includes(',') ? ';' : ',',
  )

  function save(): void {
    const input = { ...props.request, form: form(), separator: separator() }
    task.run(async (say) => {
      say('Making the file')
      const { name, text } = await api.call('reportFile', input)
      say('Saving the file')
      const saving = await saveText(name, text)
      if (saving === 'not-saved') return
      return saving === 'saved' ? 'The report is saved.' : `Your browser was given ${name} to save.`
    })
  }

  return (
    <Dialog title="Save the report" onClose={() => props.onClose()}>
      <Radios legend="What to save" options={forms} value={form()} onChange={setForm} />
      <Radios
        legend="Between a CSV file’s cells"
        options={separators}
        value={separator()}
        onChange={setSeparator}
        disabled={form() === 'html'}
      />
      <Outcome of={task} />
      <div class="dialog-actions">
        <button class="button primary" aria-disabled={task.busy()} onClick={save}>
          Save…
        </button>
      </div>
    </Dialog>
  )
}
