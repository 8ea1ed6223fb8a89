package org.armspan.ik.support;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Solves (JᵀJ + λI)·step = Jᵀe for a Jacobian of six rows. It allocates nothing. */
public final class DampedStep {
  private final int joints;
  private final double[] column = new double[Residual.ROWS];
  private final DMatrixRMaj normal;
  private final DMatrixRMaj gradient;
  private final DMatrixRMaj step;
  private final LinearSolverDense<DMatrixRMaj> cholesky;

  public DampedStep(int joints) {
    this.joints = joints;
    normal = new DMatrixRMaj(joints, joints);
    gradient = new DMatrixRMaj(joints, 1);
    step = new DMatrixRMaj(joints, 1);
    cholesky = LinearSolverFactory_DDRM.chol(joints);
  }

  /**
   * Writes the step for a Jacobian, given row by row, and an error.
   *
   * @return false if the damping is too small for a singular Jacobian; nothing is written then
   */
  public boolean solve(double[] jacobian, double[] error, double damping, double[] into) {
    for (int i = 0; i < joints; i++) {
      for (int row = 0; row < Residual.ROWS; row++) {
        column[row] = jacobian[row * joints + i];
      }
      for (int j = i; j < joints; j++) {
        double sum = dot(column, jacobian, j) + (i == j ? damping : 0);
        normal.data[i * joints + j] = sum;
        normal.data[j * joints + i] = sum;
      }
      gradient.data[i] = dot(error, jacobian, i);
    }
    if (!cholesky.setA(normal)) {
      return false;
    }
    cholesky.solve(gradient, step);
    System.arraycopy(step.data, 0, into, 0, joints);
    return true;
  }

  /** Written out, because a loop of six takes longer to start than to run. */
  private double dot(double[] six, double[] jacobian, int joint) {
    return six[0] * jacobian[joint]
        + six[1] * jacobian[joint + joints]
        + six[2] * jacobian[joint + 2 * joints]
        + (six[3] * jacobian[joint + 3 * joints]
            + six[4] * jacobian[joint + 4 * joints]
            + six[5] * jacobian[joint + 5 * joints]);
  }
}
