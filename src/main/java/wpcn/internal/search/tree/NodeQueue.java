package wpcn.internal.search.tree;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.PriorityQueue;
import wpcn.internal.search.proof.Prover;
import wpcn.internal.search.state.Node;

/** The open nodes, highest bound first. Nodes are recycled, so a re-solve allocates none. */
final class NodeQueue {
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingDouble(node -> -node.bound));
  private final ArrayDeque<Node> spare = new ArrayDeque<>();

  Node obtain() {
    return spare.isEmpty() ? new Node() : spare.pop();
  }

  void recycle(Node node) {
    spare.push(node);
  }

  void add(Node node) {
    open.add(node);
  }

  Node remove() {
    return open.remove();
  }

  int size() {
    return open.size();
  }

  double highestBound() {
    return open.isEmpty() ? Double.NEGATIVE_INFINITY : open.element().bound;
  }

  /** Gives each open node its leaf in the proof. */
  void closeAll(Prover prover) {
    while (!open.isEmpty()) {
      prover.close(open.element().id, open.element().reason);
      recycle(open.remove());
    }
  }

  void clear() {
    while (!open.isEmpty()) {
      recycle(open.remove());
    }
  }
}
