import { onMount, type JSX } from 'solid-js'
import { Dialog } from '../controls/Dialog'
import { Diff } from '../exercise/Diff'
import { count } from '../../main/shared/words'

const sides = {
  yours: { title: 'Your text', only: 'Only in your text:' },
  model: { title: 'On the disk', only: 'Only on the disk:' },
}

/** Shows the user's text beside the one that another program saved, and asks which stays. */
export function ConflictDialog(props: {
  mine: string
  disk: string
  onKeep(text: 'mine' | 'disk'): void
  onClose(): void
}): JSX.Element {
  let texts!: HTMLDivElement
  // By the next frame the dialog is open, so it can scroll.
  onMount(() =>
    requestAnimationFrame(() =>
      texts.querySelector('.diff-section:not(.same)')?.scrollIntoView({ block: 'center' }),
    ),
  )
  return (
    <Dialog title="Which text should stay?" class="conflict" onClose={props.onClose}>
      <div ref={texts} class="conflict-texts" role="group" aria-label="The two texts" tabindex="0">
        <Diff
          yours={props.mine}
          model={props.disk}
          sides={sides}
          summary={(places) =>
            places === 0
              ? 'They differ only in spaces or empty lines at the ends.'
              : `They differ in ${count(places, 'place')}.`
          }
        />
      </div>
      <p class="muted">
        If you keep yours, your next save replaces the file. If you take the disk’s, Undo in the
        editor brings yours back.
      </p>
      <div class="dialog-actions">
        <button class="button" onClick={() => props.onKeep('disk')}>
          Take the disk’s text
        </button>
        <button class="button" onClick={() => props.onKeep('mine')}>
          Keep my text
        </button>
      </div>
    </Dialog>
  )
}
