import type { JSX } from 'solid-js'
import { InstalledPacks } from './InstalledPacks'
import { PackWorkshop } from './PackWorkshop'
import './packs.css'

export function PacksTab(): JSX.Element {
  return (
    <>
      <p class="lead">
        A pack is a teacher’s own lessons in one file. Once it is installed, its chapters follow the
        course’s, for every profile here.
      </p>
      <InstalledPacks />
      <PackWorkshop />
    </>
  )
}
