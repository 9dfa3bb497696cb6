package office;

/** Each method tells you which overload ran. */
public class Pager {
  public String send(Object message) { return "single"; }
  public String send(Object message, Object... more) { return "varargs"; }

  public static <T> String queue(T message) { return "single"; }
  @SafeVarargs
  public static <T> String queue(T message, T... more) { return "varargs"; }
}
