package org.armspan.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** A program's faults are fixed, and its signals forced, from the command line. */
class ProgramTrialsTest extends ProductUser {
  /** The move through the wall is written in a branch of a routine. */
  private static final String WALLED =
      """
      {"format": 2,
       "robots": [{"name": "r1", "model": "abb-irb2400", "home": [-35, 0, 0, 0, 60, 0],
         "tool": {"tcp": {"xyz": [0, 0, 200]}, "shapes": [{"box": [20, 20, 170], "pose": {"xyz": [0, 0, 85]}}]}}],
       "obstacles": [{"name": "wall", "box": [400, 20, 850], "pose": {"xyz": [1000, 0, 425]}}],
       "targets": [
         {"name": "pick", "pose": {"xyz": [1000, -500, 800], "rpy": [180, 0, 180]}},
         {"name": "drop", "pose": {"xyz": [1000, 500, 800], "rpy": [180, 0, 180]}}],
       "programs": [
         {"name": "main", "moves": [{"type": "input", "name": "ready", "number": 1, "on": true},
           {"type": "joint", "target": "pick"}, {"type": "call", "program": "cross"}]},
         {"name": "cross", "moves": [{"type": "if", "number": 2, "on": true,
           "else": [{"type": "linear", "target": "drop"}]}]}]}
      """;

  @Test
  void aFixIsListedAndSaved() throws Exception {
    write("a.cell.json", WALLED);

    Run listed = armspan("fix-program a.cell.json").expect(1).saying("can be fixed");
    assertEquals("cross:1.else.1", listed.column("move").get(0));
    assertEquals(WALLED, Files.readString(folder.resolve("a.cell.json")));

    armspan("fix-program a.cell.json --apply 1").expect(0);
    // The branch is played on the arm that has been mended.
    armspan("simulate a.cell.json --signal ready=OFF --signal", "input 2=off")
        .expect(1)
        .saying("1 fault")
        .saying("which is forced off");
  }
}
