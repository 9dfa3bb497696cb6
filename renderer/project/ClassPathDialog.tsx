import { createSignal, For, Show, type JSX } from 'solid-js'
import type { ClassPath } from '../../main/api/types'
import { scalaVersions } from '../../main/shared/snippet'
import { messageOf } from '../app/tutor'
import { announce } from '../controls/announce'
import { Dialog } from '../controls/Dialog'
import { Icon } from '../controls/Icon'
import { Problem } from '../controls/Problem'
import { VersionSwitch } from '../controls/VersionSwitch'
import { Inline } from '../text/Inline'
import type { Choices, OpenProject } from './createProject'
import { lastPart } from './names'
import { TypedPathDialog } from './TypedPathDialog'

/** What a project is compiled with, where each part came from, and what is missing. */
export function ClassPathDialog(props: {
  project: OpenProject
  classPath: ClassPath
  onClose(): void
}): JSX.Element {
  const [failure, setFailure] = createSignal<string>()
  const [typing, setTyping] = createSignal(false)
  const picked = (): string[] => props.project.record().jars
  const attempt = (work: Promise<void>): void =>
    void work.then(() => undefined, messageOf).then(setFailure)
  const choose = (choices: Choices): void => attempt(props.project.choose(choices))
  const add = (paths: string[]): Promise<void> =>
    props.project.choose({ jars: [...picked(), ...paths] })

  async function pick(kind: 'jars' | 'classes'): Promise<void> {
    if (window.tutorDesktop) await add(await window.tutorDesktop.choosePaths(kind))
    else setTyping(true)
  }

  async function lookAgain(): Promise<void> {
    await props.project.look(true)
    announce('The class path was searched again.')
  }

  async function distrust(): Promise<void> {
    await props.project.choose({ trusted: false })
    props.onClose()
  }

  return (
    <>
      <Dialog title="Scala version and class path" class="class-path" onClose={props.onClose}>
        <div class="class-path-row">
          <VersionSwitch
            label="Compiler for this project"
            versions={scalaVersions}
            current={props.classPath.scala}
            onChange={(scala) => choose({ scala })}
          />
          <span class="muted">From {props.classPath.scalaFrom}</span>
          <Show when={props.project.record().scala}>
            <button class="tool" onClick={() => choose({ scala: null })}>
              <Icon name="reset" />
              Use the project’s version
            </button>
          </Show>
        </div>
        <Show when={props.classPath.options.length > 0}>
          <p>
            Options: <code>{props.classPath.options.join(' ')}</code>
          </p>
        </Show>
        <Sentences title="Missing" of={props.classPath.missing.map(({ message }) => message)} />
        <Sentences title="Notes" of={props.classPath.notes} />
        <Show when={props.classPath.command}>
          <section>
            <h3>The command to run</h3>
            <pre class="class-path-command">{props.classPath.command}</pre>
            <p class="muted">The tutor never runs it. It reads what sbt writes, once you have.</p>
          </section>
        </Show>
        <section>
          <h3>On the class path</h3>
          <table>
            <thead>
              <tr>
                <th>Library</th>
                <th>Comes from</th>
              </tr>
            </thead>
            <tbody>
              <tr>
                <td>Scala’s own library</td>
                <td>the tutor</td>
              </tr>
              <For each={props.classPath.entries}>
                {({ name, from }) => (
                  <tr>
                    <td title={name}>{lastPart(name)}</td>
                    <td>{from}</td>
                  </tr>
                )}
              </For>
            </tbody>
          </table>
        </section>
        <section>
          <h3>Your own jars</h3>
          <ul>
            <For each={picked()}>
              {(jar) => (
                <li class="class-path-row">
                  <span>{jar}</span>
                  <button
                    class="tool"
                    aria-label={`Remove ${jar}`}
                    onClick={() => choose({ jars: picked().filter((each) => each !== jar) })}
                  >
                    Remove
                  </button>
                </li>
              )}
            </For>
          </ul>
          <div class="class-path-row">
            <button class="button" onClick={() => attempt(pick('jars'))}>
              Add jars…
            </button>
            <button class="button" onClick={() => attempt(pick('classes'))}>
              Add a class folder…
            </button>
          </div>
        </section>
        <Problem text={failure()} />
        <div class="dialog-actions">
          <button class="button danger" onClick={() => attempt(distrust())}>
            Stop trusting this folder
          </button>
          <button class="button" onClick={() => attempt(lookAgain())}>
            Search again
          </button>
        </div>
      </Dialog>
      <Show when={typing()}>
        <TypedPathDialog
          title="Add a jar or a class folder"
          label="Its whole path"
          action="Add"
          onPath={(path) => add([path])}
          onClose={() => setTyping(false)}
        />
      </Show>
    </>
  )
}

function Sentences(props: { title: string; of: string[] }): JSX.Element {
  return (
    <Show when={props.of.length > 0}>
      <section>
        <h3>{props.title}</h3>
        <ul class="class-path-sentences">
          <For each={props.of}>
            {(sentence) => (
              <li>
                <Inline text={sentence} />
              </li>
            )}
          </For>
        </ul>
      </section>
    </Show>
  )
}
