import { createResource, createSignal, Show, type JSX } from 'solid-js'
import { useTutor } from '../app/tutor'

export function DoctorReport(): JSX.Element {
  const { api } = useTutor()
  const [report] = createResource(() => api.call('doctorReport', {}))
  const [outcome, setOutcome] = createSignal('')
  let field: HTMLTextAreaElement | undefined

  function copy(): void {
    field?.select()
    // The page has no permission for the clipboard's newer interface.
    setOutcome(
      document.execCommand('copy') ? 'Copied.' : 'It is selected. Copy it with the keyboard.',
    )
  }

  return (
    <div class="doctor-report">
      <Show when={report()} fallback={<p role="status">Trying each compiler…</p>}>
        <textarea ref={field} readOnly rows={14} aria-label="Report" value={report()} />
        <p>
          <button type="button" class="button" onClick={copy}>
            Copy the report
          </button>{' '}
          <span class="muted" role="status">
            {outcome() || 'It holds no learner’s name or code.'}
          </span>
        </p>
      </Show>
    </div>
  )
}
