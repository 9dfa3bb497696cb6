package audit;

public class Audit {
  public static String record(Object value) {
    return value.getClass().getSimpleName() + " " + value;
  }
}
