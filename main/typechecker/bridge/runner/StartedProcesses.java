package tutor.runner;

import java.io.File;
import java.io.IOException;

/** Ends the processes that the program started, where the app cannot. Otherwise process-tree.ts does it. */
final class StartedProcesses {
  private static final boolean HAS_GROUPS = File.separatorChar == '/';

  private StartedProcesses() {}

  /** Windows has no process groups, so there the app cannot find them once this JVM has ended. */
  static void endBeforeExit() {
    if (!HAS_GROUPS) ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }

  /** For when the app is gone. It ends the process group that this JVM leads, and so this JVM too. */
  static void endWithoutApp() {
    endBeforeExit();
    if (!HAS_GROUPS) return;
    try {
      new ProcessBuilder("/bin/sh", "-c", "kill -s KILL -- -" + ProcessHandle.current().pid()).start().waitFor();
    } catch (IOException | InterruptedException failed) {
      // Nobody is left to tell.
    }
  }
}
