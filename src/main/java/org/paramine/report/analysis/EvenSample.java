package org.paramine.report.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** All items of a stream up to a limit, and past it every second, every fourth, and so on. */
public final class EvenSample<T> implements Consumer<T> {
  private final int limit;
  private List<T> items = new ArrayList<>();
  private long seen;
  private long stride = 1;

  public EvenSample(int limit) {
    this.limit = limit;
  }

  @Override
  public void accept(T item) {
    if (seen++ % stride == 0) {
      items.add(item);
    }
    if (items.size() > limit) {
      List<T> thinned = new ArrayList<>();
      for (int i = 0; i < items.size(); i += 2) {
        thinned.add(items.get(i));
      }
      items = thinned;
      stride *= 2;
    }
  }

  public List<T> items() {
    return List.copyOf(items);
  }
}
