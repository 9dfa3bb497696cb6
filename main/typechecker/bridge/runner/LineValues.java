package tutor.runner;

import java.lang.management.ManagementFactory;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Reports the values of a worksheet's lines. A `toString` may print, change things, throw or hang, so none of the program's is called
 * until the program has ended. Such a line is then reported again.
 */
final class LineValues {
  private static final int MOST_LINES = 2000;
  private static final long PATIENCE_MS = 1000;
  private static final long PATIENCE_IN_ALL_MS = 20_000;

  private record Unfinished(String line, ValueText text, Snapshot state) implements Callable<String> {
    @Override
    public String call() throws ReflectiveOperationException {
      state.restore();
      return text.withOwnTexts();
    }
  }

  private final ProgramLoader program;
  private final Set<String> reported = ConcurrentHashMap.newKeySet();

  /** Softly held, so that they take no memory that the program needs. */
  private final Queue<SoftReference<Unfinished>> unfinished = new ConcurrentLinkedQueue<>();

  LineValues(ProgramLoader program) {
    this.program = program;
  }

  /** `line` is what the bridge's ValueSite wrote. Only a line's first value is reported. */
  void note(String line, Object value) {
    try {
      if (reported.size() >= MOST_LINES || !reported.add(line)) return;
      ValueText text = new ValueText(value);
      Channel.send("value", line, text.withStandIns());
      List<Object> parts = text.partsWithOwnText();
      Snapshot state = parts.isEmpty() ? null : Snapshot.of(parts, program.runningWorksheets());
      if (state != null) unfinished.add(new SoftReference<>(new Unfinished(line, text, state)));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError | VirtualMachineError unreadable) {
      // Another thread may be changing the value, or memory is short. The program must not notice.
    }
  }

  /** For when the program has ended. The app then takes nothing but values. */
  synchronized void finish() {
    // A shutdown hook is yet to run, and must find things as the program left them.
    if (unfinished.isEmpty() || program.mentions("ShutdownHook")) return;
    Channel.send("over");
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PATIENCE_IN_ALL_MS);
    while (!unfinished.isEmpty() && System.nanoTime() < deadline) {
      Unfinished next = unfinished.poll().get();
      if (next != null) finish(next);
    }
  }

  private static void finish(Unfinished value) {
    FutureTask<String> task = new FutureTask<>(value);
    Thread thread = new Thread(task, "toString");
    thread.setDaemon(true);
    thread.start();
    try {
      Channel.send("value", value.line, await(task, thread));
    } catch (ExecutionException failure) {
      Throwable thrown = failure.getCause();
      // The message of the program's own exception could hang too.
      String said = thrown.getClass().getModule().isNamed() ? thrown.toString() : thrown.getClass().getName();
      Channel.send("no-value", value.line, "<toString threw " + said + ">");
    } catch (TimeoutException hung) {
      Channel.send("no-value", value.line, "<toString did not end>");
      stop(thread);
    }
  }

  /** On a busy machine, it waits on until the thread has had its share of the processor. */
  private static String await(FutureTask<String> task, Thread thread) throws ExecutionException, TimeoutException {
    for (int round = 1; ; round++) {
      try {
        return task.get(PATIENCE_MS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException late) {
        boolean isWorking = thread.getState() == Thread.State.RUNNABLE;
        if (!task.isDone() && (round >= 5 || !isWorking || hasHadItsTime(thread))) throw late;
      } catch (InterruptedException interrupted) {
        // The program left its thread interrupted.
      }
    }
  }

  private static boolean hasHadItsTime(Thread thread) {
    if (ModuleLayer.boot().findModule("java.management").isEmpty()) return true;
    return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) > TimeUnit.MILLISECONDS.toNanos(PATIENCE_MS / 2);
  }

  /** Frees the processor and the thread's locks for the other lines. */
  @SuppressWarnings({"deprecation", "removal"})
  private static void stop(Thread thread) {
    thread.interrupt();
    try {
      thread.stop();
    } catch (UnsupportedOperationException | NoSuchMethodError sinceJava20) {
      thread.setPriority(Thread.MIN_PRIORITY);
    }
  }
}
