import { batch, createSignal, For, Show, untrack, type JSX } from 'solid-js'
import type { UserFile, WrittenPack } from '../../../main/api/types'
import { useTutor } from '../../app/tutor'
import { ConfirmDialog } from '../../controls/ConfirmDialog'
import { saveFile } from '../../files/save'
import { withoutBackticks } from '../../text/backticks'
import { createTask } from '../createTask'
import { useTaughtClasses } from '../live/classes'
import { Outcome } from '../Outcome'
import { InstallDialog } from '../packs/InstallDialog'
import { blankLesson } from './blanks'
import { TextField } from './Fields'
import { LessonForm } from './LessonForm'
import type { EditPack } from './PartForm'

/** `pack` is a mutable store. Every change to it is saved at once. */
export function PackForm(props: { pack: WrittenPack; onDelete(): void }): JSX.Element {
  const pack = untrack(() => props.pack)
  const { api, report } = useTutor()
  const classes = useTaughtClasses()
  const task = createTask()
  const [chosen, setChosen] = createSignal<string>()
  const [removal, setRemoval] = createSignal<{ what: string; run(): void }>()
  const [installing, setInstalling] = createSignal<UserFile>()
  const lesson = (): WrittenPack['lessons'][number] | undefined =>
    pack.lessons.find(({ id }) => id === chosen()) ?? pack.lessons[0]
  const snapshot = (): WrittenPack => JSON.parse(JSON.stringify(pack)) as WrittenPack

  const edit: EditPack = (change) => {
    batch(change)
    task.clear()
    api
      .call('saveWrittenPack', snapshot())
      .catch((error) => report('Your pack was not saved.', error))
  }
  const remove = (what: string, change: () => unknown): void =>
    void setRemoval({ what, run: () => edit(change) })

  function addLesson(): void {
    const added = blankLesson(lesson()?.scala ?? '3')
    edit(() => pack.lessons.push(added))
    setChosen(added.id)
  }

  /** Each file gets a higher version, so that an app which has the pack sees an update. */
  function withBundle(use: (bundle: UserFile) => Promise<string | void>): void {
    task.run(async (say) => {
      say('Proving every lesson')
      const version = pack.version + 1
      const bundle = await api.call('bundleWrittenPack', { ...snapshot(), version })
      edit(() => (pack.version = version))
      return use(bundle)
    })
  }

  async function give(file: UserFile): Promise<string | void> {
    const { id, title } = classes.current() ?? {}
    if (id === undefined) return
    await api.call('sharePack', { id, file })
    return `“${title}” has the pack. Each learner is asked before it is installed.`
  }

  return (
    <>
      <div class="teacher-row">
        <TextField
          label="Title of the pack"
          value={pack.title}
          onChange={(text) => edit(() => (pack.title = text))}
        />
        <button
          class="button"
          onClick={() => withBundle((file) => Promise.resolve(void setInstalling(file)))}
        >
          Install it here…
        </button>
        <button
          class="button"
          onClick={() => withBundle(async (file) => void (await saveFile(file)))}
        >
          Save the pack…
        </button>
        <Show when={classes.current()}>
          {(taught) => (
            <button class="button" onClick={() => withBundle(give)}>
              Give to “{taught().title}”
            </button>
          )}
        </Show>
        <button
          class="tool"
          onClick={() => setRemoval({ what: 'this pack’s draft', run: props.onDelete })}
        >
          Delete the draft…
        </button>
      </div>
      <Outcome of={task} />
      <div class="teacher-row">
        <label class="field scope">
          Lesson
          <select class="input" onChange={({ target }) => setChosen(target.value)}>
            <For each={pack.lessons}>
              {(each, index) => (
                <option value={each.id} selected={each === lesson()}>
                  {index() + 1}. {withoutBackticks(each.title) || 'No title yet'}
                </option>
              )}
            </For>
          </select>
        </label>
        <button class="button" onClick={addLesson}>
          Add a lesson
        </button>
        <Show when={lesson()}>
          {(current) => (
            <button
              class="tool"
              onClick={() =>
                remove('this lesson', () => pack.lessons.splice(pack.lessons.indexOf(current()), 1))
              }
            >
              Remove this lesson…
            </button>
          )}
        </Show>
      </div>
      <Show when={lesson()} keyed>
        {(current) => <LessonForm lesson={current} edit={edit} remove={remove} />}
      </Show>
      <Show when={installing()} keyed>
        {(file) => <InstallDialog file={file} onClose={() => setInstalling(undefined)} />}
      </Show>
      <Show when={removal()} keyed>
        {({ what, run }) => (
          <ConfirmDialog
            title={`Remove ${what}?`}
            action="Remove"
            cancel="Keep it"
            onConfirm={() => {
              setRemoval(undefined)
              run()
            }}
            onClose={() => setRemoval(undefined)}
          >
            You cannot get it back. Packs that you have already saved or given stay as they are.
          </ConfirmDialog>
        )}
      </Show>
    </>
  )
}
