package tutor.runner;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A main method. Its name is the one in the source, with its package. */
record EntryPoint(String name, Class<?> owner, Method main) {

  /** `Main` comes first, and the others follow by name. */
  static List<EntryPoint> among(Set<String> classNames, ClassLoader loader) throws ClassNotFoundException {
    List<EntryPoint> found = new ArrayList<>();
    for (String className : classNames) {
      Class<?> owner = loader.loadClass(className);
      try {
        Method main = owner.getMethod("main", String[].class);
        // An object's static forwarder is the same entry point again.
        if (classNames.contains(className.concat("$")) && Modifier.isStatic(main.getModifiers())) continue;
        if (!Modifier.isStatic(main.getModifiers())) owner.getDeclaredField("MODULE$");
        found.add(className.matches("(.*[.$])?Main\\$?") ? 0 : found.size(), new EntryPoint(nameOf(className), owner, main));
      } catch (NoSuchMethodException | NoSuchFieldException none) {
        // It has no main method, or is no object that can be reached from outside.
      }
    }
    return found;
  }

  /** By its full name, or else by the end of that, if only one ends so. Null if there is none. */
  static EntryPoint called(String name, List<EntryPoint> all) {
    List<EntryPoint> endingSo = new ArrayList<>();
    for (EntryPoint each : all) {
      if (each.name.equals(name)) return each;
      if (each.name.endsWith(".".concat(name))) endingSo.add(each);
    }
    return endingSo.size() == 1 ? endingSo.get(0) : null;
  }

  void run(String[] arguments) throws ReflectiveOperationException {
    main.invoke(Modifier.isStatic(main.getModifiers()) ? null : owner.getField("MODULE$").get(null), (Object) arguments);
  }

  private static String nameOf(String className) {
    String written = className.replaceAll("^tutorsheet\\w+\\.(TutorSheet\\d+[.$])*", "").replace("Snippet$package$", "main");
    return written.isEmpty() ? "main" : written.replaceAll("\\$$", "").replace('$', '.');
  }
}
