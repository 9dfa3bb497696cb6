// The desktop app, once it is known to be the only one on its data folder.
import { app, BrowserWindow, Menu } from 'electron'
import { createApi } from '../api'
import type { Locations } from '../api/locations'
import { Services } from '../api/services'
import { confinePages, sandboxPages } from './confine'
import { offerDownloads } from './downloads'
import { limitYoungHeaps } from './heap-size'
import { registerScheme, servePage } from './page'
import { saveBeforeQuitting, saveBeforeShutdown } from './quitting'
import { openWindow } from './window'

export async function start(locations: Locations): Promise<void> {
  const services = new Services(locations)
  const api = createApi(services)
  sandboxPages()
  registerScheme()
  leaveOutUnusedParts()
  limitYoungHeaps()
  // Electron's default menu links to the web and offers developer tools.
  Menu.setApplicationMenu(null)
  app.on('second-instance', raiseWindow)
  saveBeforeQuitting(services)
  services.stayOpen()

  await app.whenReady()
  confinePages()
  servePage(api, locations.renderer)
  offerDownloads()
  await openWindow(api)
  saveBeforeShutdown(services)
}

/** No page reaches the network or draws in 3D, so these would only cost time and memory. */
function leaveOutUnusedParts(): void {
  const features = [app.commandLine.getSwitchValue('enable-features'), 'NetworkServiceInProcess2']
  app.commandLine.appendSwitch('enable-features', features.filter(Boolean).join())
  app.commandLine.appendSwitch('disable-software-rasterizer')
  // GTK, which draws only the dialogs, would load the OpenGL driver to see what it can do.
  if (process.platform === 'linux') process.env.GDK_GL ??= 'disable'
}

function raiseWindow(): void {
  const [window] = BrowserWindow.getAllWindows()
  if (window?.isMinimized()) window.restore()
  // It may be hidden, as after Cmd+H. Showing it also gives it the focus.
  window?.show()
}
