package wpcn.internal.io.arrays;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static wpcn.internal.io.arrays.ArrayFixtures.FOLDER;
import static wpcn.internal.io.arrays.ArrayFixtures.entries;
import static wpcn.internal.io.arrays.ArrayFixtures.read;
import static wpcn.internal.io.arrays.ArrayFixtures.refusal;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import wpcn.internal.io.InputException;
import wpcn.internal.io.arrays.Variable.Cells;
import wpcn.internal.io.arrays.Variable.Numbers;
import wpcn.internal.io.arrays.tree.Stored;

class FieldPathTest {
  static List<String> containers() {
    return List.of(
        "v7-containers.mat",
        "v73-containers.mat",
        "headless-containers.mat",
        "octave-v7.mat",
        "octave.h5");
  }

  @ParameterizedTest
  @MethodSource("containers")
  void cellsAndStructsKeepTheirOwnShape(String file) {
    assertTrue(ArrayFile.of(FOLDER.resolve(file)).isMatlab());
    assertEquals(List.of(4, 2, 5), read(file, "G").shape());
    assertUsers(List.of(1, 1, 5), read(file, "pages"));
    assertUsers(List.of(1, 5), read(file, "users.G"));
    assertUsers(List.of(5, 1), read(file, "log.link.csi"));
  }

  @ParameterizedTest
  @MethodSource("containers")
  void aWrongPathSaysWhatIsThere(String file) {
    Map.of(
            "log.link",
                "log.link: cell 1: is a struct or group, or holds records; add a point and one of its fields",
            "log.link.G", "cell 1: there is no field \"G\"; there are \"csi\"",
            "users", "one of its fields: \"G\"",
            "pages.csi", "cell 1: only a struct or a group can have the field \"csi\"",
            "G.value", "only a struct or a group can have the field \"value\"",
            "none.G", "has no variable \"none.G\"")
        .forEach(
            (path, words) -> {
              String reason = refusal(FOLDER.resolve(file), path);
              assertTrue(reason.contains(words), reason);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"octave-v7.mat", "octave.h5"})
  void moreThanTenCellsStayInOrder(String file) {
    Cells grid = (Cells) read(file, "grid");
    assertEquals(List.of(3, 4), grid.shape());
    for (int cell = 0; cell < 12; cell++) {
      assertEquals(List.of(cell + 1.0, 0.0), entries(grid.cells().get(cell)));
    }
  }

  @Test
  void textIsNotTakenForNumbers() {
    assertTrue(refusal(FOLDER.resolve("octave.h5"), "note").contains("type \"string\""));
    assertTrue(refusal(FOLDER.resolve("headless-containers.mat"), "note").contains("\"char\""));
  }

  @Test
  void takesAFieldFromEachPacketOfALog() {
    Cells packets = (Cells) read("pitfalls/cell-of-structs.mat", "log.csi");
    assertEquals(List.of(3, 1), packets.shape());
    assertEquals(
        List.of(-0.0020406652380050225, 0.00968119587904586),
        entries(packets.cells().get(0)).subList(0, 2));
  }

  @Test
  void theLongestNameThatFitsIsTheStep() {
    Stored inner = new Stored.Struct(List.of("G"), name -> scalar(2));
    Stored root =
        new Stored.Struct(
            List.of("snr0", "snr0.5"), name -> name.equals("snr0") ? scalar(1) : inner);
    assertEquals(List.of(1.0, 0.0), entries(FieldPath.follow(root, "snr0")));
    assertEquals(List.of(2.0, 0.0), entries(FieldPath.follow(root, "snr0.5.G")));
    assertEquals(List.of(2.0, 0.0), entries(FieldPath.follow(root, "snr0.5/G")));
  }

  @Test
  void cellsInCellsAreRefused() {
    Stored inner = new Stored.CellArray(List.of(1, 1), i -> scalar(1));
    Stored outer = new Stored.CellArray(List.of(1, 2), i -> i == 0 ? scalar(1) : inner);
    String reason = assertThrows(InputException.class, () -> FieldPath.follow(outer, "")).reason();
    assertTrue(reason.startsWith("cell 2: is a cell array"), reason);
  }

  private static Stored scalar(double value) {
    return new Stored.Dense(List.of(), true, i -> value, i -> 0);
  }

  private static void assertUsers(List<Integer> shape, Variable variable) {
    assertEquals(shape, variable.shape());
    for (int k = 0; k < 5; k++) {
      Numbers user = ((Cells) variable).cells().get(k);
      assertEquals(List.of(4, 2), user.shape());
      for (int i = 0; i < 4; i++) {
        for (int j = 0; j < 2; j++) {
          double n = 100 * k + 10 * i + j;
          assertEquals(n * 0x1p-20, user.re().applyAsDouble(user.position(i, j)));
          assertEquals(-(n + 1) * 0x1p-20, user.im().applyAsDouble(user.position(i, j)));
        }
      }
    }
  }
}
