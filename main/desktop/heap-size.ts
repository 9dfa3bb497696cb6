// V8 doubles its space for new objects again and again while work goes on, though nearly all of them
// die at once. Over a long time of typing that would add about 80 MB.
import { setFlagsFromString } from 'node:v8'
import { app } from 'electron'

const pageYoungSpaceMb = 4

export function limitYoungHeaps(): void {
  const flags = [
    `--max-semi-space-size=${pageYoungSpaceMb}`,
    app.commandLine.getSwitchValue('js-flags'),
  ]
  app.commandLine.appendSwitch('js-flags', flags.join(' ').trim())
  // This process has its heap already, so its largest size can no longer be set.
  setFlagsFromString('--semi-space-growth-factor=1')
}
