package tutor.runner;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Loads a program's classes from memory. */
final class ProgramLoader extends ClassLoader implements IntFunction<Trace>, Supplier<String[]>, BiFunction<Object, Object, Object> {
  private static final String SNIPPET_FILE = "Snippet.scala";
  private static final String BODY = "sheet$body";

  /** The object that holds a worksheet's values and statements: the whole worksheet, or a part of its package. */
  private static final Pattern SHEET_OBJECT = Pattern.compile("(tutorsheet\\w+\\.TutorSheet\\d+)(\\.(TutorSheet\\d+|Snippet\\$package))?\\$");

  static {
    registerAsParallelCapable();
  }

  private final Map<String, byte[]> classes;
  private final String[] arguments;
  private final String fileName;
  private final Set<String> renamed = ConcurrentHashMap.newKeySet();
  private final List<Class<?>> worksheets = new CopyOnWriteArrayList<>();
  final LineValues values = new LineValues(this);

  /** It has no name, which would stand in every line of a stack trace. `fileName` may be empty. */
  ProgramLoader(List<String> jars, Map<String, byte[]> classes, String[] arguments, String fileName) throws MalformedURLException {
    super(libraries(jars));
    this.classes = classes;
    this.arguments = arguments;
    this.fileName = fileName;
  }

  /** The program's arguments. Code without a main method can ask the loader of its class for them. */
  @Override
  public String[] get() {
    return arguments;
  }

  /** A traced match asks the loader of its class for this, each time it is evaluated. */
  @Override
  public Trace apply(int match) {
    return Trace.of(match);
  }

  /** A line whose value is shown passes it through here. */
  @Override
  public Object apply(Object line, Object value) {
    values.note((String) line, value);
    return value;
  }

  /** A worksheet of only classes has nothing to run. */
  void runWorksheet(String worksheet) throws ReflectiveOperationException {
    for (String name : classes.keySet()) {
      Matcher match = SHEET_OBJECT.matcher(name);
      if (!match.matches() || !match.group(1).equals(worksheet)) continue;
      worksheets.add(loadClass(name));
      loadClass(name).getMethod(BODY).invoke(null);
    }
  }

  /** The objects of those that have begun. */
  List<Object> runningWorksheets() throws ReflectiveOperationException {
    List<Object> objects = new ArrayList<>();
    for (Class<?> worksheet : worksheets) objects.add(worksheet.getField("MODULE$").get(null));
    return objects;
  }

  /** Whether the class uses a member or a class with this in its name. */
  boolean mentions(String className, String name) {
    return holds(className) && new String(classes.get(className), StandardCharsets.ISO_8859_1).contains(name);
  }

  boolean mentions(String name) {
    for (String className : classes.keySet()) if (mentions(className, name)) return true;
    return false;
  }

  List<EntryPoint> entryPoints() throws ClassNotFoundException {
    return EntryPoint.among(classes.keySet(), this);
  }

  boolean holds(String className) {
    return classes.containsKey(className);
  }

  /** The source of a frame's class as the compiler knew it. */
  String sourceOf(StackTraceElement frame) {
    return renamed.contains(frame.getClassName()) ? SNIPPET_FILE : String.valueOf(frame.getFileName());
  }

  /** Those of a file with a package clause, which nothing else would use. */
  void initialiseTopLevelValues() throws ClassNotFoundException {
    for (String name : classes.keySet()) {
      if (name.endsWith("Snippet$package$")) Class.forName(name, true, this);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classes.get(name);
    if (bytes == null) throw new ClassNotFoundException(name);
    if (SHEET_OBJECT.matcher(name).matches()) bytes = withPlainBody(bytes);
    if (!fileName.isEmpty()) bytes = withFileName(name, bytes);
    return defineClass(name, bytes, 0, bytes.length);
  }

  /** Makes the stack traces that the program prints name the user's file. */
  private byte[] withFileName(String className, byte[] bytes) {
    ClassReader reader = new ClassReader(bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(new ClassVisitor(Opcodes.ASM9, writer) {
      @Override
      public void visitSource(String source, String debug) {
        boolean isSnippet = SNIPPET_FILE.equals(source);
        if (isSnippet) renamed.add(className);
        super.visitSource(isSnippet ? fileName : source, debug);
      }
    }, 0);
    return writer.toByteArray();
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
