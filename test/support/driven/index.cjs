// The app, as Playwright starts it. Playwright can wait for ever on a page that it meets in the
// middle of loading, so the app is not ready until Playwright has attached and calls this global.
const { app } = module.require('electron')
const { main } = module.require('../../../package.json')

const attached = new Promise((resolve) => (globalThis.__playwright_run = resolve))
const ready = app.whenReady()
app.whenReady = () => attached.then(() => ready)

module.require(`../../../${main}`)
