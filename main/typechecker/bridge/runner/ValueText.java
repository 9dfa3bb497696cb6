package tutor.runner;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Array;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.regex.Pattern;

/**
 * The text of a worksheet's value. Making it runs none of the program's code. A part that needs its own `toString` gets a stand-in,
 * which `withOwnTexts` replaces once the program has ended.
 */
final class ValueText {
  private static final int MOST_CHARACTERS = 10_000;
  private static final int MOST_DEPTH = 100;

  private static final Pattern TUPLE = Pattern.compile("scala\\.(Tuple\\d+(\\$mc\\w+\\$sp)?|runtime\\.TupleXXL)");
  private static final Pattern STANDARD_CASE = Pattern.compile("scala\\.(Some|util\\.(Left|Right|Success|Failure))");
  private static final Pattern ALSO_STRICT = Pattern.compile(
      "scala\\.collection\\.(immutable|mutable)\\.(Nil\\$|ArrayDeque|Stack|LinkedHash(Set|Map)|List(Set|Map)\\$\\w+\\$?|VectorMap)");
  private static final Pattern HARMLESS = Pattern.compile("scala\\.(None\\$|runtime\\.BoxedUnit|collection\\.immutable\\.Range(\\$\\w+)?)");

  /** A case class gets a `toString` that calls this helper, unless it writes or inherits one. */
  private static final ClassValue<Boolean> HAS_GENERATED_TO_STRING = new ClassValue<>() {
    @Override
    protected Boolean computeValue(Class<?> type) {
      if (type.getClassLoader() instanceof ProgramLoader program) return program.mentions(type.getName(), "_toString");
      try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
        return file != null && new String(file.readAllBytes(), StandardCharsets.ISO_8859_1).contains("_toString");
      } catch (IOException unreadable) {
        return false;
      }
    }
  };

  private record StandIn(Object value, int from, int to) {}

  private final StringBuilder text = new StringBuilder();
  private final List<StandIn> standIns = new ArrayList<>();

  ValueText(Object value) throws ReflectiveOperationException {
    add(value, 0);
  }

  String withStandIns() {
    return cut(text);
  }

  List<Object> partsWithOwnText() {
    List<Object> parts = new ArrayList<>();
    for (StandIn each : standIns) parts.add(each.value);
    return parts;
  }

  /** Runs the program's code. */
  String withOwnTexts() {
    StringBuilder whole = new StringBuilder();
    int copied = 0;
    for (StandIn each : standIns) {
      if (whole.length() > MOST_CHARACTERS) return cut(whole);
      whole.append(text, copied, each.from).append(cut(String.valueOf(each.value.toString())));
      copied = each.to;
    }
    return cut(whole.append(text, copied, text.length()));
  }

  private void add(Object value, int depth) throws ReflectiveOperationException {
    if (value == null) text.append("null");
    else if (depth > MOST_DEPTH) text.append(Values.MORE);
    else if (value instanceof String string) text.append(Values.quoted(string, '"', MOST_CHARACTERS));
    else if (value instanceof Character letter) text.append(Values.quoted(letter.toString(), '\'', 1));
    else if (value.getClass().isHidden()) text.append("<function>");
    else if (value.getClass().isArray()) addParts("Array", value, depth + 1);
    else addObject(value, depth + 1);
  }

  private void addObject(Object value, int depth) throws ReflectiveOperationException {
    Class<?> type = value.getClass();
    String name = type.getName();
    Class<?> writer = type.getMethod("toString").getDeclaringClass();
    if (writer == Object.class) addWithoutToString(value, depth);
    else if (isHarmless(value)) text.append(cut(value.toString()));
    else if (Values.STRICT.matcher(name).matches() || ALSO_STRICT.matcher(name).matches()) addCollection(value, depth);
    else if (TUPLE.matcher(name).matches()) addAll("", Values.call(value, "scala.Product", "productIterator"), false, depth);
    else if (STANDARD_CASE.matcher(name).matches() || Values.isA(type, "scala.Product") && HAS_GENERATED_TO_STRING.get(writer))
      addAll(Values.call(value, "scala.Product", "productPrefix"), Values.call(value, "scala.Product", "productIterator"), false, depth);
    else {
      int from = text.length();
      text.append(isHugeNumber(value) ? "<number>" : Values.show(value));
      standIns.add(new StandIn(value, from, text.length()));
    }
  }

  /** Its `toString` is quick, and calls no other. */
  private static boolean isHarmless(Object value) {
    String name = value.getClass().getName();
    if (Values.PRINTABLE.matcher(name).matches()) return !isHugeNumber(value);
    boolean holdsOthers = value instanceof Iterable || value instanceof Map || value instanceof Map.Entry || value instanceof Optional
        || value instanceof Future || value instanceof AtomicReference || value instanceof AtomicReferenceArray;
    return HARMLESS.matcher(name).matches() || name.startsWith("java.") && !holdsOthers;
  }

  /** Writing its digits could use up the program's time. */
  private static boolean isHugeNumber(Object value) {
    return value.getClass().getName().contains(".math.Big") && value instanceof Number number && Double.isInfinite(number.doubleValue());
  }

  /** `Cat@1b6d3586` would say little, so a class of the program is shown with its constructor's fields. */
  private void addWithoutToString(Object value, int depth) throws ReflectiveOperationException {
    List<Object> fields = value.getClass().getClassLoader() instanceof ProgramLoader ? Values.fieldsOf(value) : List.of();
    if (fields.isEmpty()) text.append(Values.show(value));
    else addParts(Values.nameOf(value.getClass()), fields.toArray(), depth);
  }

  private void addParts(String name, Object array, int depth) throws ReflectiveOperationException {
    text.append(name).append('(');
    for (int index = 0; index < Array.getLength(array) && hasRoom(); index++) {
      if (index > 0) text.append(", ");
      add(Array.get(array, index), depth);
    }
    close();
  }

  private void addCollection(Object value, int depth) throws ReflectiveOperationException {
    boolean isScala212 = !Values.isA(value.getClass(), "scala.collection.IterableOnce");
    Object name = Values.call(value, "scala.collection.Iterable", isScala212 ? "stringPrefix" : "collectionClassName");
    addAll(name, Values.call(value, "scala.collection.Iterable", "iterator"), Values.isA(value.getClass(), "scala.collection.Map"), depth);
  }

  private void addAll(Object name, Object iterator, boolean areEntries, int depth) throws ReflectiveOperationException {
    text.append(name).append('(');
    for (String comma = ""; hasRoom() && (Boolean) Values.call(iterator, "scala.collection.Iterator", "hasNext"); comma = ", ") {
      Object element = Values.call(iterator, "scala.collection.Iterator", "next");
      text.append(comma);
      if (areEntries) {
        add(Values.call(element, "scala.Tuple2", "_1"), depth);
        text.append(" -> ");
      }
      add(areEntries ? Values.call(element, "scala.Tuple2", "_2") : element, depth);
    }
    close();
  }

  /** Shorter texts may replace the stand-ins, and what was left out must show then too. */
  private void close() {
    text.append(hasRoom() ? ")" : Values.MORE);
  }

  private boolean hasRoom() {
    return text.length() <= MOST_CHARACTERS;
  }

  private static String cut(CharSequence whole) {
    if (whole.length() <= MOST_CHARACTERS) return whole.toString();
    boolean splitsPair = Character.isHighSurrogate(whole.charAt(MOST_CHARACTERS - 1));
    return whole.subSequence(0, MOST_CHARACTERS - (splitsPair ? 1 : 0)).toString().concat(Values.MORE);
  }
}
