import { app, session } from 'electron'
import { pageAddress } from './page'

/** No page may navigate, open a window, gain a permission or reach the network. */
export function confinePages(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event, url) => {
      // A page that reloads itself goes nowhere.
      if (url.split('#')[0] !== pageAddress) event.preventDefault()
    })
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  })

  const pages = session.defaultSession
  pages.setPermissionRequestHandler((_contents, _permission, grant) => grant(false))
  pages.setPermissionCheckHandler(() => false)
  pages.webRequest.onBeforeRequest(
    { urls: ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'] },
    (_request, decide) => decide({ cancel: true }),
  )
  // The spell checker would download dictionaries.
  pages.setSpellCheckerEnabled(false)
  pages.setSpellCheckerLanguages([])
}
