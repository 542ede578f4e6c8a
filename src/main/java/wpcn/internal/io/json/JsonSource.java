package wpcn.internal.io.json;

import java.util.Iterator;
import java.util.function.Function;

/** A file's JSON documents, each turned into an entry of some kind. */
public class JsonSource<E> implements Iterator<E>, AutoCloseable {
  private final JsonDocuments documents;
  private final Function<JsonDocument, E> toEntry;

  protected JsonSource(JsonDocuments documents, Function<JsonDocument, E> toEntry) {
    this.documents = documents;
    this.toEntry = toEntry;
  }

  /** {@return whether the file's form is one that holds many entries} */
  public boolean isBatch() {
    return documents.isBatch();
  }

  @Override
  public boolean hasNext() {
    return documents.hasNext();
  }

  @Override
  public E next() {
    return toEntry.apply(documents.next());
  }

  @Override
  public void close() {
    documents.close();
  }
}
