import { For, type JSX } from 'solid-js'
import type { Preferences, Theme } from '../../main/api/types'
import { PageTitle } from '../app/PageTitle'
import { useTutor } from '../app/tutor'
import { preferring, versionChoices } from '../app/versions'
import { perform } from '../commands/offers'
import { Icon } from '../controls/Icon'
import { Keys } from '../help/Keys'
import { appearanceOf, keepFocusInSight, textSizes } from './appearance'
import './settings.css'

const themes: [Theme, string][] = [
  ['system', 'System'],
  ['light', 'Light'],
  ['dark', 'Dark'],
  ['high-contrast', 'High contrast'],
]

export function SettingsView(): JSX.Element {
  const { learner } = useTutor()
  function prefer(changed: Preferences): void {
    learner.prefer(changed)
    keepFocusInSight()
  }
  return (
    <div class="page narrow settings-page">
      <header>
        <PageTitle text="Settings" />
        <p class="lead">They apply at once, and are kept with your profile.</p>
      </header>

      <Setting
        name="Theme"
        about="System and High contrast follow your computer’s light or dark setting."
      >
        <div class="theme-options">
          <For each={themes}>
            {([theme, name]) => (
              <label class="setting-option">
                <ThemeSample theme={theme} />
                <span class="tick">
                  <input
                    type="radio"
                    name="theme"
                    checked={appearanceOf(learner).theme === theme}
                    onChange={() => prefer({ theme })}
                  />
                  {name}
                </span>
              </label>
            )}
          </For>
        </div>
      </Setting>

      <Setting
        name="Text size"
        about={
          <>
            <Keys of="larger" /> and <Keys of="smaller" /> change it on any page.
          </>
        }
      >
        <For each={textSizes}>
          {(textSize) => (
            <Option
              group="text-size"
              name={`${textSize}%`}
              checked={appearanceOf(learner).textSize === textSize}
              onChoose={() => prefer({ textSize })}
            />
          )}
        </For>
      </Setting>

      <Setting
        name="Projector"
        about={
          <>
            Large text, and no sidebar. <Keys of="projector" /> switches it on and off on any page.
          </>
        }
      >
        <label class="setting-option tick">
          <input
            type="checkbox"
            checked={appearanceOf(learner).projector}
            onChange={(event) => prefer({ projector: event.currentTarget.checked })}
          />
          Projector mode
        </label>
      </Setting>

      <Setting name="Preferred Scala version" about="Lessons open in it wherever they can.">
        <For each={versionChoices}>
          {([scala, name]) => (
            <Option
              group="scala"
              name={name}
              checked={(learner.preferences().scala ?? 'lesson') === scala}
              onChoose={() => prefer(preferring(scala))}
            />
          )}
        </For>
      </Setting>

      <div class="setting setting-options">
        <button class="button" onClick={() => perform('shortcuts')}>
          <Icon name="keyboard" />
          Keyboard shortcuts
        </button>
        <button class="button" onClick={() => perform('about')}>
          <Icon name="info" />
          About Scala Type Tutor
        </button>
      </div>
    </div>
  )
}

function Setting(props: { name: string; about: JSX.Element; children: JSX.Element }): JSX.Element {
  return (
    <div class="setting">
      <fieldset class="field">
        <legend>
          <h2>{props.name}</h2>
        </legend>
        <p class="muted">{props.about}</p>
        <div class="setting-options">{props.children}</div>
      </fieldset>
    </div>
  )
}

function Option(props: {
  group: string
  name: string
  checked: boolean
  onChoose(): void
}): JSX.Element {
  return (
    <label class="setting-option tick">
      <input
        type="radio"
        name={props.group}
        checked={props.checked}
        onChange={() => props.onChoose()}
      />
      {props.name}
    </label>
  )
}

/** A theme that follows the system is drawn half light and half dark. */
function ThemeSample(props: { theme: Theme }): JSX.Element {
  const schemes = (): string[] =>
    props.theme === 'light' || props.theme === 'dark' ? [props.theme] : ['light', 'dark']
  return (
    <span class="theme-samples" aria-hidden="true">
      <For each={schemes()}>
        {(scheme) => (
          <span
            class="theme-sample"
            data-theme={scheme}
            data-contrast={props.theme === 'high-contrast' ? '' : undefined}
          >
            <i />
            <i />
            <i />
          </span>
        )}
      </For>
    </span>
  )
}
