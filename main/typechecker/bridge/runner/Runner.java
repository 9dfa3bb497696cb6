package tutor.runner;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.locks.LockSupport;

/** Waits for one program on standard input, runs it and ends. The format is described in runner.ts. */
public final class Runner {
  private static final int MOST_FRAMES = 200;

  /** Let go of on an exception, so that a program that filled the heap can still be reported. */
  private static byte[] reserve = new byte[2 << 20];

  private Runner() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    DataInputStream input = new DataInputStream(new BufferedInputStream(System.in));
    Channel.open(readText(input));
    List<String> jars = readTexts(input);
    Map<String, byte[]> classes = new TreeMap<>();
    for (String name : readTexts(input)) classes.put(name, input.readNBytes(input.readInt()));
    List<String> steps = readTexts(input);
    boolean waitsForThreads = input.readBoolean();
    String[] programArguments = readTexts(input).toArray(new String[0]);
    String mainName = readText(input);
    String fileName = readText(input);

    endWithListener();
    Runtime.getRuntime().addShutdownHook(new Thread(StartedProcesses::endBeforeExit));
    PrintStream output = new PrintStream(Channel.output(), true, StandardCharsets.UTF_8);
    System.setOut(output);
    System.setErr(output);
    System.setIn(new Input(input));
    ProgramLoader program = new ProgramLoader(jars, classes, programArguments, fileName);
    Thread.currentThread().setContextClassLoader(program);
    // For a program that calls `exit`.
    Runtime.getRuntime().addShutdownHook(new Thread(program.values::finish, "values"));
    if (!mainName.isEmpty()) requireEntryPoint(program, mainName);

    for (String step : steps) {
      Channel.send("step");
      if (!run(program, step, mainName) && waitsForThreads) {
        program.values.finish();
        halt(1);
      }
    }
    if (!waitsForThreads) halt(0);
    awaitOtherThreads();
    Channel.send("end");
    System.exit(0);
  }

  private static void halt(int status) {
    try {
      StartedProcesses.endBeforeExit();
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  /** Before any of the program runs. */
  private static void requireEntryPoint(ProgramLoader program, String name) throws ClassNotFoundException {
    List<EntryPoint> all = program.entryPoints();
    if (EntryPoint.called(name, all) != null) return;
    sendNames("no-such-entry", all);
    halt(1);
  }

  private static void runMain(ProgramLoader program, String name) throws ReflectiveOperationException {
    List<EntryPoint> all = program.entryPoints();
    if (all.isEmpty()) {
      program.initialiseTopLevelValues();
      return;
    }
    sendNames("entries", all);
    EntryPoint chosen = name.isEmpty() ? all.get(0) : EntryPoint.called(name, all);
    if (name.isEmpty() && all.size() > 1) System.out.println("[There are several main methods. Running " + chosen.name() + ".]");
    chosen.run(program.get());
  }

  private static void sendNames(String kind, List<EntryPoint> all) {
    String[] names = new String[all.size()];
    for (int index = 0; index < names.length; index++) names[index] = all.get(index).name();
    Channel.send(kind, names);
  }

  private static boolean run(ProgramLoader program, String step, String mainName) {
    try {
      if (step.equals("main")) runMain(program, mainName);
      else program.runWorksheet(step);
      Channel.send("done");
      return true;
    } catch (Throwable wrapped) {
      reserve = null;
      Throwable thrown = wrapped;
      while (isWrapper(thrown) && thrown.getCause() != null) thrown = thrown.getCause();
      report(thrown, program);
      return false;
    }
  }

  private static boolean isWrapper(Throwable thrown) {
    return thrown instanceof InvocationTargetException || thrown instanceof ExceptionInInitializerError;
  }

  private static void report(Throwable thrown, ProgramLoader program) {
    List<String> fields = new ArrayList<>();
    fields.add(thrown.getClass().getName());
    fields.add(thrown.getMessage() == null ? "" : thrown.getMessage());
    StackTraceElement[] frames = thrown.getStackTrace();
    for (int index = 0; index < frames.length && fields.size() < MOST_FRAMES * 3; index++) {
      StackTraceElement frame = frames[index];
      // Library frames would crowd out the learner's.
      if (!program.holds(frame.getClassName())) continue;
      fields.add(program.sourceOf(frame));
      fields.add(frame.getMethodName());
      fields.add(Integer.toString(frame.getLineNumber()));
    }
    Channel.send("threw", fields.toArray(new String[0]));
  }

  /** As a JVM would, but before it shuts down, so that an exit from another thread is told apart. */
  private static void awaitOtherThreads() {
    while (true) {
      Thread other = null;
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (thread != Thread.currentThread() && !thread.isDaemon()) other = thread;
      }
      if (other == null) return;
      try {
        other.join();
      } catch (InterruptedException interrupted) {
        // The program's own doing, and no reason to stop waiting.
      }
    }
  }

  /** Ends the JVM once the app is gone. It polls, because a thread blocked on standard input delays the JVM's exit by 300 ms. */
  private static void endWithListener() {
    Runtime runtime = Runtime.getRuntime();
    Thread watcher = new Thread(() -> {
      try {
        while (Channel.isHeard()) LockSupport.parkNanos(250_000_000L);
        reserve = null;
        StartedProcesses.endWithoutApp();
      } finally {
        runtime.halt(1);
      }
    });
    watcher.setDaemon(true);
    watcher.start();
  }

  private static List<String> readTexts(DataInputStream input) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = input.readInt(); left > 0; left--) texts.add(readText(input));
    return texts;
  }

  private static String readText(DataInputStream input) throws IOException {
    return new String(input.readNBytes(input.readInt()), StandardCharsets.UTF_8);
  }
}
