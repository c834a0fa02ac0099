package nullcone.view;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import nullcone.accel.VectorModule;
import nullcone.format.SceneException;
import nullcone.job.FileWatcher;
import nullcone.job.RenderRequest;
import nullcone.render.Engine;
import nullcone.render.RenderOptions;
import nullcone.render.RenderSession;
import nullcone.scene.ImageSettings;

/** A running viewer: a server on the loopback interface, and the thread that renders for it. */
public final class Viewer implements AutoCloseable {
  /** Reading a scene and tracing a ray both recurse through objects, which may nest deeply. */
  private static final long STACK_BYTES = 64L << 20;

  private final AccessControl access = new AccessControl();

  /** Each request has a thread of its own, so a stalled client blocks no other. */
  private final ExecutorService threads = Executors.newCachedThreadPool(Viewer::thread);

  private final HttpServer server;
  private final Future<?> rendering;

  /**
   * Reads a scene and starts to serve it.
   *
   * @param port the port to listen on, or 0 for any free one
   * @throws BindException if the port cannot be used
   * @throws IllegalArgumentException if the arguments are bad
   */
  public Viewer(RenderArguments given, int port, Frontend frontend)
      throws IOException, SceneException {
    RenderArguments arguments =
        given.flags().containsKey("--denoise") ? given : given.withSwitch("--denoise", true);
    RenderRequest request = frontend.parse(arguments.words());
    prepareEngine(request.options().apply(ImageSettings.DEFAULT));
    server = listen(port);
    boolean started = false;
    try {
      FileWatcher watcher = new FileWatcher();
      RenderSession session = new RenderSession(watcher::sawChange);
      SceneLoader loader = new SceneLoader(frontend, watcher, session);
      ViewState state = loader.start(arguments, request);
      server.createContext("/", new Routes(access, state, frontend));
      SnapshotRenderer renderer = new SnapshotRenderer(session, frontend);
      rendering = threads.submit(new RenderLoop(state, watcher, loader, renderer, frontend));
      started = true;
    } finally {
      // A server that has never been started does not give up its port when it is stopped.
      server.setExecutor(threads);
      server.start();
      if (!started) {
        stop();
      }
    }
  }

  private static void prepareEngine(RenderOptions options) {
    if (Math.max(options.image().width(), options.image().height()) > Viewport.MAX_SIDE) {
      throw new IllegalArgumentException(
          "the viewer's --size can be at most " + Viewport.MAX_SIDE + " on each side");
    }
    // Changing over to the vector engine later would stall the picture in the middle of a drag.
    if (options.engine() == Engine.VECTOR) {
      VectorModule.activateIfFast();
    }
  }

  private static HttpServer listen(int port) throws IOException {
    // Nagle's algorithm would hold each small response back for 40 ms.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    // A request that is still incomplete after this many seconds is dropped, with its thread.
    System.setProperty("sun.net.httpserver.maxReqTime", "30");
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    return HttpServer.create(new InetSocketAddress(loopback, port), 0);
  }

  private static Thread thread(Runnable task) {
    Thread thread = new Thread(null, task, "viewer", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** The address of the page, with the token that admits its user. */
  public URI address() {
    return URI.create(
        "http://127.0.0.1:" + server.getAddress().getPort() + "/?token=" + access.token());
  }

  /** Waits until this thread is interrupted, or the render thread fails. */
  public void await() throws InterruptedException, ExecutionException {
    rendering.get();
  }

  @Override
  public void close() {
    stop();
  }

  private void stop() {
    server.stop(0);
    threads.shutdownNow();
  }
}
