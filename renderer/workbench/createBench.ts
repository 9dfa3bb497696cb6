import {
  createComputed,
  createEffect,
  createMemo,
  createSignal,
  createUniqueId,
  on,
  onCleanup,
  type Accessor,
} from 'solid-js'
import type { Api, ScalaVersion, Snippet } from '../../main/api/types'
import { createEditor, type Editor } from '../editor/createEditor'
import { createChecker, type Checker } from './createChecker'
import { createRunner, type Runner } from './createRunner'

export interface BenchOptions {
  /** The editor's accessible name. */
  label: string
  /** What Reset returns to. */
  original: Snippet
  /** The code to start with, if not the original. */
  draft?: string
  /** The original as other compilers get it. They answer too. */
  counterparts?: readonly Snippet[]
  /** The code is read-only, and the compiler says nothing about it. */
  concealed?: Accessor<boolean>
  onSubmit?(): void
}

/** One compiler's answer to the code on the bench. */
export interface Answer {
  scala: Accessor<ScalaVersion>
  /** The code as it is now, with this compiler's options and libraries. */
  snippet: Accessor<Snippet>
  checker: Checker
  runner: Runner
}

/** The state behind a `Workbench`. Its own answer is that of the chosen compiler. */
export interface Bench extends Answer {
  label: string
  original: Snippet
  editor: Editor
  helpId: string
  /** The bench's own answer, and those that it is compared with. */
  answers: Answer[]
  concealed: Accessor<boolean>
  /** The reader has changed something, so answers are worth announcing. */
  touched: Accessor<boolean>
  /** The type at the caret, once the compiler has said it. */
  caretType: Accessor<string | undefined>
  /** Nothing is checked until the bench is woken. */
  awake: Accessor<boolean>
  wake(): void
  setVersion(scala: ScalaVersion): void
  setOption(option: string, enabled: boolean): void
  run(): void
  stop(): void
}

export function createBench(api: Api, options: BenchOptions): Bench {
  const { label, original, concealed = () => false } = options
  const [scala, setVersion] = createSignal(original.scala)
  const [flags, setFlags] = createSignal(original.options ?? [])
  const [awake, setAwake] = createSignal(false)
  const [touched, setTouched] = createSignal(false)
  const helpId = createUniqueId()

  const editor = createEditor({
    code: options.draft ?? original.code,
    label,
    describedBy: helpId,
    version: scala,
    locked: concealed,
    // A compiler that cannot answer is reported by the check, which asks it the same code.
    assistant: {
      hover: (offset) => api.call('hover', { snippet: snippet(), offset }).catch(() => null),
      complete: (offset, signal) =>
        api.call('complete', { snippet: snippet(), offset }, { signal }).catch(() => null),
    },
    actions: { run, submit: options.onSubmit },
  })
  const snippet = createMemo((): Snippet => ({
    ...original,
    code: editor.code(),
    scala: scala(),
    options: flags(),
  }))

  /** A switched flag reaches another compiler only if both start with the same flags. */
  function edited(counterpart: Snippet): Snippet {
    const own = counterpart.options ?? []
    const shared = own.join(' ') === (original.options ?? []).join(' ')
    return { ...counterpart, code: editor.code(), options: shared ? flags() : own }
  }

  function createAnswer(version: Accessor<ScalaVersion>, asked: Accessor<Snippet>): Answer {
    const request = createMemo(() =>
      awake() && !concealed()
        ? { snippet: asked(), unedited: editor.code() === original.code }
        : undefined,
    )
    const checker = createChecker(api, () => request())
    return { scala: version, snippet: asked, checker, runner: createRunner(api, asked) }
  }

  const own = createAnswer(scala, () => snippet())
  const others = (options.counterparts ?? []).map((counterpart) =>
    createAnswer(
      () => counterpart.scala,
      () => edited(counterpart),
    ),
  )
  const answers = [own, ...others]

  const caretType = createCaretType(
    api,
    () => snippet(),
    () => (own.checker.pending() ? undefined : editor.caret()),
  )

  function run(): void {
    if (!concealed()) for (const { runner } of answers) runner.run()
  }

  createComputed(on(own.checker.feedback, editor.show, { defer: true }))
  createEffect(on(snippet, () => setTouched(true), { defer: true }))

  return {
    ...own,
    label,
    original,
    editor,
    helpId,
    answers,
    concealed,
    touched,
    caretType,
    awake,
    wake: () => setAwake(true),
    setVersion,
    setOption: (option, enabled) =>
      setFlags((before) => [
        ...before.filter((flag) => flag !== option),
        ...(enabled ? [option] : []),
      ]),
    run,
    stop: () => answers.forEach(({ runner }) => runner.stop()),
  }
}

const caretRestMs = 250

function createCaretType(
  api: Api,
  snippet: Accessor<Snippet>,
  caret: Accessor<number | undefined>,
): Accessor<string | undefined> {
  const [type, setType] = createSignal<string>()
  createEffect(() => {
    const offset = caret()
    setType(undefined)
    if (offset === undefined) return
    const input = { snippet: snippet(), offset }
    const abort = new AbortController()
    const { signal } = abort
    async function ask(): Promise<void> {
      const hover = await api.call('hover', input, { signal }).catch(() => null)
      if (!signal.aborted) setType(hover?.text)
    }
    const timer = setTimeout(() => void ask(), caretRestMs)
    onCleanup(() => {
      clearTimeout(timer)
      abort.abort()
    })
  })
  return type
}
