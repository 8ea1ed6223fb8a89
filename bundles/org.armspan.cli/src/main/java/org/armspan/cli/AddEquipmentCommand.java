package org.armspan.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.armspan.catalogue.equipment.EquipmentType;
import org.armspan.cell.Placement;
import org.armspan.document.draft.CellWriter;
import org.armspan.document.draft.Draft;
import org.armspan.document.edit.Edit;
import org.armspan.document.edit.Item;
import org.armspan.document.edit.Kind;
import org.armspan.document.edit.Placing;
import org.armspan.document.equipment.Addition;
import org.armspan.document.equipment.FloorSpace;
import org.armspan.document.equipment.Offer;
import org.armspan.document.equipment.Summary;
import org.armspan.io.InputException;
import org.armspan.io.Units;
import org.armspan.io.key.Entry;
import org.armspan.kinematics.Pose;
import org.armspan.kinematics.Rotation;
import org.armspan.kinematics.Vector3;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Adds a piece of equipment to a cell file. A tool is mounted on its robot.")
final class AddEquipmentCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "CELL", description = CheckCommand.CELL)
  Path file = Path.of("");

  @Parameters(
      index = "1",
      paramLabel = "TYPE",
      description = "A name that \"armspan equipment\" lists.")
  String type = "";

  @Parameters(index = "2..*", paramLabel = "NAME=VALUE", description = EquipmentArguments.VALUES)
  List<String> pairs = new ArrayList<>();

  @Option(names = "--name", paramLabel = "NAME", description = "Its name in the cell.")
  Optional<String> name = Optional.empty();

  @Option(
      names = "--robot",
      paramLabel = "NAME",
      description =
          "The robot that mounts the tool (by default the first), or that is stood on the pedestal or rail.")
  Optional<String> robot = Optional.empty();

  @Option(names = "--frame", paramLabel = "NAME", description = "The frame that it stands in.")
  Optional<String> frame = Optional.empty();

  @Option(
      names = "--at",
      paramLabel = "X,Y,Z",
      description =
          "Where it stands. The default is the origin of its frame, the place of its robot, or a free place.")
  Optional<String> at = Optional.empty();

  @Option(names = "--turn", paramLabel = "DEGREES", description = "How far it is turned about z.")
  Optional<String> turn = Optional.empty();

  @Mixin LibraryOptions libraries = new LibraryOptions();

  private final Terminal terminal;
  private final List<String> summary = new ArrayList<>();

  AddEquipmentCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InputException {
    Offer offer = libraries.existing().offer(type);
    Entry values = EquipmentArguments.values(pairs);
    offer.requireTaking(values);
    CellWriter.update(file, draft -> revised(draft, offer, values));
    summary.forEach(terminal::say);
    return ArmspanCommand.HOLDS;
  }

  private Entry revised(Draft draft, Offer offer, Entry values) throws InputException {
    FileOptions.requireFrame(file, draft.cell(), frame);
    boolean held = offer.use() == EquipmentType.Use.TOOL;
    Optional<Item> owner =
        held || robot.isPresent()
            ? Item.named(
                draft.root(), Kind.ROBOT, FileOptions.robotOf(file, draft.cell(), robot).name())
            : Optional.empty();
    Addition addition =
        new Addition(offer, values, name, owner, placement(draft, offer, values, owner));
    Edit.Result result =
        EquipmentArguments.inFile(file, () -> addition.withFiles(terminal::note).applyTo(draft));
    Draft next = draft.with(result.cell());
    Entry cell = next.root();
    Item head = result.selection().orElseThrow().get(0);
    summary.add(
        "Added \"%s\"%s."
            .formatted(
                head.name(cell),
                owner
                    .map(item -> (held ? ", mounted on " : " under ") + item.name(cell))
                    .orElse("")));
    summary.addAll(Summary.of(next, head));
    return cell;
  }

  private Optional<Placement> placement(
      Draft draft, Offer offer, Entry values, Optional<Item> owner) throws InputException {
    if (owner.isPresent() && frame.isEmpty() && at.isEmpty() && turn.isEmpty()) {
      return Optional.empty();
    }
    Vector3 spot = Vector3.ZERO;
    if (at.isPresent()) {
      double[] xyz = Numbers.parse("--at", at.get(), 3);
      spot = new Vector3(xyz[0], xyz[1], xyz[2]).times(Units.MILLIMETRES_DEGREES.toMetres(1));
    } else if (frame.isEmpty() && owner.isEmpty() && turn.isEmpty()) {
      return Optional.of(Placement.inCell(FloorSpace.placeFor(draft.cell(), offer, values)));
    } else if (frame.isEmpty()) {
      spot =
          owner.isPresent()
              ? Placing.inCell(draft, owner.get()).position()
              : FloorSpace.spotFor(draft.cell(), Addition.bodiesOf(offer, values));
    }
    double angle = Math.toRadians(Numbers.parse("--turn", turn.orElse("0")));
    return Optional.of(new Placement(frame, new Pose(spot, Rotation.about(Vector3.Z, angle))));
  }
}
