package nullcone.shape.polygon;

import java.util.List;
import nullcone.conformal.Point;
import nullcone.conformal.Surface;
import nullcone.conformal.Vec3;
import nullcone.conformal.Versor;
import nullcone.shape.Primitive;
import nullcone.shape.Shape;
import nullcone.shape.ShapeWrapper;
import nullcone.shape.SurfaceUv;
import nullcone.shape.TransformedShape;
import nullcone.shape.affine.Affine;

/** A triangle with three attribute values at each vertex: a colour, or texture coordinates. */
public final class AttributedTriangle implements Primitive, ShapeWrapper {
  private final Triangle triangle;
  private final float[] values = new float[9];

  /** An approximate upper bound on the change in u or v per unit of length. */
  private final float rate;

  /** Attaches values to the vertices. {@link #uv} interpolates them as u, v and w. */
  public AttributedTriangle(Triangle triangle, List<Vec3> corners) {
    this.triangle = triangle;
    for (int i = 0; i < 3; i++) {
      values[3 * i] = (float) corners.get(i).x();
      values[3 * i + 1] = (float) corners.get(i).y();
      values[3 * i + 2] = (float) corners.get(i).z();
    }
    double maxRate = 0;
    for (int i = 0; i < 3; i++) {
      Vec3 change = corners.get((i + 1) % 3).minus(corners.get(i));
      double edge = triangle.corner((i + 1) % 3).minus(triangle.corner(i)).length();
      maxRate = Math.max(maxRate, (Math.abs(change.x()) + Math.abs(change.y())) / edge);
    }
    rate = (float) maxRate;
  }

  @Override
  public Shape shape() {
    return triangle;
  }

  /** As {@link Triangle#row}. */
  public double[] row() {
    return triangle.row();
  }

  @Override
  public void uv(double x, double y, double z, SurfaceUv uv) {
    Vec3 ab = triangle.corner(1).minus(triangle.corner(0));
    Vec3 ac = triangle.corner(2).minus(triangle.corner(0));
    Vec3 offset = new Point(x, y, z).minus(triangle.corner(0));
    Vec3 area = ab.cross(ac);
    double b = offset.cross(ac).dot(area) / area.dot(area);
    double c = ab.cross(offset).dot(area) / area.dot(area);
    uv.set(interpolate(0, b, c), interpolate(1, b, c));
    uv.cover(0, 0, 1, 1, 2);
    uv.scaleRate(rate);
    uv.setW(interpolate(2, b, c));
  }

  private double interpolate(int component, double b, double c) {
    return (1 - b - c) * values[component] + b * values[3 + component] + c * values[6 + component];
  }

  @Override
  public List<Shape> images(Versor versor) {
    return TransformedShape.all(triangle, this, versor);
  }

  @Override
  public List<Surface> landmarks() {
    return triangle.landmarks();
  }

  @Override
  public List<Point> outline() {
    return triangle.outline();
  }

  @Override
  public List<Primitive> stretched(Affine map) {
    return triangle.stretched(map);
  }
}
