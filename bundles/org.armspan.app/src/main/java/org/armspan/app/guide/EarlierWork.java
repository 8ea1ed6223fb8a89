package org.armspan.app.guide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.armspan.app.Checks;
import org.armspan.app.program.Programs;
import org.armspan.base.Workers;
import org.armspan.cell.Cell;
import org.armspan.cell.Program;
import org.armspan.cell.Target;
import org.armspan.check.CellCheck;
import org.armspan.check.TargetResult;
import org.armspan.document.draft.Draft;
import org.armspan.ik.Status;
import org.armspan.io.InputException;
import org.armspan.plugins.Extensions;
import org.armspan.simulation.Fault;

/** The targets and programs that a cell had before a guided start, which must not be spoilt. */
record EarlierWork(Draft before, Extensions extensions, Workers workers) {
  /** A sentence on the first that worked, and fails among the bodies that have been added. */
  Optional<String> spoiltIn(Draft after) throws InputException {
    Cell old = before.cell();
    Cell now = after.cell();
    if (now.obstacles().size() == old.obstacles().size()
        && now.robots().size() == old.robots().size()) {
      return Optional.empty();
    }
    CellCheck oldCheck = Checks.prepare(before.file(), old, extensions);
    CellCheck check = Checks.prepare(after.file(), now, extensions);
    List<Target> targets =
        now.targets().stream().filter(Set.copyOf(old.targets())::contains).toList();
    List<TargetResult> results =
        workers.map(targets, check::check, done -> workers.report(done, targets.size()));
    for (TargetResult result : results) {
      if (result.status() != Status.OK && oldCheck.check(result.target()).status() == Status.OK) {
        return Optional.of(
            "the target \"%s\": %s".formatted(result.target().name(), result.reason()));
      }
    }
    Set<String> routines =
        old.programs().stream().flatMap(Program::called).collect(Collectors.toSet());
    for (Program program : old.programs()) {
      Optional<String> fault =
          routines.contains(program.name()) ? Optional.empty() : faultOf(after, program.name());
      if (fault.isPresent() && faultOf(before, program.name()).isEmpty()) {
        return Optional.of("the program \"%s\": %s".formatted(program.name(), fault.get()));
      }
    }
    return Optional.empty();
  }

  private Optional<String> faultOf(Draft draft, String program) {
    try {
      return Programs.plan(
              draft.file(), draft.cell(), draft.cell().program(program), extensions, workers)
          .faults()
          .stream()
          .findFirst()
          .map(Fault::sentence);
    } catch (InputException unplanned) {
      return Optional.of(String.valueOf(unplanned.getMessage()));
    }
  }
}
