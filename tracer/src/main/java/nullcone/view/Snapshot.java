package nullcone.view;

import org.jspecify.annotations.Nullable;

/**
 * A picture for the page.
 *
 * @param version the version of the view that it shows
 * @param samples its samples for each pixel, or 0 for a coarse preview
 * @param raysPerSecond the speed at which it was traced
 */
record Snapshot(
    long version,
    Png picture,
    @Nullable HeatOverlay heat,
    int samples,
    boolean converged,
    double raysPerSecond) {}
