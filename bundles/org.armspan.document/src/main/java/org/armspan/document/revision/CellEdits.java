package org.armspan.document.revision;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.armspan.document.edit.Kind;
import org.armspan.document.revision.ListPairing.Pair;
import org.armspan.ik.Amounts;
import org.armspan.io.InputException;
import org.armspan.io.json.Json;
import org.armspan.io.json.JsonValue;
import org.armspan.io.key.PoseType;
import org.armspan.kinematics.Pose;

/**
 * What was edited between two revisions. It walks the files' content and knows few of their keys,
 * so a new key needs nothing here.
 */
public final class CellEdits {
  private static final Set<String> POSES = Set.of("pose", "tcp");

  /** In metres or radians: less is the rounding of another way to write the pose. */
  private static final double SAME_POSE = 1e-8;

  /** More edits than this in one list of shapes are told as one. */
  private static final int MOST_SHAPE_EDITS = 3;

  /** Where in the newer cell a value lies. */
  private record Place(String kind, String name, String keys) {
    Place then(String key) {
      return new Place(kind, name, keys.isEmpty() ? key : keys + "." + key);
    }

    Place at(String element) {
      return new Place(kind, name, keys + "[" + element + "]");
    }

    CellEdit edit(String was, String now, String remark) {
      return new CellEdit(kind, name, keys, was, now, remark);
    }
  }

  private final List<CellEdit> edits = new ArrayList<>();

  /** Each former name and its new one, by the noun of their kind. */
  private final Map<String, Map<String, String>> renamed = new HashMap<>();

  private final Set<String> presentNames = new HashSet<>();

  public CellEdits(CellRevision older, CellRevision newer) {
    Json was = PlainForm.of(older);
    Json now = PlainForm.of(newer);
    Map<String, List<Pair>> lists = new LinkedHashMap<>();
    for (String key : keysOf(was, now)) {
      if (holdsObjects(was.each(key), now.each(key))) {
        lists.put(key, paired(was.each(key), now.each(key)));
        now.each(key).forEach(entry -> entry.nameIfAny().ifPresent(presentNames::add));
      }
    }
    lists.forEach((key, pairs) -> findRenamed(nounOf(key), was.each(key), now.each(key), pairs));
    for (String key : keysOf(was, now)) {
      List<Pair> pairs = lists.get(key);
      if (pairs == null) {
        compare(new Place("cell", "", key), key, was.find(key), now.find(key));
      } else {
        compareEntries(nounOf(key), was.each(key), now.each(key), pairs);
      }
    }
  }

  /** In the order of the newer file. */
  public List<CellEdit> all() {
    return List.copyOf(edits);
  }

  /** The name that a thing of the older cell, such as a "target", has in the newer one. */
  public String presentName(String kind, String former) {
    return renamed.getOrDefault(kind, Map.of()).getOrDefault(former, former);
  }

  private static Set<String> keysOf(Json was, Json now) {
    Set<String> keys = new LinkedHashSet<>(now.members().keySet());
    keys.addAll(was.members().keySet());
    return keys;
  }

  private static String nounOf(String list) {
    return Stream.of(Kind.values())
        .filter(kind -> kind.key().name().equals(list))
        .map(Kind::noun)
        .findFirst()
        .orElse(list);
  }

  private static boolean holdsObjects(List<Json> was, List<Json> now) {
    return Stream.of(was, now).anyMatch(list -> !list.isEmpty() && list.get(0).isObject());
  }

  private static boolean areNamed(List<Json> was, List<Json> now) {
    return Stream.of(was, now)
        .flatMap(List::stream)
        .allMatch(entry -> entry.nameIfAny().isPresent());
  }

  private static List<Pair> paired(List<Json> was, List<Json> now) {
    return areNamed(was, now) ? ListPairing.byName(was, now) : ListPairing.inOrder(was, now);
  }

  private void findRenamed(String kind, List<Json> was, List<Json> now, List<Pair> pairs) {
    for (Pair pair : pairs) {
      if (pair.was() != ListPairing.NONE && pair.now() != ListPairing.NONE) {
        String former = was.get(pair.was()).nameIfAny().orElse("");
        String present = now.get(pair.now()).nameIfAny().orElse("");
        if (!former.equals(present)) {
          renamed.computeIfAbsent(kind, any -> new HashMap<>()).put(former, present);
        }
      }
    }
  }

  private void compareEntries(String kind, List<Json> was, List<Json> now, List<Pair> pairs) {
    int latest = ListPairing.NONE;
    boolean reordered = false;
    for (Pair pair : pairs) {
      if (pair.now() == ListPairing.NONE) {
        Json gone = was.get(pair.was());
        edits.add(new Place(kind, titleOf(gone), "removed").edit(bodyOf(gone), "", ""));
      } else if (pair.was() == ListPairing.NONE) {
        Json come = now.get(pair.now());
        edits.add(new Place(kind, titleOf(come), "added").edit("", bodyOf(come), ""));
      } else {
        Json entry = now.get(pair.now());
        compareMembers(new Place(kind, titleOf(entry), ""), was.get(pair.was()), entry);
        reordered |= pair.was() < latest;
        latest = pair.was();
      }
    }
    if (reordered) {
      // The first robot and program are the defaults, and a seam follows its targets' order.
      edits.add(new Place(kind, "", "order").edit(namesOf(was), namesOf(now), ""));
    }
  }

