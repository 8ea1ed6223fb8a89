package org.armspan.ui.robots;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.armspan.base.NumberText;
import org.armspan.catalogue.ArmKind;
import org.armspan.catalogue.Mounting;
import org.armspan.catalogue.find.ArmFilter;
import org.armspan.io.InputException;
import org.armspan.kinematics.Range;
import org.armspan.ui.forms.Field;
import org.armspan.ui.forms.Sentences;
import org.armspan.ui.session.Figures;

/** The fields that set an {@link ArmFilter}, wherever arms are filtered. */
public final class FilterFields {
  private static final String ANY = "Any";

  private ArmFilter filter = ArmFilter.ALL;

  public ArmFilter filter() {
    return filter;
  }

  public void setWords(String words) {
    filter = filter.withWords(words);
  }

  /** The maker and the kind. */
  public List<Field> sorts() {
    return List.of(
        anyOr(
                "Maker",
                filter.makers().stream().findFirst(),
                ArmFilter.allMakers(),
                maker -> maker,
                maker -> filter = filter.withMakers(maker.stream().toList()))
            .explained("Lists only the arms of one maker."),
        anyOr(
                "Kind",
                filter.kinds().stream().findFirst(),
                List.of(ArmKind.values()),
                FilterFields::titleOf,
                kind -> filter = filter.withKinds(kind.stream().toList()))
            .explained("Lists only the arms of one kind."));
  }

  /** The payload and the reach. */
  public List<Field> sizes() {
    return List.of(
        bounds("Payload (kg)", filter.payload(), 1, typed -> filter = filter.withPayload(typed)),
        bounds(
            "Reach (mm)",
            filter.reach(),
            Figures.UNITS.toMetres(1),
            typed -> filter = filter.withReach(typed)));
  }

  Field mounting() {
    return anyOr(
            "Can be mounted on",
            filter.mounting(),
            List.of(Mounting.values()),
            way -> Sentences.title(way.name()),
            way -> filter = filter.withMounting(way))
        .explained("Lists only the arms whose maker permits this mounting.");
  }

  static String titleOf(ArmKind kind) {
    return kind == ArmKind.SCARA ? kind.name() : Sentences.title(kind.name());
  }

  private static <T> Field.Unexplained anyOr(
      String label,
      Optional<T> value,
      List<T> options,
      Function<T, String> title,
      Field.Setter<Optional<T>> setter) {
    return Field.choice(
        label,
        Optional.of(value),
        Stream.concat(Stream.of(Optional.<T>empty()), options.stream().map(Optional::of)).toList(),
        option -> option.map(title).orElse(ANY),
        setter);
  }

  /** Two boxes, of which an empty one sets no bound. */
  private static Field bounds(String label, Range range, double unit, Field.Setter<Range> setter) {
    List<String> shown =
        Stream.of(range.lower(), range.upper())
            .map(end -> Double.isFinite(end) ? NumberText.brief(end / unit, 3) : "")
            .toList();
    return Field.texts(
            label,
            shown,
            typed -> {
              double least =
                  typed.get(0).isBlank() ? Double.NEGATIVE_INFINITY : Figures.parse(typed.get(0));
              double most =
                  typed.get(1).isBlank() ? Double.POSITIVE_INFINITY : Figures.parse(typed.get(1));
              if (least > most) {
                throw new InputException("the lower bound is above the upper one");
              }
              setter.set(new Range(least * unit, most * unit));
            })
        .explained(
            "Lists only the arms whose figure lies between these two. An empty box sets no bound.")
        .hinted("at least, at most");
  }
}
