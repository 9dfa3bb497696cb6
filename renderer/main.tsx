// First, so that the views' own styles override them.
import './styles/theme.css'
import './styles/base.css'
import './controls/controls.css'
import './controls/forms.css'
import './styles/contrast.css'
import './styles/projector.css'
import type { JSX } from 'solid-js'
import { render } from 'solid-js/web'
import { App } from './app/App'
import { Failure } from './app/Failure'
import { messageOf } from './app/tutor'
import { ignoreRepeatedPresses } from './controls/repeated-presses'
import { enterProfile } from './profiles/session'
import { connect } from './transport'

async function start(): Promise<void> {
  const fonts = loadFonts()
  const connection = connect()
  const api = await enterProfile(connection)
  if (api) {
    const [startup] = await Promise.all([api.call('startup', {}), fonts])
    show(() => <App api={api} startup={startup} />)
  } else {
    const { Chooser } = await import('./profiles/Chooser')
    show(() => <Chooser api={connection} />)
  }
}

ignoreRepeatedPresses()
start().catch((error: unknown) =>
  show(() => (
    <Failure
      title="The tutor could not start"
      reason={messageOf(error)}
      onRetry={() => location.reload()}
    />
  )),
)

/**
 * Loads the fonts first. Otherwise the first page would be laid out twice, and its text would jump.
 */
function loadFonts(): Promise<unknown> {
  const families = ['Inter Variable', 'JetBrains Mono Variable']
  return Promise.allSettled(families.map((family) => document.fonts.load(`1em "${family}"`)))
}

function show(view: () => JSX.Element): void {
  document.querySelector('.splash')?.remove()
  render(view, document.body)
}
