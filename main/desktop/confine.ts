import { app, session } from 'electron'
import { isOwnAddress } from './page'

/** Must be called before the app is ready. It would overrule `--no-sandbox`, which root needs. */
export function sandboxPages(): void {
  if (!app.commandLine.hasSwitch('no-sandbox')) app.enableSandbox()
}

/** No page may navigate, open a window, gain a permission or reach the network. */
export function confinePages(): void {
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-navigate', (event) => {
      // A page may reload itself, but may not navigate anywhere else.
      if (!isOwnAddress(event.url) || new URL(event.url).pathname !== '/') event.preventDefault()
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
