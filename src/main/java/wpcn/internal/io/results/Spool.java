package wpcn.internal.io.results;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import wpcn.internal.io.InputException;

/** A temporary file that is written once and then read any number of times. */
final class Spool implements Closeable {
  private final FileChannel file;
  private final DataOutputStream out;

  Spool() throws IOException {
    try {
      file = FileChannel.open(Files.createTempFile("wpcn-", ".tmp"), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw new IOException(
          "the temporary folder "
              + System.getProperty("java.io.tmpdir")
              + " cannot be used: "
              + InputException.describe(e)
              + "; choose another, as in JAVA_OPTS=-Djava.io.tmpdir=/var/tmp",
          e);
    }
    out = new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(file)));
  }

  DataOutputStream out() {
    return out;
  }

  /** {@return what was written, from its start} The stream must not be closed. */
  DataInputStream replay() throws IOException {
    out.flush();
    return new DataInputStream(new BufferedInputStream(Channels.newInputStream(file.position(0))));
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
