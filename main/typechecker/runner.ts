import type { ChildProcessWithoutNullStreams } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { createInterface } from 'node:readline'
import { StringDecoder } from 'node:string_decoder'
import type { Launch, ReadInput } from '../shared/launch'
import { describeSpawnError, startJvm } from './jvm'
import { limits } from './limits'
import type { ReportedValues } from './line-values'
import { hasProcessGroups, killGroupOnExit, killWithDescendants } from './process-tree'
import type { CompiledFiles } from './protocol'
import { TimeLimit } from './time-limit'
import { readMatchEvent, type MatchEvent } from './tracing'
import { withoutWrapperNames } from './wrapper-names'

export interface Program extends Launch {
  jars: string[]
  files: CompiledFiles
  /** Run in order: each is a worksheet's full name, or `main` for the program's entry point. */
  steps: string[]
  /** As an application does: end at the first exception, else wait for other threads. */
  waitsForThreads: boolean
}

export interface RawThrown {
  className: string
  message: string
  frames: { source: string; method: string; line: number }[]
}

export interface StepResult {
  output: string
  /** Absent if the JVM ended during the step. */
  end?: 'done' | RawThrown
}

export interface RunResult {
  /** Those that began. */
  steps: StepResult[]
  /** The program, its threads included, ended by itself. */
  ended: boolean
  stoppedBy?: 'time' | 'output' | 'user'
  exitCode?: number
  /** Set if one was run, or if the one that was asked for is not among them. */
  entryPoints?: string[]
  lacksEntryPoint?: boolean
  /** What the JVM itself said, or why it did not start. */
  complaints: string
  values?: ReportedValues
  /** What traced matches reported, by evaluation, and whether later ones were left out. */
  matches?: { evaluations: Map<string, MatchEvent[]>; cut: boolean }
}

export interface RunOptions {
  signal?: AbortSignal
  onOutput?: (text: string) => void
  /** Default: the input is empty. */
  readInput?: ReadInput
  limitMs?: number
}

/** A JVM for one program. It starts at once and waits, so that it can be made ahead of need. */
export class RunnerProcess {
  private readonly jvm: ChildProcessWithoutNullStreams
  private readonly result: RunResult = { steps: [], ended: false, complaints: '' }
  private readonly closed: Promise<void>
  /** Set when the program has ended. After that, only the texts of its values are accepted. */
  private programIsOver = false
  alive = true

