package tutor

import java.io.{BufferedReader, ByteArrayOutputStream, FileDescriptor, FileOutputStream, InputStream, InputStreamReader, PrintStream}
import java.nio.charset.StandardCharsets.UTF_8
import java.util.concurrent.{LinkedBlockingQueue, TimeUnit}

/** Answers each request, a line of standard input, with one line of standard output. */
object Bridge {
  private val replies = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8)

  /** After this many seconds without a request, one garbage collection gives memory back to the system. */
  private val QuietSeconds = 20L

  private final class Pending(val line: String) {
    @volatile var cancelled = false
  }

  /** Collects what macros and compiler options print, since standard output carries the replies. */
  private object printed extends ByteArrayOutputStream {
    private val MostBytes = 100000
    override def write(byte: Int): Unit = if (size < MostBytes) super.write(byte)
    override def write(bytes: Array[Byte], from: Int, length: Int): Unit = if (size < MostBytes) super.write(bytes, from, length)
  }

  def main(arguments: Array[String]): Unit = {
    val input = new BufferedReader(new InputStreamReader(System.in, UTF_8))
    System.setIn(InputStream.nullInputStream)
    System.setOut(new PrintStream(printed, true, UTF_8))

    val requests = new LinkedBlockingQueue[Pending]
    val watchdog = new Watchdog(arguments(0).toLong, () => send(Reply.NoVerdict("timed-out")))
    new Thread(() => serve(requests, watchdog), "compiler").start()

    // This thread keeps reading while the compiler is busy, so the JVM ends with the app even if the compiler loops.
    var latest = new Pending("")
    input.lines.forEach { line =>
      if (line == "cancel") latest.cancelled = true
      else {
        latest = new Pending(line)
        requests.put(latest)
      }
    }
    Runtime.getRuntime.halt(0)
  }

  private def serve(requests: LinkedBlockingQueue[Pending], watchdog: Watchdog): Unit = {
    val instances = new Instances(setup => new CompilerInstance(setup))
    while (true) {
      val pending = Option(requests.poll(QuietSeconds, TimeUnit.SECONDS)).getOrElse { System.gc(); requests.take() }
      send(watchdog.guard(answer(pending, instances)))
    }
  }

  private def send(reply: Reply): Unit = replies.println(Json.of(reply))

  private def answer(pending: Pending, instances: Instances): Reply =
    try {
      printed.reset()
      val report = instances.compile(Request.parse(pending.line), () => pending.cancelled)
      val text = printed.toString(UTF_8).trim
      if (text.nonEmpty) report.addDiagnostic("info", text, None, None)
      if (pending.cancelled) Reply.NoVerdict("cancelled") else report.reply()
    } catch {
      case refused: Refused => Reply.NoVerdict("refused", Some(refused.getMessage), Some(refused.code))
      case fault: Throwable => Reply.NoVerdict("crashed", Some(Report.describe(fault)))
    }
}
