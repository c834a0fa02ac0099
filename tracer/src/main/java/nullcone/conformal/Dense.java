package nullcone.conformal;

import nullcone.algebra.Multivector;

/** The pieces from which typed blades write themselves out as multivectors of G(4,1). */
final class Dense {
  static final ConformalModel MODEL = ConformalModel.SPACE;
  static final Multivector N = MODEL.n();
  static final Multivector ORIGIN = MODEL.nBar().times(-0.5);

  private static final Multivector E123 =
      vector(1, 0, 0).wedge(vector(0, 1, 0)).wedge(vector(0, 0, 1));

  private Dense() {}

  static Multivector vector(double x, double y, double z) {
    return MODEL.algebra().vector(x, y, z);
  }

  /** The bivector a∧b whose cross product a×b is given. */
  static Multivector bivector(double x, double y, double z) {
    return E123.times(vector(x, y, z));
  }

  /** T A T̃, with T = 1 + na/2. */
  static Multivector translate(Multivector blade, double x, double y, double z) {
    Multivector rotor = MODEL.algebra().scalar(1).plus(N.times(vector(x, y, z)).times(0.5));
    return rotor.times(blade).times(rotor.reverse());
  }
}