  constructor(java: string, classpath: string[], flags: string[], folder?: string) {
    const all = [
      ...flags,
      `-Xmx${limits.runHeapMb}m`,
      // A hot exception would otherwise lose its stack, and with it the learner's line.
      '-XX:-OmitStackTraceInFastThrow',
      // Slick's logger would otherwise complain in the learner's output that it has no back end.
      '-Dslf4j.internal.verbosity=ERROR',
    ]
    this.jvm = startJvm(java, all, classpath, ['tutor.runner.Runner'], {
      detached: hasProcessGroups,
      folder,
    })
    killGroupOnExit(this.jvm)
    this.jvm.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.result.complaints = (this.result.complaints + text).slice(-600)
    })
    this.closed = new Promise<void>((resolve) => {
      this.jvm.on('error', (error) => {
        this.result.complaints = describeSpawnError(java, error)
        resolve()
      })
      // A process that has left the program's group may hold the pipes open long after.
      this.jvm.on('exit', () =>
        setTimeout(
          () => [this.jvm.stdout, this.jvm.stderr].forEach((pipe) => pipe.destroy()),
          2000,
        ).unref(),
      )
      this.jvm.on('close', (status) => {
        this.result.exitCode = status ?? undefined
        resolve()
      })
    }).then(() => void (this.alive = false))
  }

  async run(
    program: Program,
    { signal, onOutput, readInput, limitMs = limits.runMs }: RunOptions,
  ): Promise<RunResult> {
    const { result } = this
    const secret = randomBytes(12).toString('hex')
    const decoder = new StringDecoder('utf8')
    let room = limits.outputLength
    const time = new TimeLimit(() => this.stop('time'))
    // Starting the JVM has its own time limit. The program's limit begins with its first step.
    time.start(limits.compileWallMs)
    let isClosed = false

    const passInput = async (read: ReadInput): Promise<void> => {
      time.pause()
      // An input that cannot be read has ended.
      const piece = await read().catch(() => null)
      if (isClosed) return
      time.resume()
      if (piece === null) this.jvm.stdin.end()
      else this.jvm.stdin.write(Buffer.concat(sized(Buffer.from(piece))))
    }

    const print = (text: string): void => {
      const shown = withoutWrapperNames(text)
      const kept = shown.slice(0, room)
      room -= kept.length
      const step = result.steps.at(-1)
      if (step) step.output += kept
      if (kept) onOutput?.(kept)
      if (kept.length < shown.length) this.stop('output')
    }

    createInterface({ input: this.jvm.stdout }).on('line', (line) => {
      const [mark, kind, ...encoded] = line.split(' ')
      if (mark !== secret || result.stoppedBy === 'output') return
      const fields = encoded.map((field) => Buffer.from(field, 'base64'))
      if (kind === 'value' || kind === 'no-value') this.keepValue(kind, fields.map(String))
      if (this.programIsOver) return
      if (kind === 'over') {
        this.programIsOver = true
        time.start(limits.valuesMs)
      }
      const step = result.steps.at(-1)
      if (kind === 'step' && !step) time.start(limitMs)
      if (kind === 'step') result.steps.push({ output: '' })
      if (kind === 'out') print(decoder.write(Buffer.concat(fields)))
      if (kind === 'done' && step) step.end = 'done'
      if (kind === 'threw' && step) step.end = readThrown(fields.map(String))
      if (kind === 'waits' && readInput) void passInput(readInput)
      if (kind === 'entries' || kind === 'no-such-entry') result.entryPoints = fields.map(String)
      if (kind === 'no-such-entry') result.lacksEntryPoint = true
      if (kind === 'end') result.ended = true
      if (kind === 'match' || kind === 'cut') this.record(kind, fields.map(String))
    })

    const stopByUser = (): void => this.stop('user')
    signal?.addEventListener('abort', stopByUser)
    if (signal?.aborted) stopByUser()
    this.jvm.stdin.write(encode(secret, program))
    if (!readInput) this.jvm.stdin.end()
    await this.closed
    isClosed = true
    time.pause()
    signal?.removeEventListener('abort', stopByUser)
    return result
  }

  async kill(): Promise<void> {
    this.stop('user')
    await this.closed
  }

  private keepValue(kind: 'value' | 'no-value', [site = '', text = '']: string[]): void {
    this.result.values ??= new Map()
    this.result.values.set(site, { text, failed: kind === 'no-value' })
  }

  private record(kind: 'match' | 'cut', [id = '', event = '', value = '']: string[]): void {
    const matches = (this.result.matches ??= {
      evaluations: new Map<string, MatchEvent[]>(),
      cut: false,
    })
    if (kind === 'cut') matches.cut = true
    else
      matches.evaluations.set(id, [
        ...(matches.evaluations.get(id) ?? []),
        readMatchEvent(event, value),
      ])
  }

  private stop(by: RunResult['stoppedBy']): void {
    if (this.result.stoppedBy) return
    if (!this.programIsOver) this.result.stoppedBy = by
    killWithDescendants(this.jvm)
  }
}

function count(value: number): Buffer {
  const bytes = Buffer.alloc(4)
  bytes.writeInt32BE(value)
  return bytes
}

function sized(bytes: Buffer): Buffer[] {
  return [count(bytes.length), bytes]
}

/** Counts and lengths are 32-bit big-endian, texts are UTF-8: what Runner.java reads. */
function encode(secret: string, program: Program): Buffer {
  const { jars, files, steps, waitsForThreads, args = [], main = '', fileName = '' } = program
  const texts = (all: string[]): Buffer[] => [
    count(all.length),
    ...all.flatMap((text) => sized(Buffer.from(text))),
  ]
  const classes = Object.entries(files).filter(([name]) => name.endsWith('.class'))
  return Buffer.concat([
    ...sized(Buffer.from(secret)),
    ...texts(jars),
    ...texts(classes.map(([name]) => name.slice(0, -'.class'.length).replaceAll('/', '.'))),
    ...classes.flatMap(([, bytes]) => sized(Buffer.from(bytes, 'base64'))),
    ...texts(steps),
    Buffer.of(Number(waitsForThreads)),
    ...texts(args),
    ...sized(Buffer.from(main)),
    ...sized(Buffer.from(fileName)),
  ])
}

function readThrown([className = '', message = '', ...rest]: string[]): RawThrown {
  const frames: RawThrown['frames'] = []
  for (let index = 0; index < rest.length; index += 3) {
    const [source = '', method = '', line] = rest.slice(index, index + 3)
    frames.push({ source, method, line: Number(line) })
  }
  return { className, message, frames }
}
