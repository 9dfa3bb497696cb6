import {
  createComputed,
  createEffect,
  createMemo,
  createSignal,
  on,
  onCleanup,
  untrack,
  type Accessor,
} from 'solid-js'
import type { Api, Fix, ProvedFix } from '../../main/api/types'
import type { Editor } from '../editor/createEditor'
import type { CompilerAnswer } from './createCompilerAnswer'

/** Proving waits for a pause in the typing, so that it seldom holds up the next keystroke's check. */
const pause = { checks: 3, leastMs: 120, mostMs: 400 }

/** The proved fixes for the feedback on show. */
export interface Fixes {
  /** Those of a diagnostic, by its key. Best first. */
  of(diagnostic: number): Fix[]
  /** The first on show, which the key applies. */
  first: Accessor<Fix | undefined>
  /** The code that they change. */
  code: Accessor<string>
  /** The code has been edited since, so they can no longer be applied. */
  stale: Accessor<boolean>
  /** The tutor failed, so some may be missing. */
  failed: Accessor<boolean>
  apply(fix: Fix): void
}

export function createFixes(
  api: Api,
  { checker, snippet }: CompilerAnswer,
  editor: Editor,
  wanted: Accessor<boolean>,
  onFixed?: (fix: Fix, before: string) => void,
): Fixes {
  const [proved, setProved] = createSignal<ProvedFix[]>([])
  const [code, setCode] = createSignal('')
  const [failed, setFailed] = createSignal(false)

  async function prove(signal: AbortSignal): Promise<void> {
    const input = { snippet: untrack(snippet) }
    setCode(input.snippet.code)
    function onFix(next: ProvedFix): void {
      if (!signal.aborted) setProved((earlier) => [...earlier, next])
    }
    const result = await api.call('fixes', input, { signal, onFix }).catch(() => undefined)
    if (!signal.aborted) setFailed(!result || result.failures.length > 0)
  }

  createComputed(
    on([checker.feedback, wanted], () => {
      setProved([])
      setFailed(false)
    }),
  )
  createEffect(() => {
    const feedback = checker.feedback()
    if (!wanted() || checker.pending()) return
    if (!feedback?.diagnostics.some(({ severity }) => severity !== 'info')) return
    const abort = new AbortController()
    const ms = Math.min(Math.max(pause.checks * feedback.ms, pause.leastMs), pause.mostMs)
    let timer: ReturnType<typeof setTimeout> | undefined
    // A timer that is set in a frame's callback runs only after that frame is painted.
    const frame = requestAnimationFrame(
      () => (timer = setTimeout(() => void prove(abort.signal), ms)),
    )
    onCleanup(() => {
      cancelAnimationFrame(frame)
      clearTimeout(timer)
      abort.abort()
    })
  })

  // A fix that corrects several errors is shown once, under the first.
  const shown = createMemo(() =>
    proved()
      .toSorted((a, b) => a.diagnostic - b.diagnostic)
      .filter((each, _, all) => all.find(({ fix }) => fix.code === each.fix.code) === each),
  )
  const stale = (): boolean => checker.pending() || code() !== editor.code()
  return {
    of: (key) => shown().flatMap(({ diagnostic, fix }) => (diagnostic === key ? [fix] : [])),
    first: () => shown()[0]?.fix,
    code,
    stale,
    failed,
    apply(fix) {
      if (stale()) return
      const before = code()
      editor.applyEdits(fix.edits)
      onFixed?.(fix, before)
    },
  }
}
