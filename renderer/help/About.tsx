import { createResource, createSignal, ErrorBoundary, For, Show, type JSX } from 'solid-js'
import type { Component } from '../../main/api/types'
import { messageOf, useTutor } from '../app/tutor'
import { Dialog } from '../controls/Dialog'
import { Icon } from '../controls/Icon'
import { Problem } from '../controls/Problem'
import { DoctorReport } from './DoctorReport'
import { Row } from './Shortcuts'

export function About(props: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="About Scala Type Tutor" class="about" onClose={props.onClose}>
      <h3 class="about-app" tabindex="-1" autofocus>
        Learn Scala’s types offline, with real compilers.
      </h3>
      <ErrorBoundary fallback={cause}>
        <Versions />
      </ErrorBoundary>
      <Part title="Check this computer">
        <DoctorReport />
      </Part>
      <Part title="Licences">
        <Licences />
      </Part>
    </Dialog>
  )
}

/** Its content is made only when it is opened. */
function Part(props: { title: string; children: JSX.Element }): JSX.Element {
  const [open, setOpen] = createSignal(false)
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary class="button">
        <Icon name="chevron" />
        {props.title}
      </summary>
      <Show when={open()}>
        <ErrorBoundary fallback={cause}>{props.children}</ErrorBoundary>
      </Show>
    </details>
  )
}

function cause(error: unknown): JSX.Element {
  return <Problem text={messageOf(error)} />
}

function Versions(): JSX.Element {
  const { api } = useTutor()
  const [about] = createResource(() => api.call('about', {}))
  return (
    <div class="about-versions" tabindex="0" role="group" aria-label="Versions">
      <Show when={about()} keyed fallback={<p class="muted">Looking up the versions…</p>}>
        {({ version, licence, compilers, runtimes, libraries }) => (
          <>
            <div>
              <Components
                title="This app"
                all={[
                  { name: 'Version', version },
                  { name: 'Licence', version: licence },
                ]}
              />
              <Components title="Compilers" all={compilers} />
              <Components title="Runs on" all={runtimes} />
            </div>
            <Components title="Libraries for your code" all={libraries} />
          </>
        )}
      </Show>
    </div>
  )
}

function Components(props: { title: string; all: Component[] }): JSX.Element {
  return (
    <section>
      <h3 class="eyebrow">{props.title}</h3>
      <dl class="help-list">
        <For each={props.all}>{({ name, version }) => <Row title={name}>{version}</Row>}</For>
      </dl>
    </section>
  )
}

function Licences(): JSX.Element {
  const { api } = useTutor()
  const [text] = createResource(() => api.call('licences', {}))
  const reveal = (element: HTMLElement): void =>
    void requestAnimationFrame(() => element.scrollIntoView({ block: 'nearest' }))
  return (
    <pre ref={reveal} class="licences" tabindex="0" role="group" aria-label="Licences">
      {text() ?? 'Reading the licences…'}
    </pre>
  )
}
