package nullcone.view;

import java.util.List;
import nullcone.job.RenderRequest;

/** What the viewer needs from the command line that started it. */
public interface Frontend {
  /**
   * The request that {@code nullcone render} makes of some arguments. The viewer takes all its
   * settings from this, so a copied command means what the page shows.
   *
   * @throws IllegalArgumentException if the arguments are bad; the message is for the user
   */
  RenderRequest parse(List<String> arguments);

  /** The message that the command line would print for a failure. */
  String describe(Throwable failure);

  /** Prints a warning or an error in the terminal. */
  void report(String message);
}
