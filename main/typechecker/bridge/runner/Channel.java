package tutor.runner;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;

/** Sends events as lines: a secret that the program's output cannot guess, a kind, and fields in Base64. */
final class Channel {
  private static final PrintStream OUT = new PrintStream(new FileOutputStream(FileDescriptor.out), false, StandardCharsets.US_ASCII);
  private static final int MOST_BYTES_A_LINE = 1 << 16;
  private static String secret;

  private Channel() {}

  static void open(String chosen) {
    secret = chosen;
  }

  static void send(String kind, String... fields) {
    byte[][] encoded = new byte[fields.length][];
    for (int index = 0; index < fields.length; index++) {
      String field = fields[index];
      encoded[index] = field.substring(0, Math.min(field.length(), MOST_BYTES_A_LINE)).getBytes(StandardCharsets.UTF_8);
    }
    write(kind, encoded);
  }

  /** Writes an empty line, which fails if nobody reads it. It needs no memory, since the program may have taken all. */
  static boolean isHeard() {
    OUT.write('\n');
    return !OUT.checkError();
  }

  static OutputStream output() {
    return new OutputStream() {
      @Override
      public void write(int value) {
        Channel.write("out", new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int from, int length) {
        for (int start = from; start < from + length; start += MOST_BYTES_A_LINE) {
          Channel.write("out", Arrays.copyOfRange(bytes, start, Math.min(start + MOST_BYTES_A_LINE, from + length)));
        }
      }
    };
  }

  private static void write(String kind, byte[]... fields) {
    // Starts on a new line, because a stack overflow can cut the previous write short.
    StringBuilder line = new StringBuilder("\n").append(secret).append(' ').append(kind);
    for (byte[] field : fields) line.append(' ').append(Base64.getEncoder().encodeToString(field));
    byte[] bytes = line.append('\n').toString().getBytes(StandardCharsets.US_ASCII);
    OUT.write(bytes, 0, bytes.length);
  }
}
