package nullcone.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** A command that runs on a thread of this process, for the tests of other packages. */
public final class InProcess implements AutoCloseable {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final Thread thread;
  private volatile int status = -1;

  public InProcess(Object... words) {
    String[] args = Stream.of(words).map(String::valueOf).toArray(String[]::new);
    thread =
        new Thread(
            () -> status = Main.run(new PrintWriter(out, true), new PrintWriter(err, true), args));
    thread.start();
  }

  /** Waits for the first line of standard output. */
  public String firstLine() throws InterruptedException {
    while (!out.toString().contains("\n") && thread.isAlive()) {
      Thread.sleep(10);
    }
    assertThat(out.toString()).as(err.toString()).contains("\n");
    return out.toString().lines().findFirst().orElseThrow();
  }

  /** Waits for the command to end by itself. */
  public int status() throws InterruptedException {
    thread.join();
    return status;
  }

  public String out() {
    return out.toString();
  }

  public String err() {
    return err.toString();
  }

  @Override
  public void close() {
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
