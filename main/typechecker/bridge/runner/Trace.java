package tutor.runner;

import java.util.function.BiFunction;

/** Records one evaluation of a traced match. The match passes each value through it, with what that value is. */
final class Trace implements BiFunction<Object, Object, Object> {
  private static final int MOST_OF_A_MATCH = 20;
  private static final int MOST_IN_ALL = 100;
  private static final int MOST_EVENTS = 1000;

  private static final Trace SILENT = new Trace("", 0);
  private static final int[] COUNTS = new int[1 << 14];
  private static int total;
  private static boolean isCut;

  private final String id;
  private int room;

  private Trace(String id, int room) {
    this.id = id;
    this.room = room;
  }

  /** A hot loop takes no lock: a stale count only sends it on to `open`. */
  static Trace of(int match) {
    int index = match % COUNTS.length;
    return COUNTS[index] > MOST_OF_A_MATCH ? SILENT : open(index);
  }

  private static synchronized Trace open(int index) {
    if (COUNTS[index]++ < MOST_OF_A_MATCH && total < MOST_IN_ALL) return new Trace(Integer.toString(total++), MOST_EVENTS);
    if (!isCut) Channel.send("cut");
    isCut = true;
    return SILENT;
  }

  @Override
  public Object apply(Object event, Object value) {
    if (room > 0) {
      room--;
      Channel.send("match", id, (String) event, Values.show(value));
    }
    return value;
  }
}
