package tutor.runner;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;

/** The program's standard input. It asks the app for each piece, so that the app knows when the program waits. */
final class Input extends InputStream {
  private final DataInputStream app;
  private byte[] piece = new byte[0];
  private int position;
  private boolean hasEnded;

  Input(DataInputStream app) {
    this.app = app;
  }

  @Override
  public synchronized int read() {
    return fill() ? piece[position++] & 0xff : -1;
  }

  @Override
  public synchronized int read(byte[] into, int from, int most) {
    Objects.checkFromIndexSize(from, most, into.length);
    if (most == 0) return 0;
    if (!fill()) return -1;
    int length = Math.min(most, available());
    System.arraycopy(piece, position, into, from, length);
    position += length;
    return length;
  }

  @Override
  public int available() {
    return piece.length - position;
  }

  private boolean fill() {
    while (available() == 0 && !hasEnded) {
      Channel.send("waits");
      try {
        piece = app.readNBytes(app.readInt());
        position = 0;
      } catch (IOException closed) {
        hasEnded = true;
      }
    }
    return available() > 0;
  }
}
