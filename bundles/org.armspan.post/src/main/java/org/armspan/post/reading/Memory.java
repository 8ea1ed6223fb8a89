package org.armspan.post.reading;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the variables that names stand for, and reads and writes them. */
final class Memory {
  /** A variable or a part of one, whatever it is called. */
  private record Spot(Variable variable, List<String> path) {}

  /** The most declarations that may each wait for the value of the next. */
  private static final int DEEPEST = 32;

  private final ProgramFolder library;
  private final Dialect dialect;
  private final BiFunction<Source, Expression, Value> declarations;
  private final Map<Source, Map<String, Variable>> meanings = new HashMap<>();
  private final Map<String, Variable> undeclared = new HashMap<>();
  private final Map<Variable, Map<Spot, Value>> restless = new HashMap<>();
  private final Set<Spot> used = new HashSet<>();
  private final Set<Spot> partlyUsed = new HashSet<>();
  private final Set<Variable> assigned = new HashSet<>();
  private Consumer<Location> witness = written -> {};
  private Predicate<Variable> ignored = variable -> false;
  private Predicate<Location> counters = location -> false;

  /** What the present run has set each counter to. */
  private final Map<Location, Variable> settings = new HashMap<>();

  private int depth;
  private VariableValues state = new VariableValues();

  /**
   * An empty one.
   *
   * @param declarations works out the value in a module's declaration
   */
  Memory(
      ProgramFolder library, Dialect dialect, BiFunction<Source, Expression, Value> declarations) {
    this.library = library;
    this.dialect = dialect;
    this.declarations = declarations;
  }

  VariableValues state() {
    return state;
  }

  void resume(VariableValues other) {
    state = other;
  }

  /** What a module means by a name that is not a routine's own. */
  Variable variable(Source from, String name) {
    Map<String, Variable> known = meanings.computeIfAbsent(from, any -> new HashMap<>());
    String key = Source.key(name);
    Variable variable = known.get(key);
    if (variable == null) {
      variable = dialect.builtIn(name).orElseGet(() -> declared(from, name));
      known.put(key, variable);
    }
    return variable;
  }

  private Variable declared(Source from, String name) {
    List<ProgramFolder.Found<Variable>> found = library.find(from, name, Source::variable);
    for (ProgramFolder.Found<Variable> each : found) {
      if (!each.item().isWorkedOut()) {
        each.item()
            .startWith(
                new Value.Unknown(
                    name + ", which is declared by itself, or through too many other data"));
        if (++depth <= DEEPEST) {
          each.item().startWith(declarations.apply(each.home(), each.item().declared()));
        }
        depth--;
      }
    }
    if (found.size() == 1
        || found.stream().map(each -> each.item().initial()).distinct().count() == 1) {
      return found.get(0).item();
    }
    Value value =
        found.isEmpty()
            ? library
                .unreadableWith(name)
                .<Value>map(Value.Unknown::new)
                .orElse(new Value.Missing(name))
            : new Value.Unknown(
                found.stream()
                    .map(each -> each.home().whereIs(each.item()))
                    .collect(
                        Collectors.joining(
                            " and ", name + ", which has different values in ", "")));
    String type = found.isEmpty() ? "" : found.get(0).item().type();
    return undeclared.computeIfAbsent(
        Source.key(name),
        any -> new Variable(name, type, Variable.Kind.PLAIN, new Expression.Literal(value)));
  }

  /** A value under the name of the place that it is read from. */
  Value read(Location location) {
    if (counters.test(location)) {
      return state.get(settingOf(location));
    }
    if (ignored.test(location.variable())) {
      return new Value.Unknown(location.name() + ", whose changes are not followed");
    }
    Value value = state.get(location.variable());
    for (Map.Entry<Spot, Value> part :
        restless.getOrDefault(location.variable(), Map.of()).entrySet()) {
      value = VariableValues.replaced(value, part.getKey().path(), part.getValue());
    }
    for (String key : location.path()) {
      value = value.part(key);
    }
    if (value instanceof Value.Choice choice) {
      return Values.anyOf(
          choice.options().stream().map(each -> presented(location, each)).toList());
    }
    return presented(location, value);
  }

  private Value presented(Location location, Value value) {
    Variable.Kind kind = location.variable().kind();
    boolean whole = location.path().isEmpty();
    boolean passedOn = whole && (kind == Variable.Kind.PARAMETER || kind == Variable.Kind.SYSTEM);
    if (!whole
        && (value.equals(Value.UNSET)
            || value.equals(new Value.Missing(location.variable().name())))) {
      return new Value.Missing(location.name());
    }
    Struct.Title title = Struct.Title.of(value);
    // An array of constants may list other constants, which keep their names.
    if (!(value instanceof Struct)
        || passedOn
        || kind == Variable.Kind.CONSTANT && title.source().isPresent()) {
      return dialect.typed(location.type(), value);
    }
    Optional<Location> source =
        title.source().or(() -> Optional.of(location).filter(own -> !own.variable().isLocal()));
    return Struct.titled(value, new Struct.Title(location.name(), source));
  }

  /** Takes some data as not known until a run has {@link #settle settled} them. */
  void distrustAtStart(Predicate<Location> data) {
    counters = data;
  }

  void settle(Location counter, Value value) {
    if (!restless.containsKey(counter.variable())) {
      state.set(settingOf(counter), value);
    }
  }

  private Variable settingOf(Location counter) {
    return settings.computeIfAbsent(
        counter, any -> Variable.ofSystem(counter.name(), "", new Value.Unknown(counter.name())));
  }

  void write(Location location, Value value) {
    settings.forEach(
        (counter, setting) -> {
          if (location.holds(counter)) {
            state.changed().remove(setting);
          }
        });
    assigned.add(location.variable());
    witness.accept(location);
    if (!ignored.test(location.variable())) {
      state.set(location, value);
    }
  }

  /** Takes some variables as unknown throughout. */
  void ignore(Predicate<Variable> variables) {
    ignored = variables;
  }

  /** Whether any statement so far has written a variable. */
  boolean isAssigned(Variable variable) {
    return assigned.contains(variable);
  }

  /** What some work writes. */
  Set<Location> assignedBy(Runnable work) {
    Set<Location> written = new LinkedHashSet<>();
    witness = written::add;
    work.run();
    witness = location -> {};
    return written;
  }

  /** From now on a datum may change at any time. */
  void neverTrust(Location location, String cause) {
    restless
        .computeIfAbsent(location.variable(), any -> new LinkedHashMap<>())
        .put(
            new Spot(location.variable(), location.path()),
            new Value.Unknown(location.name() + ", which " + cause));
  }

  void markUsed(Location location) {
    if (used.add(new Spot(location.variable(), location.path())) && !location.path().isEmpty()) {
      partlyUsed.addAll(spotsAround(location));
    }
  }

  boolean isUsed(Location location) {
    return partlyUsed.contains(new Spot(location.variable(), location.path()))
        || spotsAround(location).stream().anyMatch(used::contains);
  }

  /** A location, and all that it is a part of. */
  private static List<Spot> spotsAround(Location location) {
    return IntStream.rangeClosed(0, location.path().size())
        .mapToObj(length -> new Spot(location.variable(), location.path().subList(0, length)))
        .toList();
  }
}
