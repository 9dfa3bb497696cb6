package tutor

import java.util.{Timer, TimerTask}

/** Ends the JVM when a run takes too long. It counts processor time, so a busy machine fails nothing. */
final class Watchdog(limitMillis: Long, lastWords: () => Unit) {
  private val timer = new Timer("watchdog", true)
  private val PeriodMillis = 500L

  def guard[A](work: => A): A = {
    val task = new TimerTask {
      // Taken at the first tick, so that quick runs never pay for asking.
      private lazy val start = processorMillis
      def run(): Unit = if (start + limitMillis < processorMillis) {
        lastWords()
        Runtime.getRuntime.halt(1)
      }
    }
    timer.schedule(task, PeriodMillis, PeriodMillis)
    try work
    finally { val _ = task.cancel() }
  }

  private def processorMillis: Long = ProcessHandle.current.info.totalCpuDuration.orElse(java.time.Duration.ZERO).toMillis
}
