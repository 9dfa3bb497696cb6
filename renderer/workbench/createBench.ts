import {
  createComputed,
  createEffect,
  createMemo,
  createSignal,
  createUniqueId,
  mapArray,
  on,
  type Accessor,
} from 'solid-js'
import type { Api, Fix, ScalaVersion, Snippet } from '../../main/api/types'
import { scalaVersions } from '../../main/shared/snippet'
import { showToast } from '../controls/Toast'
import { createEditor, type Editor } from '../editor/createEditor'
import { createCaretType } from './createCaretType'
import { createCompilerAnswer, type CompilerAnswer } from './createCompilerAnswer'
import { createFixes, type Fixes } from './createFixes'
import { createLaunch, type LaunchChoice } from './createLaunch'
import { createTypeQuestion, type TypeQuestion } from './createTypeQuestion'

export type { CompilerAnswer }

export interface BenchOptions {
  /** The editor's accessible name. */
  label: string
  /** What Reset returns to. */
  original: Snippet
  /** The code to start with, if not the original. */
  draft?: string
  /** The original as other compilers get it. They answer too. */
  counterparts?: readonly Snippet[]
  /** All three compilers answer from the start. */
  compare?: boolean
  /** The code is the learner's own, so there is no Reset and no result is cached. */
  learnersOwn?: boolean
  /** The original is the learner's text too, so no result is cached. */
  uncached?: boolean
  /** Run shows each line's value. Default: if the code is the learner's own. */
  showsValues?: boolean
  /** Shown while there is no code. */
  placeholder?: string
  /** The code is read-only, and the compiler says nothing about it. */
  concealed?: Accessor<boolean>
  /**
   * Default: once the code is the learner's own, or they have entered the bench. Until then, fixes
   * would start a compiler for a page that the cache serves, and move the text under the reader.
   */
  showsFixes?: Accessor<boolean>
  /** Called with the old code when one edit replaces all of it. */
  onDiscard?(code: string): void
  /** Called after a fix was applied, with the code from before it. */
  onFixed?(fix: Fix, before: string): void
  /** The code is one file among others, so nothing may run it or compile it alone. */
  partOfProject?: boolean
}

/** The state behind a `Workbench`. Its own answer is that of the chosen compiler. */
export interface Bench extends CompilerAnswer {
  label: string
  original: Snippet
  editor: Editor
  helpId: string
  /** The bench's own answer, and those that it is compared with. */
  readonly answers: CompilerAnswer[]
  /** The code with the settings as the reader chose them, whether or not the compiler has them. */
  chosen: Accessor<Snippet>
  /** The versions that answer beside the bench's own, whatever the reader chooses. */
  counterparts: readonly Snippet[]
  comparesAll: Accessor<boolean>
  learnersOwn: boolean
  partOfProject: boolean
  concealed: Accessor<boolean>
  /** The reader has changed something, so answers are worth announcing. */
  touched: Accessor<boolean>
  /** The type at the caret, once the compiler has said it. */
  caretType: Accessor<string | undefined>
  typeQuestion: TypeQuestion
  /** Asks why the code at the caret, or the selected code, has its type. */
  whyType(): void
  /** Nothing is checked until the bench is woken. */
  awake: Accessor<boolean>
  wake(): void
  /** The focus has come into the bench. */
  enter(): void
  /** For the bench's own answer. */
  fixes: Fixes
  /** It is an exercise whose answer must not be given away yet. */
  hidesAnswers: Accessor<boolean>
  setVersion(scala: ScalaVersion): void
  setOption(option: string, enabled: boolean): void
  setLibrary(name: string, enabled: boolean): void
  compareAll(enabled: boolean): void
  launch: LaunchChoice
  run(): void
  stop(): void
}

