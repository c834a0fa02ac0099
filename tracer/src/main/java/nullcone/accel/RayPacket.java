package nullcone.accel;

import nullcone.shape.Ray;

/**
 * Rays that are traced together, each as far as its own limit. Bit i of a mask stands for ray i.
 */
public final class RayPacket {
  /** The most rays in a packet: one for each bit of a long. */
  public static final int CAPACITY = 64;

  final Ray[] rays = new Ray[CAPACITY];
  final double[] limits = new double[CAPACITY];
  int size;
  boolean incoherent;

  /** Starts empty. */
  public RayPacket() {
    for (int i = 0; i < CAPACITY; i++) {
      rays[i] = new Ray();
    }
  }

  /** Says that this packet's rays will run in all directions, so that a frustum is of no use. */
  public void markIncoherent() {
    incoherent = true;
  }

  /** The number of rays. */
  public int size() {
    return size;
  }

  /** One of the rays. */
  public Ray ray(int index) {
    return rays[index];
  }

  /** The ray that the next {@link #add} appends, for the caller to aim first. */
  public Ray next() {
    return rays[size];
  }

  /** Appends the {@link #next} ray, to be traced up to a distance, and returns its index. */
  public int add(double limit) {
    limits[size] = limit;
    return size++;
  }

  /** Removes all the rays. */
  public void clear() {
    size = 0;
  }

  /** The mask of all the rays. */
  public long all() {
    return size == 0 ? 0 : -1L >>> (CAPACITY - size);
  }
}