  private static String titleOf(Json entry) {
    return Stream.of("name", "type", "between", "axis", "output")
        .flatMap(key -> entry.find(key).stream())
        .findFirst()
        .map(PlainForm::shown)
        .orElse("");
  }

  private static String bodyOf(Json entry) {
    return PlainForm.shown(entry.without("name"));
  }

  private static String namesOf(List<Json> entries) {
    return PlainForm.shown(Json.texts(entries.stream().map(CellEdits::titleOf).toList()));
  }

  private void compareMembers(Place place, Json was, Json now) {
    if (was.equals(now)) {
      return;
    }
    for (String key : keysOf(was, now)) {
      if (key.equals("pose")
          && !was.find(key).equals(now.find(key))
          && isInAnotherFrame(was, now)) {
        // Poses in two frames do not tell how far a thing has moved.
        edits.add(
            place
                .then(key)
                .edit(
                    PlainForm.shown(was.find(key).orElse(Json.OBJECT)),
                    PlainForm.shown(now.find(key).orElse(Json.OBJECT)),
                    "in another frame"));
      } else {
        compare(place.then(key), key, was.find(key), now.find(key));
      }
    }
  }

  private boolean isInAnotherFrame(Json was, Json now) {
    return !was.find("frame")
        .map(frame -> presentName("frame", frame.literal()))
        .equals(now.find("frame").map(Json::literal));
  }

  private void compare(Place place, String key, Optional<Json> older, Optional<Json> newer) {
    Json was = older.orElse(Json.OBJECT);
    Json now = newer.orElse(Json.OBJECT);
    if (older.equals(newer) || POSES.contains(key) && comparedAsPoses(place, was, now)) {
      return;
    }
    if (holdsObjects(was.elements(), now.elements())) {
      compareElements(place, key, was.elements(), now.elements());
    } else if (older.isPresent() && newer.isPresent() && was.isObject() && now.isObject()) {
      compareMembers(place, was, now);
    } else {
      compareValues(place, key, was, now);
    }
  }

  private void compareValues(Place place, String key, Json was, Json now) {
    if (!PlainForm.contentOf(was).isEmpty() && !PlainForm.contentOf(now).isEmpty()) {
      if (!PlainForm.contentOf(was).equals(PlainForm.contentOf(now))) {
        edits.add(place.edit(PlainForm.shown(was), PlainForm.shown(now), "the content differs"));
      }
    } else if (key.equals("name") || !followsRenaming(was, now)) {
      edits.add(place.edit(PlainForm.shown(was), PlainForm.shown(now), ""));
    }
  }

  /** A mention that only follows a thing to its new name is no edit of its own. */
  private boolean followsRenaming(Json was, Json now) {
    if (was.isList() && now.isList() && was.elements().size() == now.elements().size()) {
      for (int i = 0; i < was.elements().size(); i++) {
        Json one = was.elements().get(i);
        if (!one.equals(now.elements().get(i)) && !followsRenaming(one, now.elements().get(i))) {
          return false;
        }
      }
      return true;
    }
    return !was.isNumber()
        && !was.literal().isEmpty()
        && !presentNames.contains(was.literal())
        && renamed.values().stream().anyMatch(to -> now.literal().equals(to.get(was.literal())));
  }

  private void compareElements(Place place, String key, List<Json> was, List<Json> now) {
    int before = edits.size();
    for (Pair pair : ListPairing.inOrder(was, now)) {
      if (pair.now() == ListPairing.NONE) {
        String gone = PlainForm.shown(was.get(pair.was()));
        edits.add(place.at(Integer.toString(pair.was())).edit(gone, "", "removed"));
      } else if (pair.was() == ListPairing.NONE) {
        String come = PlainForm.shown(now.get(pair.now()));
        edits.add(place.at(Integer.toString(pair.now())).edit("", come, "added"));
      } else {
        Place element = place.at(Integer.toString(pair.now()));
        compare(element, "", Optional.of(was.get(pair.was())), Optional.of(now.get(pair.now())));
      }
    }
    List<CellEdit> own = edits.subList(before, edits.size());
    if (key.equals(Kind.SHAPE.key().name()) && own.size() > MOST_SHAPE_EDITS) {
      String count = own.size() + " differences";
      own.clear();
      edits.add(place.edit(was.size() + " shapes", now.size() + " shapes", count));
    }
  }

  /** False if they are no poses, as a plug-in's setting of that name may not be. */
  private boolean comparedAsPoses(Place place, Json was, Json now) {
    Pose from;
    Pose to;
    try {
      from = new PoseType().read(JsonValue.of(was));
      to = new PoseType().read(JsonValue.of(now));
    } catch (InputException noPose) {
      return false;
    }
    double way = from.position().distanceTo(to.position());
    double turn = from.rotation().angleTo(to.rotation());
    StringJoiner remark = new StringJoiner(" and ");
    if (way > SAME_POSE) {
      remark.add("moved " + Amounts.length(way));
    }
    if (turn > SAME_POSE) {
      remark.add("turned " + Amounts.angle(turn));
    }
    if (remark.length() > 0) {
      edits.add(place.edit(PlainForm.shown(was), PlainForm.shown(now), remark.toString()));
    }
    return true;
  }
}
