package office;

import java.util.ArrayList;
import java.util.List;

public final class Printer {
  private final List<String> jobs = new ArrayList<>();

  public String jobs() { return String.join(", ", jobs); }

  public <T> void label(T text) { jobs.add("label " + text); }
  @SafeVarargs
  public final <T> void label(T text, T... more) { jobs.add("sheet of labels " + text); }

  public void print(Object page) { jobs.add("page " + page); }
  public void print(Object cover, Object... pages) { jobs.add("booklet " + cover); }
}
