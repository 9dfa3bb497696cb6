import { Command } from 'commander'
import { description, version } from '../../package.json'
import type { Cli, CommandFactory } from './command'
import { askCommand } from './commands/ask'
import { assignmentCommand } from './commands/assignment'
import { checkCommand } from './commands/check'
import { classCommand } from './commands/class'
import { doctorCommand } from './commands/doctor'
import { drillCommand } from './commands/drill'
import { gradeCommand } from './commands/grade'
import { handoutCommand } from './commands/handout'
import { kindsCommand } from './commands/kinds'
import { lessonsCommand } from './commands/lessons'
import { openApp } from './commands/open'
import { profileCommand } from './commands/profile'
import { reportCommand } from './commands/report'
import { packCommand } from './commands/pack'
import { runCommand } from './commands/run'
import { searchCommand } from './commands/search'
import { serveCommand } from './commands/serve'
import { verifyCommand } from './commands/verify'
import { printable } from './text'

/** In the order of the help. */
const commands: CommandFactory[] = [
  // The app
  serveCommand,
  // Any Scala file
  checkCommand,
  runCommand,
  askCommand,
  // The course
  lessonsCommand,
  searchCommand,
  gradeCommand,
  drillCommand,
  verifyCommand,
  kindsCommand,
  // Teaching
  classCommand,
  assignmentCommand,
  handoutCommand,
  reportCommand,
  packCommand,
  // This computer
  profileCommand,
  doctorCommand,
]

export function createProgram(cli: Cli): Command {
  const program = new Command('typetutor')
    .description(`${description}.\nWithout a command, it opens the app.`)
    .version(version)
    .helpCommand(true)
    .showHelpAfterError('Add --help to see how it is used.')
    .configureOutput({ outputError: (text, write) => write(printable(text)) })
    .exitOverride()
  for (const create of commands) program.addCommand(inheriting(create(cli), program))
  // With an action of its own, commander would call a mistyped command an excess argument.
  if (process.argv.length <= 2) program.action(() => openApp(cli))
  return program
}

/** Commander hands its settings only to commands that are made after them. */
function inheriting(command: Command, parent: Command): Command {
  command.copyInheritedSettings(parent)
  for (const inner of command.commands) inheriting(inner, command)
  return command
}
