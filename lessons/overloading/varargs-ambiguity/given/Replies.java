package replies;

/** A stand-in with the shape of Mockito's thenReturn. It tells you which overload ran. */
public class Replies<T> {
  public String thenReturn(T value) {
    return "single";
  }

  @SafeVarargs
  public final String thenReturn(T value, T... more) {
    return more == null ? "varargs with null" : "varargs with " + more.length + " more";
  }
}