export function createBench(api: Api, options: BenchOptions): Bench {
  const {
    label,
    original,
    counterparts = [],
    learnersOwn = false,
    partOfProject = false,
    showsValues = learnersOwn,
    concealed = () => false,
  } = options
  const [scala, setVersion] = createSignal(original.scala)
  const [flags, setFlags] = createSignal(original.options ?? [])
  const [libraries, setLibraries] = createSignal(original.libraries ?? [])
  const [comparesAll, compareAll] = createSignal(options.compare ?? false)
  const [awake, setAwake] = createSignal(false)
  const [touched, setTouched] = createSignal(false)
  const [entered, setEntered] = createSignal(false)
  const helpId = createUniqueId()

  const editor = createEditor({
    code: options.draft ?? original.code,
    label,
    describedBy: helpId,
    placeholder: options.placeholder,
    version: scala,
    locked: concealed,
    // A compiler that cannot answer is reported by the check, which asks it the same code.
    assistant: {
      hover: (offset) =>
        api.call('hover', { snippet: own.snippet(), offset, withDoc: true }).catch(() => null),
      complete: (offset, signal) =>
        api.call('complete', { snippet: own.snippet(), offset }, { signal }).catch(() => null),
    },
    actions: { run, fix: applyFirstFix, 'why-type': whyType },
    onDiscard: options.onDiscard,
  })
  const chosen = createMemo((): Snippet => ({
    ...original,
    code: editor.code(),
    scala: scala(),
    options: flags(),
    libraries: libraries(),
  }))

  /** A switched flag reaches another compiler only if both start with the same flags. */
  function edited(counterpart: Snippet): Snippet {
    const own = counterpart.options ?? []
    const shared = own.join(' ') === (original.options ?? []).join(' ')
    return { ...counterpart, code: editor.code(), options: shared ? flags() : own }
  }

  const createAnswerTo = (asked: Accessor<Snippet>): CompilerAnswer =>
    createCompilerAnswer(api, asked, () =>
      awake() && !concealed()
        ? { unedited: !learnersOwn && !options.uncached && editor.code() === original.code }
        : undefined,
    )
  const own = createAnswerTo(() => chosen())
  const pinned = counterparts.map((counterpart) => createAnswerTo(() => edited(counterpart)))
  const remaining = (): ScalaVersion[] =>
    scalaVersions.filter((version) => [own, ...pinned].every((each) => each.scala() !== version))
  const added = mapArray(
    () => (comparesAll() ? remaining() : []),
    (version) => createAnswerTo(() => ({ ...chosen(), scala: version })),
  )
  const answers = createMemo(() => [own, ...pinned, ...added()])

  const caretType = createCaretType(api, own.snippet, () =>
    own.checker.pending() ? undefined : editor.caret(),
  )

  const showsFixes = createMemo(
    () => !concealed() && (options.showsFixes?.() ?? (learnersOwn || entered() || touched())),
  )
  const fixes = createFixes(api, own, editor, () => showsFixes(), options.onFixed)

  function applyFirstFix(): void {
    const fix = fixes.first()
    if (fix) fixes.apply(fix)
  }

  const typeQuestion = createTypeQuestion(api, own)

  function whyType(): void {
    if (!concealed()) typeQuestion.ask(editor.selection())
  }

  const launch = createLaunch(own.runner, run)

  function run(): void {
    if (partOfProject)
      return showToast('A project is only checked here. Run it with its build tool.')
    if (concealed()) return
    for (const { runner } of answers()) runner.run({ values: showsValues, launch: launch.chosen() })
  }

  // Beside edited code, an old value would mislead.
  const values = createMemo(() => (own.runner.stale() ? undefined : own.runner.execution()?.values))
  createEffect(on(values, (shown) => editor.showValues(shown ?? []), { defer: true }))

  createComputed(on(own.checker.feedback, editor.show, { defer: true }))
  createEffect(on([chosen, comparesAll], () => setTouched(true), { defer: true }))

  return {
    ...own,
    label,
    original,
    editor,
    helpId,
    get answers() {
      return answers()
    },
    chosen,
    counterparts,
    comparesAll,
    learnersOwn,
    partOfProject,
    concealed,
    touched,
    caretType,
    typeQuestion,
    whyType,
    awake,
    wake: () => setAwake(true),
    enter() {
      setAwake(true)
      setEntered(true)
    },
    fixes,
    hidesAnswers: () => options.showsFixes?.() === false,
    setVersion,
    setOption: (option, enabled) => setFlags((before) => switched(before, option, enabled)),
    setLibrary: (name, enabled) => setLibraries((before) => switched(before, name, enabled)),
    compareAll,
    launch,
    run,
    stop: () => answers().forEach(({ runner }) => runner.stop()),
  }
}

function switched(names: string[], name: string, enabled: boolean): string[] {
  return [...names.filter((each) => each !== name), ...(enabled ? [name] : [])]
}
