package org.armspan.scene;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when it is first asked for. Several threads may ask at once. */
public final class Lazy<T> {
  /** Let go once it has worked, since it may hold on to much more than the value does. */
  private @Nullable Supplier<T> maker;

  private volatile Optional<T> value = Optional.empty();

  public Lazy(Supplier<T> maker) {
    this.maker = maker;
  }

  public T get() {
    Optional<T> made = value;
    return made.isPresent() ? made.get() : make();
  }

  private synchronized T make() {
    Supplier<T> pending = maker;
    if (pending != null) {
      value = Optional.of(pending.get());
      maker = null;
    }
    return value.get();
  }
}
