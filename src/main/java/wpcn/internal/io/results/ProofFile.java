package wpcn.internal.io.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import wpcn.internal.io.AtomicFile;
import wpcn.internal.io.InputException;

/**
 * A file with one proof on each line, written whole or not at all. Any thread may {@link #draft} a
 * proof, and one thread then {@linkplain #append appends} the drafts in the order of the problems.
 */
public final class ProofFile {
  /** A longer draft waits in a temporary file. */
  private static final int HELD_BYTES = 1 << 18;

  /** The line of a problem with no result. It proves nothing. */
  private static final String EMPTY = "{\"format\":\"wpcn-proof\",\"version\":1,\"steps\":[]}";

  private final @Nullable Path file;
  private final OutputStream out;

  /** One solve, which writes its proof unless the writer is null. */
  @FunctionalInterface
  public interface Proving {
    Answer solve(@Nullable Writer proof) throws IOException;
  }

  /** An answer and its proof, which waits for its turn. */
  public static final class Draft {
    private final Answer answer;
    private final @Nullable Held proof;

    private Draft(Answer answer, @Nullable Held proof) {
      this.answer = answer;
      this.proof = proof;
    }
  }

  private ProofFile(@Nullable Path file, OutputStream out) {
    this.file = file;
    this.out = out;
  }

  /** Opens the file, and then runs {@code producer}. With no file, no proof is asked for. */
  public static void write(@Nullable Path file, Consumer<ProofFile> producer) {
    if (file == null) {
      producer.accept(new ProofFile(null, OutputStream.nullOutputStream()));
    } else {
      AtomicFile.write(file, out -> producer.accept(new ProofFile(file, out)));
    }
  }

  public Draft draft(Proving proving) {
    try {
      if (file == null) {
        return new Draft(proving.solve(null), null);
      }
      Held proof = new Held();
      Writer text = new OutputStreamWriter(proof, UTF_8);
      Answer answer = proving.solve(text);
      text.flush();
      return new Draft(answer, proof);
    } catch (IOException e) {
      throw InputException.writing("the temporary file for " + file, e);
    }
  }

  /** {@return the draft's answer, once its line is written} */
  public Answer append(Draft draft) {
    if (draft.proof != null) {
      try (Held proof = draft.proof) {
        if (draft.answer instanceof Answer.Solved) {
          proof.copyTo(out);
        } else {
          out.write(EMPTY.getBytes(UTF_8));
        }
        out.write('\n');
      } catch (IOException e) {
        throw InputException.writing(String.valueOf(file), e);
      }
    }
    return draft.answer;
  }

  /** Bytes of which only the last few are in memory. */
  private static final class Held extends OutputStream {
    private final ByteArrayOutputStream tail = new ByteArrayOutputStream();
    private @Nullable Spool spool;

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
      tail.write(bytes, start, length);
      if (tail.size() >= HELD_BYTES) {
        if (spool == null) {
          spool = new Spool();
        }
        tail.writeTo(spool.out());
        tail.reset();
      }
    }

    void copyTo(OutputStream out) throws IOException {
      if (spool != null) {
        spool.replay().transferTo(out);
      }
      tail.writeTo(out);
    }

    @Override
    public void close() throws IOException {
      if (spool != null) {
        spool.close();
      }
    }
  }
}
