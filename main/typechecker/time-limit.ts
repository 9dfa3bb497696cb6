/** A countdown that can stand still, as it does while a program waits for input. */
export class TimeLimit {
  private timer?: NodeJS.Timeout
  private leftMs = 0
  private since = 0

  constructor(private readonly onReached: () => void) {}

  start(ms: number): void {
    this.pause()
    this.leftMs = ms
    this.resume()
  }

  pause(): void {
    if (!this.timer) return
    clearTimeout(this.timer)
    this.timer = undefined
    this.leftMs -= performance.now() - this.since
  }

  resume(): void {
    if (this.timer) return
    // A program that reads without end may never run long enough at a time for a timer to fire.
    if (this.leftMs <= 0) return this.onReached()
    this.since = performance.now()
    this.timer = setTimeout(this.onReached, this.leftMs)
  }
}
