import { createMemo, createRenderEffect, createSignal, onCleanup } from 'solid-js'
import type { Preferences, Theme } from '../../main/api/types'
import type { Learner } from '../app/learner'
import { offer, withKeys, type Offer } from '../commands/offers'
import { announce } from '../controls/announce'

export const textSizes = [85, 100, 115, 130, 150, 175, 200]

export type Appearance = Required<Pick<Preferences, 'theme' | 'textSize' | 'projector'>>

export function appearanceOf(learner: Pick<Learner, 'preferences'>): Appearance {
  const { theme = 'system', textSize = 100, projector = false } = learner.preferences()
  return { theme, textSize, projector }
}

/** Sets on the root what styles/theme.css and styles/contrast.css select by. */
export function applyAppearance(learner: Pick<Learner, 'preferences'>): void {
  const system = matchMedia('(prefers-contrast: more), (forced-colors: active)')
  const [systemContrast, setSystemContrast] = createSignal(system.matches)
  system.onchange = ({ matches }) => setSystemContrast(matches)
  onCleanup(() => (system.onchange = null))

  createRenderEffect(() => {
    const { theme, textSize, projector } = appearanceOf(learner)
    const root = document.documentElement
    root.dataset.theme = theme
    root.toggleAttribute('data-contrast', theme === 'high-contrast' || systemContrast())
    root.toggleAttribute('data-projector', projector)
    root.style.setProperty('--text-scale', String(textSize / 100))
  })
}

export function offerAppearance(learner: Learner): void {
  const now = createMemo(() => appearanceOf(learner))

  const resize = (target: (from: number) => number | undefined): Offer => ({
    enabled: () => target(now().textSize) !== undefined,
    run() {
      learner.prefer({ textSize: target(now().textSize) })
      announce(`Text size ${now().textSize} percent.`)
      keepFocusInSight()
    },
  })
  const use = (theme: Theme): Offer => ({
    run: () => learner.prefer({ theme }),
    checked: () => now().theme === theme,
  })

  offer({
    larger: resize((from) => textSizes.find((size) => size > from)),
    smaller: resize((from) => textSizes.findLast((size) => size < from)),
    'usual-size': resize(() => 100),
    projector: {
      checked: () => now().projector,
      run() {
        learner.prefer({ projector: !now().projector })
        announce(withKeys(`Projector mode is ${now().projector ? 'on' : 'off'}`, 'projector'))
        keepFocusInSight()
      },
    },
    'theme-system': use('system'),
    'theme-light': use('light'),
    'theme-dark': use('dark'),
    'theme-high-contrast': use('high-contrast'),
  })
}

/**
 * Scrolls to the focused control. Headings are left out, since one keeps the focus however far the
 * reader scrolls.
 */
export function keepFocusInSight(): void {
  requestAnimationFrame(() =>
    document.querySelector(':focus:not([tabindex="-1"])')?.scrollIntoView({ block: 'nearest' }),
  )
}
