package tutor.runner;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Shows a value without running any of the program's code: no `toString` of its own, and no step into a lazy collection. */
final class Values {
  private static final int MOST_DEPTH = 4;
  private static final int MOST_PARTS = 8;
  private static final int MOST_CHARACTERS = 60;
  static final String MORE = "…";

  static final Pattern PRINTABLE = Pattern.compile(
      "java\\.lang\\.(Boolean|Byte|Short|Integer|Long|Float|Double)|(java|scala)\\.math\\.Big(Int|Integer|Decimal)|scala\\.runtime\\.BoxedUnit");

  /** Collections that hold their elements already, so that reading them has no effect. */
  static final Pattern STRICT = Pattern.compile(
      "scala\\.collection\\.(immutable|mutable)\\.(\\$colon\\$colon|Vector\\d?\\$?|(ArraySeq|WrappedArray)(\\$of\\w+)?|Range\\$?\\w*|Queue"
          + "|(Array|List)Buffer|(Set|Map)\\$(Empty)?(Set|Map)[\\d$]|Hash(Set|Map)(\\$Hash\\w+)?|Tree(Set|Map))");

  /** Bounds the whole text, however the value branches. */
  private int room = 40;

  private Values() {}

  static String show(Object value) {
    try {
      return new Values().show(value, 0);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unreadable) {
      return MORE;
    }
  }

  private String show(Object value, int depth) throws ReflectiveOperationException {
    if (value == null) return "null";
    if (room-- <= 0) return MORE;
    if (value instanceof String text) return quoted(text, '"', MOST_CHARACTERS);
    if (value instanceof Character letter) return quoted(letter.toString(), '\'', 1);
    if (value instanceof Enum<?> constant) return constant.name();
    Class<?> type = value.getClass();
    String full = type.getName();
    if (PRINTABLE.matcher(full).matches()) return value.toString();
    if (type.isArray()) return applied("Array", elementsOfArray(value), depth);
    if (type.isHidden()) return "<function>";
    if (STRICT.matcher(full).matches()) return collection(value, depth);
    if (full.endsWith("$UnapplySeqWrapper")) return show(fieldsOf(value).get(0), depth);
    if (isA(type, "scala.runtime.EnumValue")) return (String) call(value, "scala.Product", "productPrefix");
    String name = nameOf(type);
    if (full.matches(".*\\$(\\d+\\$)?") && !full.contains("$anon")) return name;
    boolean isProduct = isA(type, "scala.Product");
    if (type.getClassLoader() instanceof ProgramLoader) {
      List<Object> fields = fieldsOf(value);
      return isProduct || !fields.isEmpty() ? applied(name, fields, depth) : "<" + name + ">";
    }
    if (isProduct && full.matches("scala\\.(util\\.)?[\\w$]+"))
      return applied(name.matches("Tuple\\d+") ? "" : name, taken(call(value, "scala.Product", "productIterator")), depth);
    return "<" + name + ">";
  }

  private String collection(Object value, int depth) throws ReflectiveOperationException {
    String kind = value.getClass().getName().split("\\.")[3];
    String name = kind.startsWith("$colon") ? "List" : kind.replaceAll("^Hash|[\\d$].*", "");
    List<Object> elements = taken(call(value, "scala.collection.Iterable", "iterator"));
    if (!name.endsWith("Map") || depth >= MOST_DEPTH) return applied(name, elements, depth);
    List<String> entries = new ArrayList<>();
    for (Object entry : elements) {
      if (entries.size() == MOST_PARTS) entries.add(MORE);
      else entries.add(show(call(entry, "scala.Tuple2", "_1"), depth + 1) + " -> " + show(call(entry, "scala.Tuple2", "_2"), depth + 1));
    }
    return name + "(" + String.join(", ", entries) + ")";
  }

  private String applied(String name, List<Object> parts, int depth) throws ReflectiveOperationException {
    List<String> shown = new ArrayList<>();
    for (Object part : parts) {
      boolean isCut = shown.size() == MOST_PARTS || depth >= MOST_DEPTH || room <= 0;
      shown.add(isCut ? MORE : show(part, depth + 1));
      if (isCut) break;
    }
    return name + "(" + String.join(", ", shown) + ")";
  }

  /** Those that are named after a constructor's parameters. The others may be lazy, or not set yet. */
  static List<Object> fieldsOf(Object value) throws IllegalAccessException {
    List<Object> most = List.of();
    for (Constructor<?> constructor : value.getClass().getDeclaredConstructors()) {
      List<Object> fields = new ArrayList<>();
      for (Parameter parameter : constructor.getParameters()) {
        Field field = fieldCalled(parameter.getName(), value.getClass());
        if (field != null && field.trySetAccessible()) fields.add(field.get(value));
      }
      if (fields.size() > most.size()) most = fields;
    }
    return most;
  }

  private static Field fieldCalled(String name, Class<?> type) {
    boolean isCaptured = name.matches("\\$outer|.*\\$\\d+");
    if (type == null || isCaptured) return null;
    for (Field field : type.getDeclaredFields()) {
      boolean isNamedSo = field.getName().equals(name) || field.getName().endsWith("$$" + name);
      if (isNamedSo && !Modifier.isStatic(field.getModifiers())) return field;
    }
    return fieldCalled(name, type.getSuperclass());
  }

  private static List<Object> elementsOfArray(Object array) {
    List<Object> elements = new ArrayList<>();
    for (int index = 0; index < Array.getLength(array) && index <= MOST_PARTS; index++) elements.add(Array.get(array, index));
    return elements;
  }

  /** One more than is shown, to tell whether there are more. */
  private static List<Object> taken(Object iterator) throws ReflectiveOperationException {
    List<Object> elements = new ArrayList<>();
    while (elements.size() <= MOST_PARTS && (Boolean) call(iterator, "scala.collection.Iterator", "hasNext"))
      elements.add(call(iterator, "scala.collection.Iterator", "next"));
    return elements;
  }

  static Object call(Object receiver, String owner, String method) throws ReflectiveOperationException {
    return Class.forName(owner, false, receiver.getClass().getClassLoader()).getMethod(method).invoke(receiver);
  }

  static boolean isA(Class<?> type, String name) {
    try {
      return Class.forName(name, false, type.getClassLoader()).isAssignableFrom(type);
    } catch (ClassNotFoundException absent) {
      return false;
    }
  }

  /** As the source names it. An anonymous class goes by what it extends. */
  static String nameOf(Class<?> type) throws ReflectiveOperationException {
    String name = type.getName().substring(type.getName().lastIndexOf('.') + 1);
    if (name.contains("$anon")) {
      boolean hasOnlyTraits = type.getSuperclass() == Object.class && type.getInterfaces().length > 0;
      return nameOf(hasOnlyTraits ? type.getInterfaces()[0] : type.getSuperclass());
    }
    if (name.startsWith("Stream$")) return "Stream";
    if (type.getClassLoader() instanceof ProgramLoader program)
      name = (String) program.loadClass("scala.reflect.NameTransformer").getMethod("decode", String.class).invoke(null, name);
    name = name.replaceAll("(\\$mc\\w+\\$sp|\\$\\d*)+$", "");
    return name.substring(name.lastIndexOf('$') + 1);
  }

  static String quoted(String text, char quote, int most) {
    String kept = text.length() > most ? text.substring(0, most) + MORE : text;
    String escaped = kept.replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r").replace("\t", "\\t");
    return quote + escaped.replace(String.valueOf(quote), "\\" + quote) + quote;
  }
}
