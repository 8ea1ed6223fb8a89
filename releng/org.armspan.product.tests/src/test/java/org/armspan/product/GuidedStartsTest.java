package org.armspan.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The commands that make a working program. */
class GuidedStartsTest extends ProductUser {
  @Test
  void aNewCellGetsProgramsAndAJobThatFailsLeavesItAlone() throws Exception {
    armspan("start-welding a.cell.json --new --model abb-irb2400").expect(0).saying("no faults");
    armspan("start-pick-and-place a.cell.json").expect(0).saying("Added the tool \"gripper\"");
    String before = Files.readString(folder.resolve("a.cell.json"));

    armspan("start-palletising a.cell.json --mass 90 --layers 1 --pallet-size 800,600,144")
        .expect(1)
        .saying("over the payload");
    armspan("start-tending a.cell.json --part blok").expect(2).saying("block");

    assertEquals(before, Files.readString(folder.resolve("a.cell.json")));
  }
}
