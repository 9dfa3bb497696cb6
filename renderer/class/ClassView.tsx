import { createSignal, For, Show, type JSX } from 'solid-js'
import type { Membership, UserFile } from '../../main/api/types'
import { PageTitle } from '../app/PageTitle'
import { useTutor } from '../app/tutor'
import { AssignmentCards } from '../assignment/AssignmentCards'
import { announce } from '../controls/announce'
import { ConfirmDialog } from '../controls/ConfirmDialog'
import { InstallDialog } from '../teacher/packs/InstallDialog'
import { takeReloadMessage } from '../teacher/packs/reload'
import { AskTheTeacher } from './AskTheTeacher'
import { handInWords } from './ClassCard'
import { JoinForm, TeacherSees } from './JoinForm'
import '../teacher/packs/packs.css'

export function ClassView(): JSX.Element {
  const { classroom } = useTutor()
  const installed = takeReloadMessage()
  return (
    <div class="page narrow class-page">
      <header>
        <PageTitle
          text={classroom.state()?.title ?? (classroom.isMember() ? 'Your class' : 'Join a class')}
        />
      </header>
      <Show when={installed}>
        <p role="status">{installed}</p>
      </Show>
      <Show when={!classroom.isMember()}>
        <p class="lead">
          A class meets in a folder that you and your teacher can both reach. Assignments arrive
          through it, and your work is handed in by itself.
        </p>
        <JoinForm action="Join…" />
      </Show>
      <Show when={classroom.state()}>{(state) => <Joined state={state()} />}</Show>
    </div>
  )
}

function Joined(props: { state: Membership }): JSX.Element {
  const { api, classroom, report } = useTutor()
  const [pack, setPack] = createSignal<UserFile>()
  const [leaving, setLeaving] = createSignal(false)

  function leave(): void {
    setLeaving(false)
    classroom.leave().then(
      (fault) =>
        fault
          ? report('You have left the class, but your last work was not handed in.', fault)
          : announce('You have left the class.'),
      (error) => report('You are still in the class.', error),
    )
  }

  return (
    <>
      <p class="hand-in" classList={{ failing: !!props.state.fault }}>
        {handInWords(props.state)} {props.state.fault}
      </p>
      <For each={props.state.packs}>
        {({ file, id, version }) => (
          <div class="section-head class-pack">
            <p>
              The class offers the pack <code>{id}</code> {version}, with lessons of its own.
            </p>
            <button
              class="button primary"
              onClick={() =>
                void api
                  .call('classPack', { file })
                  .then(setPack, (error) => report('The pack was not opened.', error))
              }
            >
              Look at it…
            </button>
          </div>
        )}
      </For>
      <AskTheTeacher />
      <AssignmentCards withoutClass />
      <h2>What the teacher sees</h2>
      <TeacherSees />
      <p class="muted class-place">
        The class’s code is <b class="class-code">{props.state.code}</b>. Its folder is{' '}
        {props.state.folder}
      </p>
      <details>
        <summary>The folder has moved</summary>
        <JoinForm action="Use this folder…" />
      </details>
      <div>
        <button class="button" onClick={() => setLeaving(true)}>
          Leave the class…
        </button>
      </div>
      <Show when={pack()} keyed>
        {(file) => <InstallDialog file={file} onClose={() => setPack(undefined)} />}
      </Show>
      <Show when={leaving()}>
        <ConfirmDialog
          title="Leave the class?"
          action="Leave"
          cancel="Stay"
          onConfirm={leave}
          onClose={() => setLeaving(false)}
        >
          Your work so far is handed in, and stays with the teacher. After that, nothing more is
          sent. You keep your work and your assignments.
        </ConfirmDialog>
      </Show>
    </>
  )
}
