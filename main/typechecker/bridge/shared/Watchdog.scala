package tutor

import java.util.{Timer, TimerTask}

/** Ends the JVM when a run takes too long. It counts processor time, so that a busy machine does not cause a timeout. */
final class Watchdog(limitMillis: Long, onTimeout: () => Unit) {
  private val timer = new Timer("watchdog", true)
  private val PeriodMillis = 500L

  def guard[A](work: => A): A = {
    val task = new TimerTask {
      // It is read at the first tick, so that quick runs do not spend time on it.
      private lazy val start = processorMillis
      def run(): Unit = if (start + limitMillis < processorMillis) {
        onTimeout()
        Runtime.getRuntime.halt(1)
      }
    }
    timer.schedule(task, PeriodMillis, PeriodMillis)
    try work
    finally { val _ = task.cancel() }
  }

  private def processorMillis: Long = ProcessHandle.current.info.totalCpuDuration.orElse(java.time.Duration.ZERO).toMillis
}
