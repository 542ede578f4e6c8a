package wpcn.internal.parallel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class OrderedPipelineTest {
  @Property(tries = 30, seed = "1")
  void keepsOrderAndGivesEachThreadItsOwnState(
      @ForAll @IntRange(min = 1, max = 6) int threads, @ForAll @IntRange(max = 600) int count) {
    List<Integer> answers = new ArrayList<>();
    OrderedPipeline.run(
        threads,
        IntStream.range(0, count).iterator(),
        Thread::currentThread,
        (owner, item) -> {
          assertSame(owner, Thread.currentThread());
          return 2 * item;
        },
        answers::add);
    assertEquals(IntStream.range(0, count).mapToObj(i -> 2 * i).toList(), answers);
  }

  @Test
  @Timeout(60)
  void answersWhileTheSourceWaitsForThatAnswer() {
    Semaphore answered = new Semaphore(1);
    AtomicInteger next = new AtomicInteger();
    Iterator<Integer> source =
        Stream.generate(
                () -> {
                  answered.acquireUninterruptibly();
                  return next.getAndIncrement();
                })
            .limit(20)
            .iterator();
    OrderedPipeline.run(3, source, () -> "", (state, item) -> item, item -> answered.release());
    assertEquals(20, next.get());
  }

  @Test
  void readsFewLargeItemsAhead() {
    AtomicInteger read = new AtomicInteger();
    OrderedPipeline.run(
        2,
        Stream.generate(read::getAndIncrement).limit(500).iterator(),
        item -> 1,
        () -> "",
        (state, item) -> item,
        item -> assertTrue(read.get() <= item + 3));
    assertEquals(500, read.get());
  }

  @Test
  void aFailureComesAfterEveryEarlierAnswer() {
    List<Integer> answers = new ArrayList<>();
    assertThrows(
        ArithmeticException.class,
        () ->
            OrderedPipeline.run(
                3,
                Stream.iterate(3, i -> i - 1).iterator(),
                () -> 6,
                (six, i) -> six / i,
                answers::add));
    assertEquals(List.of(2, 3, 6), answers);
  }

  @Test
  void aFailureOfTheSourceReachesTheCaller() {
    List<Integer> answers = new ArrayList<>();
    Iterator<Integer> source = Stream.of(2, 1, 0).map(i -> 2 / i).iterator();
    assertThrows(
        ArithmeticException.class,
        () -> OrderedPipeline.run(2, source, () -> "", (state, i) -> i, answers::add));
    assertEquals(List.of(1, 2), answers);
  }
}
