package wpcn.internal.io.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import wpcn.Method;

class ProofFileTest {
  private static ProofFile.Draft draft(ProofFile proofs, String text, Answer answer) {
    return proofs.draft(
        out -> {
          out.write(text);
          return answer;
        });
  }

  @Test
  void longDraftsComeBackWholeAndHalfWrittenOnesNotAtAll(@TempDir Path folder) throws IOException {
    String large =
        IntStream.range(0, 200_000).mapToObj(String::valueOf).collect(Collectors.joining());
    Answer solved = new Answer.Solved(null, "", null, Map.of(), Method.FAST, false, null);
    Path file = folder.resolve("proofs.jsonl");
    ProofFile.write(
        file,
        proofs -> {
          ProofFile.Draft last = draft(proofs, large, solved);
          proofs.append(draft(proofs, "small", solved));
          proofs.append(draft(proofs, large, new Answer.Failed(null, "", "", null)));
          proofs.append(last);
        });
    String empty = "{\"format\":\"wpcn-proof\",\"version\":1,\"steps\":[]}";
    assertEquals(List.of("small", empty, large), Files.readAllLines(file));
  }
}
