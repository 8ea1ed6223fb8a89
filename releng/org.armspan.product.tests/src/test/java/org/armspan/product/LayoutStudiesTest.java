package org.armspan.product;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutStudiesTest extends ProductUser {
  private static final String CELL =
      """
      {"format": 1,
       "robots": [{"name": "r", "model": "denso-hsr065", "pose": {"xyz": [%s], "rpy": [%s]}}],
       "targets": [{"name": "=near", "pose": {"xyz": [400, 0, 100], "rpy": [180, 0, 0]}},
                   {"name": "far", "pose": {"xyz": [669.5, 0, 100], "rpy": [180, 0, 0]}}]}
      """;

  private static String cellAt(NamedCsvRecord row) {
    UnaryOperator<String> cells =
        headers ->
            Stream.of(headers.split(",")).map(row::getField).collect(Collectors.joining(","));
    return CELL.formatted(cells.apply("x,y,z"), cells.apply("roll,pitch,yaw"));
  }

  @BeforeEach
  void writeACell() throws Exception {
    write("a.cell.json", CELL.formatted("0, 0, 0", "0, 0, 0"));
  }

  @Test
  void aMapIsTheSameAsATableAndAsACloudOnAnyThreads() throws Exception {
    String reach = "reach a.cell.json --voxel 100 --orientations 2 --out ";
    Run run = armspan(reach + "map.csv --threads 1").expect(0);
    armspan(reach + "map.ply --threads 8").expect(0);

    List<String> table = Files.readAllLines(folder.resolve("map.csv"));
    List<String> cloud = Files.readAllLines(folder.resolve("map.ply"));
    List<String> points = cloud.subList(cloud.indexOf("end_header") + 1, cloud.size());
    assertEquals("x,y,z,score", table.get(0));
    assertTrue(table.containsAll(List.of("400,0,100,1", "-400,0,100,0")));
    assertTrue(cloud.contains("element vertex " + run.column("reached").get(0)));
    assertEquals(
        table.stream().skip(1).filter(row -> !row.endsWith(",0")).toList(),
        points.stream()
            .map(row -> row.replaceAll("( \\d+){3}( \\S+)$", "$2").replace(' ', ','))
            .toList());
  }

  @Test
  void theEnvelopeIsAPictureWithItsFigures() throws Exception {
    Run run = armspan("reach a.cell.json --envelope tcp --out envelope.png").expect(0);

    assertArrayEquals(
        new double[] {650, -100, 220}, Run.numbers(run.rows().get(0), "reach,lowest,highest"));
    assertEquals('P', Files.readAllBytes(folder.resolve("envelope.png"))[1]);
  }

  @Test
  void checkAgreesWithTheBestPlace() throws Exception {
    Run run = armspan("place a.cell.json --area 0,-500,500,500 --floor floor.csv").expect(0);

    NamedCsvRecord best = run.rows().get(0);
    assertArrayEquals(new double[] {1, 2, 2}, Run.numbers(best, "rank,reached,total"));
    write("b.cell.json", cellAt(best));
    armspan("check b.cell.json").expect(0);
    assertTrue(Files.readString(folder.resolve("floor.csv")).contains(",2,2,false\n"));
  }

  @Test
  void theSavedCellHasThePedestalThatTheBestPlaceNeeds() throws Exception {
    write(
        "high.cell.json",
        """
        {"format": 1, "robots": [{"name": "r", "model": "ur5e"}],
         "obstacles": [{"name": "floor", "box": [6000, 6000, 20], "pose": {"xyz": [0, 0, -10]}}],
         "allowed_contacts": [{"between": ["base_link", "floor"]}],
         "targets": [{"name": "high", "pose": {"xyz": [1500, 0, 1200], "rpy": [180, 0, 0]}}]}
        """);
    String place = "place high.cell.json --height 900 --candidates 1 --save b.cell.json";

    Run run = armspan(place).expect(0);

    assertEquals(List.of("a new pedestal 900 mm high on floor"), run.column("stands_on"));
    assertTrue(Files.readString(folder.resolve("b.cell.json")).contains("\"pedestal\""));
    armspan("check b.cell.json").expect(0);
  }

  @Test
  void onAWallTheYawIsTheWayThatItFaces() throws Exception {
    Run run = armspan("choose a.cell.json abb-irb120 --mounting wall --area 500,400,600,450");

    NamedCsvRecord best = run.expect(0).rows().get(0);
    assertArrayEquals(new double[] {0, 90}, Run.numbers(best, "roll,pitch"));
    write("b.cell.json", cellAt(best).replace("denso-hsr065", "abb-irb120"));
    armspan("check b.cell.json").expect(0);
  }

  @Test
  void fixListsWhatMakesAFailedTargetOk() throws Exception {
    Run run = armspan("fix a.cell.json").expect(1).saying("1 of 1 failed targets can be fixed");

    assertTrue(
        run.column("fix").stream()
            .anyMatch(
                fix -> fix.startsWith("Move the base 25 mm along +x: all 2 targets ok, and j")));
    assertEquals(Set.of("far"), Set.copyOf(run.column("name")));
  }

  @Test
  void chooseRanksWhatCarriesTheLoad() throws Exception {
    Run run = armspan("choose a.cell.json abb-irb120 yaskawa-gp8 --payload 5").expect(0);

    assertEquals(List.of("yaskawa-gp8", "abb-irb120"), run.column("model"));
    assertEquals(List.of("2", ""), run.column("reached"));
  }

  @Test
  void chooseTakesTheFiltersAndGivesEachArmARow() throws Exception {
    Run run = armspan("choose a.cell.json --maker abb --rated ,5 --payload 3.5").expect(0);

    assertEquals("2", run.column("reached").get(0));
    assertEquals(
        Set.copyOf(armspan("robots --maker abb --payload ,5").expect(0).column("name")),
        Set.copyOf(run.column("model")));
    assertTrue(run.column("remark").stream().anyMatch(why -> why.startsWith("overload: ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "reach a.cell.json --out a.cell.json --force | must end in .csv or .ply or .png",
        "reach a.cell.json --surface jig | no obstacle is named \"jig\"",
        "place a.cell.json --mounting roof | \"roof\" is not one of floor, wall, ceiling",
        "choose a.cell.json --payload 9000 | no arm of the catalogue carries 9000 kg",
        "choose a.cell.json ur5e --maker abb | but not both"
      })
  void badInputIsNamed(String words, String cause) throws Exception {
    armspan(words).expect(2).saying(cause);
  }
}
