package wpcn.internal.verify.claim;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import wpcn.Problem;
import wpcn.internal.io.InputException;
import wpcn.internal.io.text.Names;
import wpcn.internal.io.text.TextInput;
import wpcn.internal.proof.BoundClaim;
import wpcn.internal.proof.Checker;
import wpcn.internal.proof.ProofReader;
import wpcn.internal.proof.Refusal;

/**
 * Streams a file's proofs to the checker, in order. Damage, and a count that is not that of the
 * problems, are {@link InputException}s.
 */
public final class ProofSource implements AutoCloseable {
  private final String name;
  private final boolean piped;
  private final InputStream in;
  private @Nullable ProofReader reader;
  private long taken;

  private interface Use {
    void of(ProofReader proofs) throws IOException;
  }

  /** Opens a file, or {@code standardInput} for the name "-". */
  public ProofSource(Path file, InputStream standardInput) {
    piped = file.toString().equals("-");
    name = piped ? "standard input" : file.toString();
    try {
      in = piped ? standardInput : Files.newInputStream(file);
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  /**
   * What came of one proof.
   *
   * @param fault why it does not establish the claim, or null if it does
   * @param withoutCause the users whom it leaves out without showing that not all can be served
   */
  public record Checked(@Nullable String fault, List<Integer> withoutCause) {}

  public Checked check(Problem problem, BoundClaim claim) {
    List<Integer> withoutCause = new ArrayList<>();
    String fault = take(true, proofs -> withoutCause.addAll(Checker.check(problem, claim, proofs)));
    return new Checked(fault, withoutCause);
  }

  public void skip() {
    take(true, ProofReader::skip);
  }

  public void requireEnd() {
    take(false, proofs -> {});
  }

  private @Nullable String take(boolean expected, Use use) {
    String where = name + ", proof " + ++taken;
    try {
      if (reader == null) {
        reader = new ProofReader(TextInput.open(in));
      }
      if (reader.hasNext() != expected) {
        String fault = expected ? "is missing" : "has no problem to go with it";
        throw new InputException(where, fault + "; the file needs one proof for each problem");
      }
      use.of(reader);
      return null;
    } catch (Refusal refusal) {
      String reason = Names.printable(String.valueOf(refusal.getMessage()));
      if (refusal.damaged) {
        throw new InputException(where, reason);
      }
      return reason;
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  @Override
  public void close() {
    try {
      if (!piped) {
        in.close();
      }
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }
}
