package org.armspan.kinematics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The two tables hold a made-up chain with skew axes and slides, and the torques that Orocos KDL
 * 1.5.1 ({@code ChainIdSolver_RNE}) gives for it. In each row, axis 4 moves by -0.5 times axis 3.
 */
class InverseDynamicsTest {
  private static final int AXES = 8;
  private static final double STEP = 1e-5;
  private static final Vector3 GRAVITY = new Vector3(2, -3, -9);

  private static List<double[]> table(String name) {
    try (InputStream in =
        Objects.requireNonNull(InverseDynamicsTest.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .skip(1)
          .map(line -> Stream.of(line.split(",")).mapToDouble(Double::parseDouble).toArray())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Stream<double[]> motions() {
    return table("kdl-motions.csv").stream();
  }

  private static Vector3 vector(double[] row, int at) {
    return new Vector3(row[at], row[at + 1], row[at + 2]);
  }

  private static double[] part(double[] row, int number) {
    return Arrays.copyOfRange(row, 3 + number * AXES, 3 + (number + 1) * AXES);
  }

  private static List<MassProperties> bodies() {
    return Stream.concat(
            Stream.of(MassProperties.ofPoint(7, new Vector3(0.1, 0.2, 0))),
            table("kdl-bodies.csv").stream()
                .map(
                    row ->
                        new MassProperties(
                            row[7], vector(row, 8), Inertia.of(Arrays.copyOfRange(row, 11, 17)))))
        .toList();
  }

  private static List<Linkage.Branch> tree(boolean coupled, int... parents) {
    List<Linkage.Branch> tree = new ArrayList<>();
    for (double[] row : table("kdl-bodies.csv")) {
      int k = tree.size();
      boolean follows = coupled && k == 3;
      tree.add(
          new Linkage.Branch(
              parents.length == 0 ? k : parents[k],
              new Axis(
                  row[0] == 1 ? JointType.PRISMATIC : JointType.REVOLUTE,
                  vector(row, 1),
                  vector(row, 4),
                  follows ? 2 : k,
                  follows ? -0.5 : 1)));
    }
    return tree;
  }

  private static double[] torques(List<Linkage.Branch> tree, double[] row) {
    return new InverseDynamics(tree, bodies(), vector(row, 0))
        .moving(part(row, 0), part(row, 1), part(row, 2))
        .torques()
        .toArray();
  }

  @ParameterizedTest
  @MethodSource("motions")
  void theTorquesAreThoseOfKdl(double[] row) {
    assertArrayEquals(part(row, 3), torques(tree(false), row), 1e-9);
  }

  @ParameterizedTest
  @MethodSource("motions")
  void aJointBearsTheTorquesOfItsMimics(double[] row) {
    double[] expected = part(row, 3);
    expected[2] -= 0.5 * expected[3];
    expected[3] = 0;

    assertArrayEquals(expected, torques(tree(true), row), 1e-9);
  }

  @ParameterizedTest
  @MethodSource("motions")
  void noPostureNeedsMoreThanTheBoundToBeHeld(double[] row) {
    InverseDynamics dynamics =
        new InverseDynamics(tree(true, 0, 1, 2, 2, 3, 0, 4, 5), bodies(), vector(row, 0));

    JointValues held = dynamics.holding(part(row, 0)).torques();

    for (int joint = 0; joint < AXES; joint++) {
      assertTrue(Math.abs(held.get(joint)) <= dynamics.mostHolding(AXES).get(joint) + 1e-9);
    }
  }

  @Test
  void theBoundOfAPlanarArmIsItsTorqueWhenStretchedOutLevel() {
    List<Linkage.Branch> tree =
        List.of(
            new Linkage.Branch(0, new Axis(JointType.REVOLUTE, Vector3.ZERO, Vector3.Y, 0)),
            new Linkage.Branch(1, new Axis(JointType.REVOLUTE, Vector3.Z, Vector3.Y, 1)));
    List<MassProperties> bodies =
        List.of(
            MassProperties.NONE,
            MassProperties.ofPoint(4, new Vector3(0, 0, 0.5)),
            MassProperties.ofPoint(2, new Vector3(0.25, 0, 1)));

    JointValues most = new InverseDynamics(tree, bodies, new Vector3(0, 0, -10)).mostHolding(2);

    assertArrayEquals(new double[] {20 + 25, 5}, most.toArray(), 1e-12);
  }

  /** What the whole tree has at one time, found by differences of its poses alone. */
  private record Totals(double energy, Wrench momentum, Wrench weight) {
    static Totals at(List<Linkage.Branch> tree, double[] row, double time) {
      List<Pose> before = poses(tree, row, time - STEP);
      List<Pose> now = poses(tree, row, time);
      List<Pose> after = poses(tree, row, time + STEP);
      List<MassProperties> bodies = bodies();
      double energy = 0;
      Wrench momentum = Wrench.ZERO;
      Wrench weight = Wrench.ZERO;
      for (int k = 0; k < bodies.size(); k++) {
        MassProperties body = bodies.get(k).movedBy(now.get(k));
        Vector3 own = bodies.get(k).centre();
        Vector3 speed = after.get(k).times(own).minus(before.get(k).times(own)).times(0.5 / STEP);
        Vector3 spin =
            after
                .get(k)
                .rotation()
                .times(before.get(k).rotation().inverse())
                .rotationVector()
                .times(0.5 / STEP);
        Pose centre = new Pose(body.centre(), Rotation.IDENTITY);
        energy +=
            body.mass() * (speed.dot(speed) / 2 - GRAVITY.dot(body.centre()))
                + spin.dot(body.inertia().times(spin)) / 2;
        momentum =
            momentum.plus(
                new Wrench(speed.times(body.mass()), body.inertia().times(spin)).movedBy(centre));
        weight = weight.plus(new Wrench(GRAVITY.times(body.mass()), Vector3.ZERO).movedBy(centre));
      }
      return new Totals(energy, momentum, weight);
    }

    private static List<Pose> poses(List<Linkage.Branch> tree, double[] row, double time) {
      List<Pose> poses = new ArrayList<>(List.of(Pose.IDENTITY));
      for (Linkage.Branch branch : tree) {
        int joint = branch.axis().joint();
        double value =
            part(row, 0)[joint] + time * (part(row, 1)[joint] + time * part(row, 2)[joint] / 2);
        poses.add(poses.get(branch.parentCarrier()).times(branch.axis().motion(value)));
      }
      return poses;
    }
  }

  @ParameterizedTest
  @MethodSource("motions")
  void aBranchedTreeKeepsItsEnergyAndItsMomentum(double[] row) {
    List<Linkage.Branch> tree = tree(true, 0, 1, 2, 2, 3, 0, 4, 5);
    Totals before = Totals.at(tree, row, -STEP);
    Totals after = Totals.at(tree, row, STEP);

    InverseDynamics.Forces forces =
        new InverseDynamics(tree, bodies(), GRAVITY)
            .moving(part(row, 0), part(row, 1), part(row, 2));

    double power =
        IntStream.range(0, AXES)
            .mapToDouble(joint -> forces.torques().get(joint) * part(row, 1)[joint])
            .sum();
    assertEquals((after.energy() - before.energy()) / (2 * STEP), power, 0.05);
    Wrench change = after.momentum().plus(before.momentum().times(-1)).times(0.5 / STEP);
    Wrench applied = forces.supports().get(0).plus(Totals.at(tree, row, 0).weight());
    assertEquals(0, change.force().distanceTo(applied.force()), 0.01);
    assertEquals(0, change.moment().distanceTo(applied.moment()), 0.05);
  }
}
