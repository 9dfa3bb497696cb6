import type { ChildProcessWithoutNullStreams } from 'node:child_process'
import { createInterface } from 'node:readline'
import { startCompilerJvm } from './compiler-jvm'
import { describeRiskyPath } from './java-paths'
import { describeSpawnError } from './jvm'
import { limits, type CompilerLimits } from './limits'
import { parseReply, type BridgeReply, type BridgeRequest, type NoVerdict } from './protocol'
import type { CompilerStatus } from './results'
import type { CompilerFiles } from './toolchain'

type State = Omit<CompilerStatus, 'scala'>

interface Job {
  request: BridgeRequest
  /** Someone is waiting at the keyboard, so it goes ahead of background work. */
  urgent: boolean
  settle: (reply: BridgeReply) => void
}

const timedOut: NoVerdict = {
  outcome: 'timed-out',
  reason:
    'The compiler took too long and was stopped. A type, an implicit or a macro may be expanding without end.',
}

const overflowed: NoVerdict = {
  outcome: 'crashed',
  reason:
    'The compiler overflowed its stack. The code may be nested too deeply, or a type may refer to itself.',
}

/**
 * One compiler's JVM: started when first needed, given one request at a time, replaced after a
 * fault and released when it has been idle for long.
 */
export class Compiler {
  status: State = { state: 'stopped' }
  /** How many it has been given. */
  requests = 0
  private jvm?: ChildProcessWithoutNullStreams
  private current?: Job
  private readonly waiting: Job[] = []
  private closed = false
  private deadline?: NodeJS.Timeout

  constructor(
    private readonly java: string,
    private readonly files: CompilerFiles,
    private readonly onStatus: (status: State) => void,
    private readonly own: CompilerLimits = limits,
  ) {}

  get busy(): boolean {
    return this.current !== undefined
  }

  compile(request: BridgeRequest, urgent: boolean, signal?: AbortSignal): Promise<BridgeReply> {
    if (this.closed || signal?.aborted) return Promise.resolve({ outcome: 'cancelled' })
    this.requests++
    return new Promise((resolve) => {
      const cancel = (): void => this.cancel(job)
      const settle = (reply: BridgeReply): void => {
        signal?.removeEventListener('abort', cancel)
        resolve(reply)
      }
      const job: Job = { request, urgent, settle }
      signal?.addEventListener('abort', cancel)
      this.waiting.push(job)
      this.next()
    })
  }

  /** Cancels all work, later requests too, and ends the JVM. */
  async close(): Promise<void> {
    this.closed = true
    const jvm = this.jvm
    const closed = jvm && new Promise((resolve) => jvm.once('close', resolve))
    for (const job of this.waiting.splice(0)) job.settle({ outcome: 'cancelled' })
    this.discardJvm({ outcome: 'cancelled' }, { state: 'stopped' })
    await closed
  }

  private cancel(job: Job): void {
    job.settle({ outcome: 'cancelled' })
    if (this.waiting.includes(job)) this.waiting.splice(this.waiting.indexOf(job), 1)
    if (job !== this.current) return
    this.jvm?.stdin.write('cancel\n')
    // Finishing a phase is usually quicker than restarting, unless the edit was what broke a loop.
    const starting = this.status.state === 'starting'
    this.setDeadline(this.own.abandonedCompileMs + (starting ? limits.startMs : 0))
  }

  private next(): void {
    if (this.current || this.waiting.length === 0) return
    const index = Math.max(
      0,
      this.waiting.findIndex((job) => job.urgent),
    )
    this.current = this.waiting.splice(index, 1)[0]
    this.setDeadline(this.own.compileWallMs)
    try {
      this.jvm ??= this.follow(startCompilerJvm(this.java, this.files, this.own))
    } catch (error) {
      // Most failures to start come as an event, but some, such as a lack of memory, are thrown.
      const reason = describeSpawnError(this.java, error as NodeJS.ErrnoException)
      return this.discardJvm({ outcome: 'crashed', reason }, { state: 'failed', reason })
    }
    this.jvm.stdin.write(`${JSON.stringify(this.current?.request)}\n`)
    if (this.status.state !== 'ready') this.setStatus({ state: 'starting' })
  }

  private setDeadline(ms: number): void {
    clearTimeout(this.deadline)
    this.deadline = setTimeout(() => this.discardJvm(timedOut, { state: 'stopped' }), ms)
  }

  private follow(jvm: ChildProcessWithoutNullStreams): ChildProcessWithoutNullStreams {
    let complaints = ''
    const fail = (reason: string): void => {
      if (jvm === this.jvm)
        this.discardJvm({ outcome: 'crashed', reason }, { state: 'failed', reason })
    }
    jvm.stderr
      .setEncoding('utf8')
      .on('data', (text: string) => (complaints = (complaints + text).slice(-600)))
    jvm.on('error', (error) => fail(describeSpawnError(this.java, error)))
    jvm.on('close', (status, signal) => {
      const neverAnswered = jvm === this.jvm && this.status.state !== 'ready'
      const advice = neverAnswered ? describeRiskyPath([this.java, this.files.bridge]) : ''
      fail(`${describeDeath(signal ?? `status ${status}`, complaints)} ${advice}`.trim())
    })
    createInterface({ input: jvm.stdout }).on('line', (line) => {
      if (jvm !== this.jvm) return
      const reply = parseReply(line)
      if (reply) this.receive(reply)
      else complaints = line.slice(0, 600)
    })
    return jvm
  }

  private receive(reply: BridgeReply): void {
    if (reply.outcome === 'timed-out') return this.discardJvm(timedOut, { state: 'stopped' })
    // A class whose initialiser met the end of the stack stays broken for as long as its JVM lives.
    if (reply.outcome === 'crashed' && reply.reason?.includes('StackOverflowError'))
      return this.discardJvm(overflowed, { state: 'stopped' })
    if (this.status.state !== 'ready') this.setStatus({ state: 'ready' })
    this.finish(
      reply.outcome === 'crashed'
        ? { outcome: 'crashed', reason: `The compiler crashed: ${reply.reason}` }
        : reply,
    )
  }

  private discardJvm(reply: NoVerdict, status: State): void {
    this.jvm?.kill('SIGKILL')
    this.jvm = undefined
    this.setStatus(status)
    this.finish(reply)
  }

  private finish(reply: BridgeReply): void {
    clearTimeout(this.deadline)
    this.current?.settle(reply)
    this.current = undefined
    // The next request sets a deadline of its own. Without one, the JVM is released.
    if (this.jvm) this.setDeadline(limits.idleCompilerMs)
    this.next()
  }

  private setStatus(status: State): void {
    this.status = status
    this.onStatus(status)
  }
}

function describeDeath(how: string, complaints: string): string {
  if (complaints.includes('OutOfMemoryError')) return 'The compiler ran out of memory.'
  if (complaints.includes('UnsupportedClassVersionError'))
    return 'This Java is too old. Install JDK 17 or later.'
  return `The compiler ended unexpectedly (${how}). ${complaints}`.trim()
}
