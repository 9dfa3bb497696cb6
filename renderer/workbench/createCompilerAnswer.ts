import { createMemo, createSignal, type Accessor } from 'solid-js'
import type { Api, Feedback, Input, ScalaVersion, Snippet } from '../../main/api/types'
import { refusalCode } from '../../main/shared/refusal'
import { createChecker, type Checker } from './createChecker'
import { createRunner, type Runner } from './createRunner'
import { explainRefusal, optionsLackedIn } from './options'

/** One compiler's answer to the code on the bench. */
export interface CompilerAnswer {
  scala: Accessor<ScalaVersion>
  /** The code as it is now, with the options and libraries that this compiler gets. */
  snippet: Accessor<Snippet>
  /** Chosen options that this compiler has said it lacks. It answers without them. */
  leftOut: Accessor<string[]>
  /** Why the snippet is not checked at all. Asking again would change nothing. */
  refusal: Accessor<string | undefined>
  checker: Checker
  runner: Runner
}

/** `asking` holds the rest of a check's request, or nothing while no check is wanted. */
export function createCompilerAnswer(
  api: Api,
  chosen: Accessor<Snippet>,
  asking: Accessor<Omit<Input<'check'>, 'snippet'> | undefined>,
): CompilerAnswer {
  const scala = createMemo(() => chosen().scala)
  const [lacked, setLacked] = createSignal<Partial<Record<ScalaVersion, string[]>>>({})
  const [refusal, setRefusal] = createSignal<Feedback['refusal']>()
  const lacks = (option: string): boolean => lacked()[scala()]?.includes(option) ?? false
  const snippet = createMemo(() => ({
    ...chosen(),
    options: chosen().options?.filter((option) => !lacks(option)),
  }))
  const request = createMemo(() => asking() && { ...asking(), snippet: snippet() })

  /**
   * This runs before the checker sees the result. If it changes the request, that result is
   * dropped.
   */
  function learnFrom(feedback: Feedback): void {
    setRefusal(feedback.refusal)
    const more = optionsLackedIn(feedback, snippet().options ?? [])
    if (more.length > 0)
      setLacked((known) => ({ ...known, [scala()]: [...(known[scala()] ?? []), ...more] }))
  }
  async function sendCheck(input: Input<'check'>, signal: AbortSignal): Promise<Feedback> {
    setRefusal(undefined)
    const feedback = await api.call('check', input, { signal }).catch((error: unknown) => {
      const code = refusalCode(error)
      if (code === 'unmet-directive' && !signal.aborted) setRefusal(code)
      throw error
    })
    if (!signal.aborted) learnFrom(feedback)
    return feedback
  }

  const checker = createChecker(sendCheck, () => request())
  return {
    scala,
    snippet: () => snippet(),
    leftOut: () => chosen().options?.filter(lacks) ?? [],
    refusal() {
      const reason = checker.failure()
      return reason && refusal()
        ? explainRefusal(scala(), { refusal: refusal(), reason })
        : undefined
    },
    checker,
    runner: createRunner(api, () => snippet()),
  }
}
