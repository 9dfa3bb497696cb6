package tutor.runner;

import java.io.File;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Loads a program's classes from memory. */
final class ProgramLoader extends ClassLoader implements IntFunction<Trace> {
  static final String NAME = "snippet";
  private static final String BODY = "sheet$body";

  /** The object that holds a worksheet's values and statements: the whole worksheet, or a part of its package. */
  private static final Pattern SHEET_OBJECT = Pattern.compile("(tutorsheet\\w+\\.TutorSheet\\d+)(\\.(TutorSheet\\d+|Snippet\\$package))?\\$");

  static {
    registerAsParallelCapable();
  }

  private final Map<String, byte[]> classes;

  ProgramLoader(List<String> jars, Map<String, byte[]> classes) throws MalformedURLException {
    super(NAME, libraries(jars));
    this.classes = classes;
  }

  /** A traced match asks the loader of its class for this, each time it is evaluated. */
  @Override
  public Trace apply(int match) {
    return Trace.of(match);
  }

  /** A worksheet of only classes has nothing to run. */
  void runWorksheet(String worksheet) throws ReflectiveOperationException {
    for (String name : classes.keySet()) {
      Matcher match = SHEET_OBJECT.matcher(name);
      if (match.matches() && match.group(1).equals(worksheet)) loadClass(name).getMethod(BODY).invoke(null);
    }
  }

  /** Runs the main method of an object, if there is one: that of `Main`, or else the first by name. */
  void runMain() throws ReflectiveOperationException {
    List<Class<?>> found = new ArrayList<>();
    for (String name : classes.keySet()) {
      Class<?> candidate = loadClass(name);
      Method main = mainOf(candidate);
      if (main == null) continue;
      boolean isObject = name.endsWith("$");
      // An object's static forwarder is the same entry point again.
      boolean isOwnStatic = Modifier.isStatic(main.getModifiers()) && !classes.containsKey(name.concat("$"));
      if (isObject || isOwnStatic) found.add(name.matches("(.*[.$])?Main\\$?") ? 0 : found.size(), candidate);
    }
    if (found.isEmpty()) {
      initialiseTopLevelValues();
      return;
    }
    Class<?> chosen = found.get(0);
    if (found.size() > 1) System.out.println("[There are several main methods. Running " + chosen.getName().replaceAll("\\$$", "") + ".]");
    Method main = mainOf(chosen);
    Object receiver = Modifier.isStatic(main.getModifiers()) ? null : chosen.getField("MODULE$").get(null);
    main.invoke(receiver, (Object) new String[0]);
  }

  /** Those of a file with a package clause, which nothing else would use. */
  private void initialiseTopLevelValues() throws ClassNotFoundException {
    for (String name : classes.keySet()) {
      if (name.endsWith("Snippet$package$")) Class.forName(name, true, this);
    }
  }

  private static Method mainOf(Class<?> candidate) {
    try {
      return candidate.getMethod("main", String[].class);
    } catch (NoSuchMethodException none) {
      return null;
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) throw new ClassNotFoundException(name);
    if (SHEET_OBJECT.matcher(name).matches()) bytes = withPlainBody(bytes);
    return defineClass(name, bytes, 0, bytes.length);
  }

  /**
   * Turns a worksheet's static initialiser into a plain method. While an initialiser runs, other threads cannot call the
   * class's lambdas, so a worksheet that awaits a Future would deadlock.
   */
  private static byte[] withPlainBody(byte[] bytes) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(bytes).accept(new ClassVisitor(Opcodes.ASM9, writer) {
      @Override
      public FieldVisitor visitField(int access, String name, String descriptor, String signature, Object value) {
        return super.visitField(access & ~Opcodes.ACC_FINAL, name, descriptor, signature, value);
      }

      @Override
      public MethodVisitor visitMethod(int access, String name, String descriptor, String signature, String[] exceptions) {
        if (!name.equals("<clinit>")) return super.visitMethod(access, name, descriptor, signature, exceptions);
        return super.visitMethod(Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, BODY, descriptor, signature, exceptions);
      }
    }, 0);
    return writer.toByteArray();
  }

  private static ClassLoader libraries(List<String> jars) throws MalformedURLException {
    URL[] urls = new URL[jars.size()];
    for (int index = 0; index < urls.length; index++) urls[index] = new File(jars.get(index)).toURI().toURL();
    return new URLClassLoader(urls, getSystemClassLoader());
  }
}
