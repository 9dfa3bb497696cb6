import { createMemo, Index, Show, type JSX } from 'solid-js'
import type { Span } from '../../main/api/types'
import { foldEchoes } from '../../main/shared/echoes'
import { Icon } from '../controls/Icon'
import { count } from '../../main/shared/words'
import { Inline } from '../text/Inline'
import { severityNames } from '../workbench/Diagnostics'
import { Counts } from './Counts'
import type { ProjectCheck } from './FileEditor'
import { lastPart } from './names'

const mostListed = 200

/** The messages of all files, errors first. */
export function ProblemList(props: {
  findings: ProjectCheck
  onShow(name: string, span: Span): void
}): JSX.Element {
  const files = createMemo(() => props.findings.problems?.files)
  const rows = createMemo(() =>
    (files() ?? [])
      .flatMap(({ name, diagnostics }) => foldEchoes(diagnostics).map((it) => ({ name, ...it })))
      .sort((one, other) => +isLesser(one.diagnostic) - +isLesser(other.diagnostic)),
  )
  function instead(): string {
    const { pending, problems } = props.findings
    if (problems?.compiles) return 'The project compiles.'
    return pending ? 'Checking…' : 'The project is not checked.'
  }
  return (
    <section class="project-problems" aria-label="Problems" aria-busy={props.findings.pending}>
      <h2>
        Problems
        <Counts of={files()?.flatMap(({ diagnostics }) => diagnostics) ?? []} />
      </h2>
      <div class="project-list" classList={{ dimmed: props.findings.pending && !!files() }}>
        <Show when={rows().length > 0} fallback={<p class="muted">{instead()}</p>}>
          <ul>
            <Index each={rows().slice(0, mostListed)}>
              {(row) => (
                <li>
                  <button
                    title={row().name}
                    onClick={() => props.onShow(row().name, row().diagnostic.span)}
                  >
                    <span class={`problem-place ${row().diagnostic.severity}`}>
                      <Icon
                        name={row().diagnostic.severity}
                        label={severityNames[row().diagnostic.severity]}
                      />
                      {lastPart(row().name)}, line {row().diagnostic.line}
                    </span>
                    <span class="problem-words">
                      <Show when={row().diagnostic.plain} fallback={row().diagnostic.message}>
                        {(plain) => <Inline text={plain()} />}
                      </Show>
                    </span>
                    <Show when={row().echoes.length > 0}>
                      <span class="muted">
                        {count(row().echoes.length, 'more message')} with the same cause
                      </span>
                    </Show>
                  </button>
                </li>
              )}
            </Index>
          </ul>
          <Show when={rows().length > mostListed}>
            <p class="muted">Open a file to see the other {rows().length - mostListed}.</p>
          </Show>
        </Show>
      </div>
    </section>
  )
}

function isLesser({ severity }: { severity: string }): boolean {
  return severity !== 'error'
}
