package tutor.runner;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;

/** The state of some objects and of all that they hold. It is put back after the program's end, so that `toString` sees it as it was. */
final class Snapshot {
  private static final int MOST_SLOTS = 30_000;

  /** The JDK hides its fields, so these are saved through their methods. */
  private static final Pattern REFILLABLE = Pattern.compile(
      "java\\.util\\.(concurrent\\.)?(ArrayList|LinkedList|ArrayDeque|Vector|Stack|PriorityQueue|(Hash|LinkedHash|Tree|ConcurrentHash)(Set|Map))");

  private interface Undo {
    void run() throws ReflectiveOperationException;
  }

  private final List<Undo> fields = new ArrayList<>();

  /** They come last, since filling one asks its elements for their hashes. */
  private final List<Undo> collections = new ArrayList<>();

  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Object> waiting = new ArrayDeque<>();
  private int room = MOST_SLOTS;

  private Snapshot() {}

  /** Null if the objects hold too much, or something that cannot be saved. Of a worksheet, only its own variables are saved. */
  static Snapshot of(List<Object> objects, List<Object> worksheets) throws ReflectiveOperationException {
    Snapshot snapshot = new Snapshot();
    for (Object worksheet : worksheets) snapshot.saveFields(worksheet);
    snapshot.waiting.clear();
    snapshot.seen.clear();
    snapshot.seen.addAll(worksheets);
    for (Object each : objects) snapshot.reach(each);
    while (snapshot.room > 0 && !snapshot.waiting.isEmpty()) snapshot.save(snapshot.waiting.poll());
    snapshot.seen.clear();
    return snapshot.room > 0 ? snapshot : null;
  }

  void restore() throws ReflectiveOperationException {
    for (Undo each : fields) each.run();
    for (int index = collections.size() - 1; index >= 0; index--) collections.get(index).run();
  }

  private void reach(Object value) {
    room--;
    boolean isPlain = value == null || value instanceof String || Values.PRINTABLE.matcher(value.getClass().getName()).matches();
    if (!isPlain && seen.add(value)) waiting.add(value);
  }

  private void save(Object value) throws ReflectiveOperationException {
    Class<?> type = value.getClass();
    boolean isLibraryObject = type.getName().endsWith("$") && !(type.getClassLoader() instanceof ProgramLoader);
    if (type.isArray()) saveArray(value);
    else if (!isLibraryObject && !type.isHidden()) {
      saveFields(value);
      saveJavaState(value);
    }
  }

  private void saveArray(Object array) {
    int length = Array.getLength(array);
    room -= length / 2;
    if (room <= 0) return;
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    fields.add(() -> System.arraycopy(copy, 0, array, 0, length));
    if (copy instanceof Object[] elements) for (Object each : elements) reach(each);
  }

  private void saveFields(Object value) throws IllegalAccessException {
    // The fields of a Scala object are static, since 2.13.
    boolean isObject = value.getClass().getName().endsWith("$");
    for (Class<?> type = value.getClass(); !type.getModule().isNamed(); type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers()) && !isObject || !field.trySetAccessible()) continue;
        Object content = field.get(value);
        if (!Modifier.isFinal(field.getModifiers())) fields.add(() -> field.set(value, content));
        reach(content);
      }
    }
  }

  @SuppressWarnings("unchecked")
  private void saveJavaState(Object value) {
    if (value instanceof StringBuilder builder) {
      room -= builder.length() / 8;
      String text = room > 0 ? builder.toString() : "";
      fields.add(() -> builder.replace(0, builder.length(), text));
    } else if (value instanceof AtomicReference<?> reference) {
      Object content = reference.get();
      fields.add(() -> ((AtomicReference<Object>) reference).set(content));
      reach(content);
    } else if (value instanceof AtomicInteger number) {
      int content = number.get();
      fields.add(() -> number.set(content));
    } else if (value instanceof AtomicLong number) {
      long content = number.get();
      fields.add(() -> number.set(content));
    } else if (value instanceof AtomicBoolean flag) {
      boolean content = flag.get();
      fields.add(() -> flag.set(content));
    } else if (value instanceof Optional<?> optional) reach(optional.orElse(null));
    else if (value instanceof Collection || value instanceof Map) saveCollection(value);
    else if (value instanceof Appendable && !(value instanceof java.io.PrintStream) && value.getClass().getModule().isNamed()
        || value instanceof java.util.Date || value instanceof java.util.BitSet) room = 0;
  }

  @SuppressWarnings("unchecked")
  private void saveCollection(Object value) {
    String name = value.getClass().getName();
    boolean isRefillable = REFILLABLE.matcher(name).matches();
    if (!isRefillable && !name.startsWith("java.util.ImmutableCollections")) room = 0;
    else room -= value instanceof Map<?, ?> map ? map.size() : ((Collection<?>) value).size();
    if (room <= 0) return;
    List<Object> keys = new ArrayList<>(value instanceof Map<?, ?> map ? map.keySet() : (Collection<?>) value);
    List<Object> values = new ArrayList<>(value instanceof Map<?, ?> map ? map.values() : List.of());
    for (Object each : keys) reach(each);
    for (Object each : values) reach(each);
    if (!isRefillable) return;
    collections.add(() -> {
      if (value instanceof Map<?, ?> map) {
        map.clear();
        for (int index = 0; index < keys.size(); index++) ((Map<Object, Object>) map).put(keys.get(index), values.get(index));
      } else {
        ((Collection<?>) value).clear();
        ((Collection<Object>) value).addAll(keys);
      }
    });
  }
}
