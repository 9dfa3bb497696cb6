import { For, Show, type JSX } from 'solid-js'
import type { ScalaVersion } from '../../main/api/types'
import { scalaVersions } from '../../main/shared/snippet'

export interface VersionSwitchProps {
  label: string
  versions: readonly ScalaVersion[]
  current: ScalaVersion
  onChange(version: ScalaVersion): void
}

export function VersionSwitch(props: VersionSwitchProps): JSX.Element {
  return (
    <Show
      when={props.versions.length > 1}
      fallback={<span class="version-switch">Scala {props.current}</span>}
    >
      <div class="version-switch" role="group" aria-label={props.label}>
        <span aria-hidden="true">Scala</span>
        <div class="segments">
          <For each={scalaVersions.filter((version) => props.versions.includes(version))}>
            {(version) => (
              <button
                aria-label={`Scala ${version}`}
                aria-pressed={version === props.current}
                onClick={() => props.onChange(version)}
              >
                {version}
              </button>
            )}
          </For>
        </div>
      </div>
    </Show>
  )
}
