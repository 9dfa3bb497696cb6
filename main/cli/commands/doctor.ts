import { Command } from 'commander'
import { examine } from '../../api/doctor'
import { reportHeading, reportLine } from '../../api/doctor-report'
import { jsonOption, noteStatus, printResult, type Cli, type JsonFlag } from '../command'

export function doctorCommand({ services, signal }: Cli): Command {
  return new Command('doctor')
    .description('say what is installed, what is missing and how to fix it')
    .addOption(jsonOption())
    .action(async (flags: JsonFlag) => {
      const { locations } = services
      if (!flags.json) printResult(flags, locations, () => reportHeading(locations))
      for await (const finding of examine(services)) {
        signal.throwIfAborted()
        printResult(flags, { ...finding, discreetDetail: undefined }, () =>
          reportLine(finding, locations),
        )
        if (!finding.ok && !finding.optional) noteStatus('failed')
      }
    })
}
